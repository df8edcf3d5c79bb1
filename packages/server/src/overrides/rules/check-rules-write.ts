import {
  child,
  ConfigError,
  type ConfigIssue,
  type ConfigRule,
  isArray,
  isEqual,
  isObject,
  issuesTogether,
  mergeLayers,
  type Outcome,
  partSetBy,
  type Refused,
  type Resolved,
  RULES,
  type Tree,
  unknownKeyIssue,
  unknownPaths,
  valueAt,
  withEdits,
} from "@signalconf/core";
import { apartFromRules, MAX_UNKNOWN, type Situation, UNKNOWN_REMEDY } from "../check-write.ts";
import { resolvedWith } from "../document.ts";
import { letOthersRun } from "../let-others-run.ts";
import type { ServedConfig } from "../served-config.ts";
import { NAME, refusedIn } from "../stored-source.ts";
import { privateRules, withPublicRules } from "./private-rules.ts";
import { currentList, entriesOf, listBelow, nameOf, withRuleList } from "./rule-list.ts";
import { tryRules } from "./try-rules.ts";

type GoodRule = NonNullable<Outcome["rules"]>[number];

/** What a write asks of the rules. */
export interface RulesWrite extends Pick<ServedConfig, "privatePaths"> {
  /** The overrides' list, if they are to have one. */
  wanted: unknown;
  /** The public overrides that are to be stored beside it. */
  values: Tree;
  force?: boolean;
}

function refuse(issues: ConfigIssue[]): void {
  if (issues.length > 0) throw new ConfigError("invalid", issues);
}

const issuesOf = (refused: Refused[]): ConfigIssue[] => refused.map(({ issue }) => issue);

/** Pausing is no change here, so that a rule which this build refuses can still be stopped in the others. */
const isKept = (entry: unknown, before: unknown): boolean =>
  isEqual(entry, before) || (isObject(before) && isEqual(entry, { ...before, off: true }));

/** The entries of `list` that `current` lacks. Each of its entries accounts for one. */
function changedEntries(list: unknown, current: readonly unknown[]): Set<unknown> {
  const left = [...current];
  const isChanged = (entry: unknown): boolean => {
    const index = left.findIndex((before) => isKept(entry, before));
    if (index >= 0) left.splice(index, 1);
    return index < 0;
  };
  return new Set(entriesOf(list).filter(isChanged));
}

/** What a rule sets, nested and converted. */
export const treeOf = ({ edits }: GoodRule): Tree => withEdits({}, edits.list);

/** The rule with its keys as they were written, and each value converted. */
function converted(good: GoodRule): ConfigRule {
  const tree = treeOf(good);
  const entries = Object.entries(good.rule.values).map(([key, given]): [string, unknown] => {
    const value = valueAt(tree, Object.hasOwn(tree, key) ? [key] : key.split("."));
    return [key, value === undefined ? given : partSetBy(value, [given])];
  });
  return { ...good.rule, values: Object.fromEntries(entries) };
}

/** The keys that the app has without its overrides. */
export function knownKeys({ layers }: Resolved, check: Situation["check"]): Tree {
  const merged = mergeLayers(layers.slice(0, -1));
  return check?.schemaTypes?.complete(merged) ?? merged;
}

async function refuseUnknown(changed: GoodRule[], next: Resolved, situation: Situation): Promise<void> {
  const known = knownKeys(next, situation.check);
  // A key that was forced in earlier is no longer new.
  const inUse = [next.merged, ...((situation.resolved as Outcome).rules ?? []).map(treeOf)];
  const unknown = changed.flatMap((good) =>
    unknownPaths(treeOf(good), known)
      .filter((path) => inUse.every((values) => valueAt(values, path) === undefined))
      .map((path) => ({ path, source: good.layer.name })),
  );
  const issues: ConfigIssue[] = [];
  for (const { path, source } of unknown.slice(0, MAX_UNKNOWN)) {
    await letOthersRun();
    issues.push(unknownKeyIssue(path, known, source, UNKNOWN_REMEDY));
  }
  refuse(issues);
}

/**
 * The list to store in place of the wanted one. Only a rule that the write adds, changes or makes invalid can refuse
 * it: the others may be meant for another build.
 */
export async function checkRulesWrite(write: RulesWrite, situation: Situation): Promise<unknown> {
  const { config, check, resolved, stored } = situation;
  const { wanted, values, force } = write;
  const given = wanted === undefined ? listBelow(resolved) : { list: wanted ?? [], source: NAME };
  if (!given) return undefined;
  const { list, source } = given;
  const changed = changedEntries(list, currentList(stored, resolved));
  // First, since any other message might quote the value or advise forcing it in.
  refuse(issuesOf(privateRules([...changed], write, source)));

  await letOthersRun();
  const next = await resolvedWith(values, apartFromRules(situation));
  const judged = withPublicRules(withRuleList({}, list), config)[RULES];
  const { outcome, steps } = await tryRules({ list: judged, source }, next, check);

  const standing = new Set(refusedIn(resolved, stored, config).map(({ path }) => path.join(".")));
  for (const [index, entry] of entriesOf(judged).entries())
    if (changed.has(entry)) standing.delete(`${RULES}.${nameOf(entry, index)}`);
  const isListKept = isEqual(wanted, stored[RULES]);
  if (isListKept && standing.has(RULES)) return wanted;
  const isNew = ({ path }: Refused): boolean => {
    // An entry without a name goes by its index, which moves when another is removed.
    const isNamed = entriesOf(judged).some((entry) => child(entry, "name") === path[1]);
    if (path.length === 1) return true;
    return isNamed ? !standing.has(path.join(".")) : changed.has(entriesOf(judged)[Number(path[1])]);
  };
  refuse(issuesOf((outcome.refused ?? []).filter(isNew)));
  if (wanted === undefined || !isArray(list)) return wanted;

  const passed = (outcome.rules ?? []).filter(({ rule }) => changed.has(rule));
  const stores = new Map<unknown, ConfigRule>(passed.map((good) => [good.rule, converted(good)]));
  refuse(issuesOf(privateRules([...stores.values()], write, source)));
  if (!force) {
    await refuseUnknown(passed, next, situation);
    refuse(await issuesTogether(outcome, steps, (rule) => changed.has(rule)));
  }
  return list.map((entry) => stores.get(entry) ?? entry);
}

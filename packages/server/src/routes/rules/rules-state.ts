import { type ConfigRule, type Outcome, periodOf, RULES, type Tree, unknownPaths } from "@signalconf/core";
import type { Overrides } from "../../overrides/overrides.ts";
import { knownKeys, treeOf } from "../../overrides/rules/check-rules-write.ts";
import { currentList, entriesOf, isOfRule, listBelow, nameOf } from "../../overrides/rules/rule-list.ts";
import { NAME } from "../../overrides/stored-source.ts";
import type { KeyState } from "../key-state.ts";

/** The rules, as the inspector and the CLI show them. */
export interface RulesState {
  /** The list of the highest source that has one, as it is written. An entry that is refused may be anything. */
  list: ConfigRule[];
  /** That source. */
  source: string | null;
  /** Whether that source is the overrides. */
  isOverridden: boolean;
  /** The list that counts while the overrides have none, as it is written. */
  below?: unknown;
  /** The rules that this build leaves out, each with its first fault. */
  refused: { name: string; message: string }[];
  /** The rules of the build or the deployed document that do not count, since the overrides' list lacks them. */
  hidden: string[];
  /** The rules that set keys which this build does not have. Absent if there are none. */
  unknown?: { name: string; keys: string[] }[];
  /** Whether the served build has `rules`. `null` where no build is known. */
  buildApplies: boolean | null;
}

function unknownKeys(outcome: Outcome, overrides: Overrides): RulesState["unknown"] {
  if (!outcome.rules?.length) return undefined;
  const known = knownKeys(outcome, overrides.store().check);
  const found = outcome.rules.flatMap((good) => {
    const keys = unknownPaths(treeOf(good), known).map((path) => path.join("."));
    return keys.length > 0 ? { name: good.rule.name, keys } : [];
  });
  return found.length > 0 ? found : undefined;
}

export function rulesState(stored: Tree, overrides: Overrides): RulesState {
  const resolved = overrides.store().resolved.peek()!;
  const list = currentList(stored, resolved);
  const below = listBelow(resolved);
  const isOverridden = stored[RULES] !== undefined;
  const messages = new Map<string, string>();
  for (const { path, issue } of overrides.refused().filter(isOfRule))
    if (!messages.has(path[1]!)) messages.set(path[1]!, `${issue.path} ${issue.message}`.trim());
  const names = new Set(list.map(nameOf));
  return {
    list,
    source: isOverridden ? NAME : (below?.source ?? null),
    isOverridden,
    below: below?.list,
    refused: Array.from(messages, ([name, message]) => ({ name, message })),
    hidden: entriesOf(below?.list)
      .map(nameOf)
      .filter((name) => !names.has(name)),
    unknown: unknownKeys(resolved, overrides),
    buildApplies: overrides.config().appliesRules ?? null,
  };
}

type GoodRules = NonNullable<Outcome["rules"]>;

/** The rules that apply to someone now, or will. */
export const runningRules = ({ rules = [] }: Outcome): GoodRules =>
  rules.filter(({ rule }) => !rule.off && Date.now() < periodOf(rule)[1]);

const idsAlong = (path: string[]): string[] => path.map((_, end) => JSON.stringify(path.slice(0, end + 1)));

/** `keys`, each with those of `rules` that set it, a part of it or what holds it. */
export function withRuleNames(keys: KeyState[], rules: GoodRules): KeyState[] {
  if (rules.length === 0) return keys;
  const setters = new Map<string, Set<string>>();
  const settersWithin = new Map<string, Set<string>>();
  const add = (index: typeof setters, id: string, name: string): unknown =>
    index.set(id, (index.get(id) ?? new Set<string>()).add(name));
  for (const { rule, edits } of rules)
    for (const { path } of edits.list) {
      add(setters, JSON.stringify(path), rule.name);
      for (const id of idsAlong(path)) add(settersWithin, id, rule.name);
    }
  const names = rules.map(({ rule }) => rule.name);
  return keys.map((key) => {
    const sets = [
      ...idsAlong(key.path).map((id) => setters.get(id)),
      settersWithin.get(JSON.stringify(key.path)),
    ];
    const found = sets.filter((set) => set !== undefined);
    if (found.length === 0) return key;
    return { ...key, rules: names.filter((name) => found.some((set) => set.has(name))) };
  });
}

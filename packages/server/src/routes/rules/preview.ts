import {
  type ConfigIssue,
  isObject,
  leafPaths,
  type Outcome,
  resolveFor,
  ruleAt,
  RULES,
  type Steps,
  type Tree,
  valueAt,
} from "@signalconf/core";
import type { Overrides } from "../../overrides/overrides.ts";
import { Refusal } from "../../overrides/refusal.ts";
import { privateRules, withPublicRules } from "../../overrides/rules/private-rules.ts";
import { isOfRule } from "../../overrides/rules/rule-list.ts";
import { tryRules } from "../../overrides/rules/try-rules.ts";
import { withoutPrivate } from "../../overrides/stored-source.ts";

/** The public config of one visitor. */
export interface Preview {
  /** As the app reads them, after any schema. */
  values: Tree;
  /** The names of the rules that have a part in them, in order. */
  applied: string[];
  /** The keys that a rule has set, each with the last one that did. */
  keys: { path: string[]; value: unknown; rule: string }[];
  /** Why rules were left out. */
  issues: ConfigIssue[];
}

const UNSAVED = "the preview";

function timeOf(given: unknown): number {
  const hasZone = typeof given === "string" && /T.*(Z|[+-]\d\d:\d\d)$/.test(given);
  const time = hasZone ? Date.parse(given) : (given ?? Date.now());
  if (typeof time === "number" && Number.isFinite(time)) return time;
  throw new Refusal(
    400,
    'Expected time to have a zone, as in "2027-01-04T08:00:00Z", or to be in milliseconds.',
  );
}

/** A schema may put out what JSON cannot hold. */
const asJson = (values: Tree): Tree =>
  JSON.parse(
    JSON.stringify(values, (_, value: unknown) => (typeof value === "bigint" ? `${value}` : value)),
  ) as Tree;

/** The config with the rules to match, and the faults of those that are left out. */
async function withList(
  list: unknown,
  overrides: Overrides,
): Promise<{ outcome: Outcome; steps: Steps; issues: ConfigIssue[] }> {
  const { resolved, check } = overrides.store();
  if (list === undefined) {
    const issues = overrides
      .refused()
      .filter(isOfRule)
      .map(({ issue }) => issue);
    return { outcome: resolved.peek()!, steps: check!, issues };
  }
  const config = overrides.config();
  const judged = withPublicRules({ [RULES]: list }, config)[RULES];
  const tried = await tryRules({ list: judged, source: UNSAVED }, resolved.peek()!, check);
  return { ...tried, issues: privateRules(list, config, UNSAVED).map(({ issue }) => issue) };
}

/** What a visitor with `context` gets at `time`, under the rules in effect or else the unsaved `rules`. */
export async function previewOf({ context, time, rules }: Tree, overrides: Overrides): Promise<Preview> {
  if (!isObject(context))
    throw new Refusal(400, 'Expected { context }, with an object such as { "id": "user-1" }.');
  const moment = timeOf(time);
  await overrides.sync();
  const { outcome, steps, issues } = await withList(rules, overrides);
  const visitors = await resolveFor(outcome, steps, context, moment);
  const values = withoutPrivate(asJson(visitors.snapshot), overrides.config());
  const all = [...issues, ...(visitors.refused ?? []).map(({ issue }) => issue)];
  return {
    values,
    applied: (visitors.applied ?? []).map(({ rule }) => rule.name),
    keys: leafPaths(values).flatMap((path) => {
      const rule = ruleAt(visitors, path);
      return rule ? { path, value: valueAt(values, path), rule: rule.name } : [];
    }),
    issues: [...new Map(all.map((issue) => [JSON.stringify(issue), issue])).values()],
  };
}

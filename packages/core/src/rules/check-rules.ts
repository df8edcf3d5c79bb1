import { originOf } from "../merge/layer.ts";
import type { Merged } from "../merge/changed-places.ts";
import { remerge } from "../merge/remerge.ts";
import { RULES } from "../merge/rules-key.ts";
import type { Resolved, Steps } from "../resolve/evaluate.ts";
import type { Refused, SourceLayer } from "../sources/source.ts";
import type { Visit } from "../sources/visitor.ts";
import type { ConfigIssue } from "../values/error.ts";
import { after, allOf, type Maybe } from "../values/maybe.ts";
import { child, isArray, type Tree } from "../values/tree.ts";
import { type Edits, editsOf } from "./edits.ts";
import { type ConfigRule, toMatcher } from "./matching/rule.ts";

/** Each rule costs one run of the schema whenever the config changes. */
export const MAX_RULES = 250;

/** A rule that has passed, ready to be matched. */
export interface GoodRule {
  rule: ConfigRule;
  layer: SourceLayer;
  matches: (visit: Visit) => boolean;
  edits: Edits;
}

/** What has come of one entry of the list, or of a list that is wrong as a whole. */
export interface Verdict {
  given?: unknown;
  good?: GoodRule;
  /** Each has the path `["$rules", name]`, or `["$rules"]` for the whole list. */
  refused: Refused[];
}

const expectation = (expected: string, got: unknown): string =>
  `expected ${expected}, got ${JSON.stringify(got)?.slice(0, 80) ?? "nothing"}`;

/** Judges each rule of `giver` by itself, as the one layer over `plain` less its forks, whether or not it matches anyone. */
export function checkRules(giver: SourceLayer, plain: Resolved, steps: Steps): Maybe<Verdict[]> {
  const list = giver.values![RULES] ?? [];
  if (!isArray(list) || list.length > MAX_RULES) {
    const message = expectation(`a list of at most ${MAX_RULES} rules`, isArray(list) ? list.length : list);
    return [
      { refused: [{ path: [RULES], issue: { path: RULES, message, source: originOf(giver, [RULES]) } }] },
    ];
  }
  const below = plain.layers.map((layer) => (layer.forked ? { ...layer, values: undefined } : layer));
  const base: Merged = { layers: below, merged: remerge(below, plain).merged };
  const names = new Set<unknown>();

  function judge(given: unknown, index: number): Maybe<Verdict> {
    const name = child(given, "name");
    const source = `rule ${JSON.stringify(name ?? index + 1)} in ${originOf(giver, [RULES, index])}`;
    const refused: Refused[] = [];
    const report = (issue: ConfigIssue): unknown =>
      refused.push({
        path: [RULES, typeof name === "string" ? name : `${index}`],
        issue: { ...issue, source },
      });
    const refuse = (path: string[], expected: string, got: unknown): unknown =>
      report({ path: [RULES, index, ...path].join("."), message: expectation(expected, got), source });

    const matches = toMatcher(given, refuse);
    if (name && names.has(name)) refuse(["name"], "a name that no other rule has", name);
    names.add(name);
    if (refused.length > 0) return { given, refused };

    const rule = given as ConfigRule;
    const { keepText, keepDots, schemaTypes } = giver;
    const values: Tree = rule.values;
    const layer = {
      name: source,
      rule: rule.name,
      untyped: true,
      keepText,
      keepDots,
      schemaTypes,
      values,
      load: () => values,
    };
    const layers = [...below, layer];
    const tried = { layers, ...remerge(layers, base) };
    return after(steps.run?.(tried, plain.snapshot) ?? tried, ({ faults }): Verdict => {
      for (const { issue } of faults) report(issue);
      if (faults.length > 0) return { given, refused };
      return { given, refused, good: { rule, layer, matches, edits: editsOf(values, tried.merged) } };
    });
  }

  return allOf(list.map(judge));
}

import {
  after,
  allOf,
  type CheckStep,
  type ConfigIssue,
  type Fault,
  type Maybe,
  type Outcome,
  resolveOnce,
  RULES,
  type Source,
  type SourceLayer,
  visitorSource,
  withRules,
} from "@signalconf/core";
import { withoutRules } from "./rule-layers.ts";

/** What is wrong with rules, apart from what is wrong with the config below them. */
export interface RuleFindings {
  issues: ConfigIssue[];
  /** The keys that have no value, and that a schema requires only under a rule. Each has that rule as its source. */
  missing: ConfigIssue[];
}

const textOf = ({ issue }: Fault): string => JSON.stringify(issue);

/** `check`, with only the faults that rules add. A store judges no rule over a config that has faults of its own. */
function sparingConfig(check: CheckStep, missing: ConfigIssue[]): CheckStep {
  let below = new Set<string>();
  return {
    ...check,
    run: (input, last) =>
      after(check.run(input, last), ({ snapshot, faults }) => {
        const rule = input.layers.findLast((layer) => layer.rule);
        if (!rule) below = new Set(faults.map(textOf));
        const added = faults.filter((fault) => !below.has(textOf(fault)));
        const isMissing = ({ issue }: Fault): boolean => !!issue.path && !issue.source;
        missing.push(...added.filter(isMissing).map(({ issue }) => ({ ...issue, source: rule!.name })));
        return { snapshot, faults: added.filter((fault) => !isMissing(fault)) };
      }),
  };
}

const asSource = (layer: SourceLayer): Source => ({
  ...layer,
  prepare: undefined,
  load: () => layer.values ?? {},
});

/** Runs the rules that `layers` give, for a report. With a `context` they are applied too. */
export function tryRules(
  layers: readonly SourceLayer[],
  check: CheckStep,
  context?: object,
): Maybe<RuleFindings & { outcome: Outcome }> {
  const missing: ConfigIssue[] = [];
  const sources = [...layers.map(asSource), ...(context ? [visitorSource({ context })] : [])];
  return after(resolveOnce(sources, withRules(sparingConfig(check, missing))), ({ attempted }) => ({
    outcome: attempted,
    issues: [...attempted.faults, ...(attempted.refused ?? [])].map(({ issue }) => issue),
    missing,
  }));
}

/** Judges every list among `layers`, also one that a higher list replaces, since a deployment may not have that. */
export function judgeRules(layers: readonly SourceLayer[], check: CheckStep): Maybe<RuleFindings> {
  const givenBy = (giver: SourceLayer): SourceLayer[] =>
    layers.map((layer) =>
      layer === giver || !layer.values ? layer : { ...layer, values: withoutRules(layer.values) },
    );
  const givers = layers.filter(({ values }) => values?.[RULES] !== undefined);
  return after(allOf(givers.map((giver) => tryRules(givenBy(giver), check))), (all) => ({
    issues: all.flatMap(({ issues }) => issues),
    missing: all.flatMap(({ missing }) => missing),
  }));
}

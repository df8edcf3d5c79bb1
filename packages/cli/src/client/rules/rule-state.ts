import { type ConfigRule, isObject, isWithin, leafPaths, periodOf } from "@signalconf/core";
import { printable, ruleNameOf, type RulesState, type State } from "@signalconf/server";
import { UsageError } from "../../terminal/command.ts";

export type RuleStatus = "running" | "paused" | "waiting" | "ended" | "refused";

/** An entry of the list, which may lack anything if it is refused. */
export interface ListedRule extends Partial<ConfigRule> {
  name: string;
  state: RuleStatus;
  /** Why it is refused. */
  reason?: string;
}

/** Throws for a service of an earlier release, which would send `$rules` to every build as a key of its config. */
export function rulesOf({ rules }: Partial<State>): RulesState {
  if (rules) return rules;
  throw new UsageError("This service is of a release without rules. Update signalconf where it runs.");
}

export function statusOf(rule: ConfigRule): RuleStatus {
  const [from, until] = periodOf(rule);
  if (until <= Date.now()) return "ended";
  if (rule.off) return "paused";
  return from > Date.now() ? "waiting" : "running";
}

export const listRules = ({ rules }: Partial<State>): ListedRule[] =>
  (rules?.list ?? []).map((entry, index) => {
    const name = ruleNameOf(entry, index);
    const reason = rules!.refused.find((each) => each.name === name)?.message;
    const fields = { ...(isObject(entry) && entry), name };
    return reason === undefined
      ? { ...fields, state: statusOf(entry) }
      : { ...fields, state: "refused", reason };
  });

/** The dotted keys that a rule sets. */
export const keysOf = ({ values }: Partial<ConfigRule>): string[] =>
  isObject(values) ? leafPaths(values).map((path) => path.join(".")) : [];

export const overlaps = (one: string, other: string): boolean => isWithin(one, other) || isWithin(other, one);

/** The names of the rules that give some visitors another value for `key`, now or later. */
export const rulesSetting = (state: State, key: string): string[] =>
  listRules(state)
    .filter((rule) => rule.state === "running" || rule.state === "waiting")
    .filter((rule) => keysOf(rule).some((each) => overlaps(each, key)))
    .map(({ name }) => name);

/** Says that `names` set `key`, or nothing if there are none. */
export function stillSetNotes(key: string, names: string[]): string[] {
  if (names.length === 0) return [];
  const subject = names.length === 1 ? `The rule ${names[0]} sets` : `The rules ${names.join(", ")} set`;
  return [
    printable(`${subject} ${key} too, so some visitors may get another value. See: signalconf rollout`),
  ];
}

/** A note on those of `rules` that are refused, or nothing. */
export function refusedRulesNote(rules: ListedRule[]): string {
  const lines = rules.flatMap(({ name, reason }) => (reason ? printable(`  ${name}   ${reason}`) : []));
  if (lines.length === 0) return "";
  return [
    "These rules are stored, but this build refuses them:",
    ...lines,
    "Unless another build needs one, remove it with: signalconf rollout NAME --remove",
  ].join("\n");
}

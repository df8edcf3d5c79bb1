import { child, RULES, type Tree } from "@signalconf/core";
import { printable, type State } from "@signalconf/server";
import { ruleChanges } from "./rule-changes.ts";

export const NO_RULES_IN_BUILD =
  "The served build has no `rules`, so its visitors follow no rule. Add `rules: true` to the plugin's options, and deploy.";

export const HAND_BACK: string = `signalconf unset '${RULES}'`;

/** What to know of storing `overrides`, where they change the rules. */
export function ruleWarnings({ rules }: Partial<State>, overrides: Tree): string[] {
  if (!rules || overrides[RULES] === undefined) return [];
  const warnings: string[] = [];
  if (!rules.isOverridden && rules.source !== null)
    warnings.push(
      `The overrides take the list of rules over from ${printable(rules.source)}. Later changes of the rules there do not count until: ${HAND_BACK}`,
    );
  const startsOne = ruleChanges(rules.list, overrides[RULES]).some(
    (change) => change.new !== undefined && !child(change.new, "off"),
  );
  if (startsOne && rules.buildApplies === false) warnings.push(NO_RULES_IN_BUILD);
  return warnings;
}

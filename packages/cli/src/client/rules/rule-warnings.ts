import { child, ruleDoubts, RULES, type Tree } from "@signalconf/core";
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
  const started = ruleChanges(rules.list, overrides[RULES])
    .map((change) => change.new)
    .filter((rule) => rule !== undefined && !child(rule, "off"));
  if (started.length > 0 && rules.buildApplies === false) warnings.push(NO_RULES_IN_BUILD);
  return [...warnings, ...started.flatMap(ruleDoubts).map((doubt) => printable(doubt))];
}

/** Names the keys that the served build lacks, of the rule called `name` or else of all. */
export const unknownKeyNotes = ({ rules }: Partial<State>, name?: string): string[] =>
  (rules?.unknown ?? [])
    .filter((rule) => name === undefined || rule.name === name)
    .map((rule) =>
      printable(`The rule ${rule.name} sets ${rule.keys.join(", ")}, which the served build does not have.`),
    );

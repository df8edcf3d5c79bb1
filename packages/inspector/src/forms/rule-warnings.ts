import { child, isEmpty, isEqual, ruleDoubts, type Tree } from "@signalconf/core";
import { changedParts } from "../values/rule-lines.ts";
import { phaseOf } from "../values/rule.ts";
import type { Placed, RuleForm } from "./rule-form.ts";

function warningsOfOthers({ original }: RuleForm, { rule, latest }: Placed): string[] {
  if (original === undefined) return [];
  if (latest === undefined)
    return [
      "Someone else has removed, renamed or finished this rule since you opened it. Saving adds it again.",
    ];
  const mine = new Set(changedParts(latest, rule).map(({ name }) => name));
  const theirs = changedParts(original, latest).map(
    ({ name, before, after }) =>
      `${name}: ${before} → ${after} (${mine.has(name) ? "yours replaces it" : "kept"})`,
  );
  return theirs.length > 0
    ? [["Someone else has changed this rule since you opened it.", ...theirs].join("\n")]
    : [];
}

/** What the user may not expect of saving this form. */
export function formWarnings(form: RuleForm, placed: Placed): string[] {
  const { rule, latest } = placed;
  const warnings = warningsOfOthers(form, placed);
  const drawsAnew = ["name", "by"].some((field) => !isEqual(child(latest, field), rule[field]));
  if (drawsAnew && child(latest, "percent") !== undefined && rule.percent !== undefined)
    warnings.push(
      "The name and the attribute decide who falls within the percentage, so other visitors will.",
    );
  if (isEmpty(rule.values as Tree)) warnings.push("This rule sets no value.");
  if (phaseOf(rule, Date.now()) === "ended")
    warnings.push("This rule's end has passed, so it matches nobody.");
  return [...warnings, ...ruleDoubts(rule)];
}

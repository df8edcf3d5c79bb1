import { RULES, type Tree, withValueAt } from "@signalconf/core";
import { call } from "../client/call.ts";
import { ask } from "../state/question.ts";
import { ruleList } from "../state/rule-draft.ts";
import { base } from "../state/service.ts";
import { type Rule, ruleName } from "../values/rule.ts";
import { show } from "../values/text.ts";
import { buildWarnings } from "./build-warnings.ts";
import { focusId } from "./focus.ts";
import { finish, linesTo, saveOverrides } from "./writes.ts";

export const NOT_APPLIED =
  "The served build does not apply rules, so its visitors get the plain values. Build it with the plugin's option rules: true.";

/** All that the review says of these overrides, whichever rule has changed. */
export async function listWarnings(checked: Tree): Promise<string[]> {
  const { list, source, isOverridden, buildApplies } = base.value!.rules;
  const warnings = await buildWarnings(checked);
  if (!isOverridden && list.length > 0)
    warnings.push(
      `The rules come from ${source}. Saving copies the list into the overrides, and later changes of the rules there have no effect until you reset it.`,
    );
  if (buildApplies === false) warnings.push(NOT_APPLIED);
  return warnings;
}

/** Reviews and stores another list. Without one, the overrides have none, and that of the build counts. */
async function saveList(list: Rule[] | undefined, title: string, done: string): Promise<void> {
  const body = withValueAt(base.value!.overrides, [RULES], list);
  await saveOverrides(body, { title: `${title}?`, message: title }, done, listWarnings);
}

const nameAt = (index: number): string => ruleName(ruleList.value[index], index);

export function setPaused(index: number, isPaused: boolean): Promise<void> {
  const rule = withValueAt(ruleList.value[index] as Tree, ["off"], isPaused || undefined);
  const title = `${isPaused ? "Pause" : "Resume"} the rule ${show(nameAt(index))}`;
  return saveList(ruleList.value.with(index, rule), title, `The rule is ${isPaused ? "paused" : "resumed"}.`);
}

export async function moveRule(index: number, step: 1 | -1): Promise<void> {
  const list = ruleList.value.toSpliced(index, 1).toSpliced(index + step, 0, ruleList.value[index]);
  const title = `Move the rule ${show(nameAt(index))} ${step < 0 ? "up" : "down"}`;
  const name = nameAt(index);
  await saveList(list, title, "The rule is moved.");
  await focusId(ruleId(name));
}

/** The id of a rule's heading in the list. */
export const ruleId = (name: string): string => `listed-${encodeURIComponent(show(name))}`;

export const removeRule = (index: number): Promise<void> =>
  saveList(
    ruleList.value.toSpliced(index, 1),
    `Remove the rule ${show(nameAt(index))}`,
    "The rule is removed.",
  );

export const resetRules = (): Promise<void> => saveList(undefined, "Reset the rules", "The rules are reset.");

export async function finishRule(index: number): Promise<void> {
  const name = nameAt(index);
  const write = { method: "POST", body: { name }, version: base.value!.version };
  const checked = await call<Tree>("rules/finish?check", write);
  const title = `Finish the rule ${show(name)}`;
  const warnings = [
    "Its values become everyone's, whatever its conditions, percentage and times. Other rules still apply over them.",
    ...(await listWarnings(checked)),
  ];
  const message = await ask({ title: `${title}?`, lines: linesTo(checked), message: title, warnings });
  if (message === undefined) return;
  await call(`rules/finish?message=${encodeURIComponent(message)}`, write);
  await finish("The rule's values are everyone's now.");
}

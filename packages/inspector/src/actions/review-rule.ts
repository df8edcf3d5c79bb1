import { RULES, type Tree } from "@signalconf/core";
import { call, Failure } from "../client/call.ts";
import { FieldError } from "../forms/field-error.ts";
import { type Placed, placeRule, type RuleForm } from "../forms/rule-form.ts";
import { errorAtField } from "../forms/rule-issues.ts";
import { formWarnings } from "../forms/rule-warnings.ts";
import { notice } from "../state/messages.ts";
import { ask } from "../state/question.ts";
import { ruleForm, ruleList } from "../state/rule-draft.ts";
import { base } from "../state/service.ts";
import { focusId } from "./focus.ts";
import { listWarnings, ruleId } from "./rule-writes.ts";
import { finish, linesTo, store } from "./writes.ts";

/** The id of a field of the rule's form. */
export const formId = (field: string): string => `rule-${field}`;

export async function showErrors(found: FieldError[]): Promise<void> {
  const errors: Record<string, string> = {};
  for (const { field, message } of found) errors[field] = [errors[field], message].filter(Boolean).join("; ");
  ruleForm.value &&= { ...ruleForm.value, errors };
  if (found[0]) await focusId(formId(found[0].field));
}

async function review(form: RuleForm, placed: Placed): Promise<void> {
  const { version, overrides } = base.value!;
  const body = { ...overrides, [RULES]: placed.list };
  const checked = await call<Tree>("overrides?check", { method: "PUT", body, version });
  const warnings = [...formWarnings(form, placed), ...(await listWarnings(checked))];
  if (!ruleForm.value) return;
  // The user has typed on, and the review must show what is saved.
  if (ruleForm.value.fields !== form.fields) return reviewRule();
  await showErrors([]);
  const message = await ask({ title: "Save this rule?", lines: linesTo(checked), warnings });
  if (message === undefined) return;
  await store(body, version, message);
  ruleForm.value = undefined;
  await finish("The rule is saved.");
  await focusId(ruleId(placed.rule.name as string));
}

export async function reviewRule(): Promise<void> {
  const form = ruleForm.value!;
  let placed: Placed | undefined;
  try {
    placed = placeRule(form, ruleList.value);
    await review(form, placed);
  } catch (failure) {
    if (failure instanceof FieldError) return showErrors([failure]);
    if (!(failure instanceof Failure) || failure.issues.length === 0) throw failure;
    const errors = failure.issues.flatMap(
      (issue) => errorAtField(issue, placed!.rule.name, form.fields) ?? [],
    );
    if (errors.length < failure.issues.length) notice.value = failure.message;
    await showErrors(errors);
  }
}

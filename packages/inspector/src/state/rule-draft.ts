import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { type Fields, formOf, isEdited, type RuleForm } from "../forms/rule-form.ts";
import type { Key } from "../values/key.ts";
import { type Rule, rulesIn } from "../values/rule.ts";
import { base } from "./service.ts";

export const ruleList: ReadonlySignal<Rule[]> = computed(() => rulesIn(base.value?.rules.list));

const allKeys = computed(() => base.value!.keys);

/** Rules are public, so these are the keys that they may set. */
export const publicKeys: ReadonlySignal<Key[]> = computed(() =>
  allKeys.value.filter((key) => !key.isServerOnly),
);

/** The rule that is being edited. It stays while the user looks at other views. */
export const ruleForm: Signal<RuleForm | undefined> = signal();

export const hasUnsavedRule: ReadonlySignal<boolean> = computed(
  () => !!ruleForm.value && isEdited(ruleForm.value),
);

/** With no index, the form is for a new rule. */
export function openForm(index?: number): void {
  ruleForm.value = formOf(publicKeys.value, index === undefined ? undefined : ruleList.value[index], index);
}

/** Takes away the errors of the fields that change, and those named in `mended`. */
export function editFields(changed: Partial<Fields>, ...mended: string[]): void {
  const form = ruleForm.value!;
  const errors = { ...form.errors };
  for (const field of [...Object.keys(changed), ...mended]) errors[field] = undefined;
  ruleForm.value = { ...form, fields: { ...form.fields, ...changed }, errors };
}

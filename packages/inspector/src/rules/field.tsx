/** @jsxImportSource preact */
import type { ComponentChildren, JSX } from "preact";
import { formId } from "../actions/review-rule.ts";
import { ruleForm } from "../state/rule-draft.ts";

export interface Described {
  id: string;
  "aria-describedby": string;
  "aria-invalid": boolean;
}

const errorOf = (field: string): string | undefined => ruleForm.value?.errors[field];

/** The attributes that tie a control to its `Notes`. */
export function described(field: string, error: string | undefined = errorOf(field)): Described {
  const id = formId(field);
  return { id, "aria-describedby": `${id}-error ${id}-hint`, "aria-invalid": !!error };
}

/** For a field that takes a name or a value, and no prose. */
export const VERBATIM = { autocomplete: "off", autocapitalize: "off", spellcheck: false } as const;

interface Props {
  field: string;
  error?: string;
  children?: ComponentChildren;
}

/** The hint and the error under a control. */
export function Notes({ field, error = errorOf(field), children }: Props): JSX.Element {
  return (
    <>
      <p id={`${formId(field)}-hint`} class="hint">
        {children}
      </p>
      <p id={`${formId(field)}-error`} class="error">
        {error}
      </p>
    </>
  );
}

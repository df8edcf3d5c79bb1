/** @jsxImportSource preact */
import type { JSX } from "preact";
import { isBlank } from "../values/hidden.ts";
import { kindToEdit } from "../values/key.ts";
import { Choice } from "./choice.tsx";
import type { EditorProps } from "./editor-props.ts";
import { JsonField } from "./json-field.tsx";
import { NumberField } from "./number-field.tsx";
import { Switch } from "./switch.tsx";
import { TextField } from "./text-field.tsx";

const BY_KIND: Record<string, typeof Choice> = { boolean: Switch, number: NumberField, string: TextField };

function editorFor({ of, value, text }: EditorProps): typeof Choice {
  if (of.schema?.choices) return Choice;
  const kind = kindToEdit(of);
  // After a reset the key may show a value of another kind, which only JSON can spell.
  const fits = text === undefined ? isBlank(value) || typeof value === kind : kind === "number";
  return (fits && BY_KIND[kind]) || JsonField;
}

export function Editor(props: EditorProps): JSX.Element {
  const { of, value, field, onEdit } = props;
  const Field = editorFor(props);
  const needsNullButton = of.schema?.isNullable && value !== null && Field !== Choice && Field !== JsonField;
  function setNull(): void {
    onEdit(of.value === null ? undefined : { value: null });
    document.getElementById(field.id)?.focus();
  }
  return (
    <>
      <Field {...props} />
      {needsNullButton && (
        <button class="link" aria-label={`Set to null: ${field["aria-label"]}`} onClick={setNull}>
          Set to null
        </button>
      )}
    </>
  );
}

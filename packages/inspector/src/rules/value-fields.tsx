/** @jsxImportSource preact */
import { isWithin } from "@signalconf/core";
import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { focusId } from "../actions/focus.ts";
import { formId, showErrors } from "../actions/review-rule.ts";
import { Editor } from "../editors/editor.tsx";
import { FieldError } from "../forms/field-error.ts";
import { newValueRow, type ValueRow } from "../forms/value-rows.ts";
import { editFields, publicKeys } from "../state/rule-draft.ts";
import { idOf, nameOf } from "../values/key.ts";
import { limitsOf } from "../values/limits.ts";
import { described, Notes } from "./field.tsx";

function ValueLine({ rows, index }: { rows: ValueRow[]; index: number }): JSX.Element {
  const row = rows[index]!;
  const { id, at, of, edit } = row;
  const name = nameOf(at);
  function remove(): void {
    editFields({ values: rows.toSpliced(index, 1) });
    void focusId(formId("values"));
  }
  return (
    <div class="rule-value">
      <div class="about">
        <code class="name">{name}</code>
        <p class="soft">{of.schema?.description}</p>
      </div>
      <div class="value">
        <Editor
          of={of}
          value={edit && "value" in edit ? edit.value : of.value}
          text={edit?.text}
          field={{ ...described(id, edit?.error), "aria-label": name }}
          onEdit={(next) => editFields({ values: rows.with(index, { ...row, edit: next }) }, id)}
        />
        <Notes field={id} error={edit?.error}>
          {limitsOf(of)}
        </Notes>
      </div>
      <button class="small" aria-label={`Remove the value of ${name}`} onClick={remove}>
        Remove
      </button>
    </div>
  );
}

export function ValueFields({ rows }: { rows: ValueRow[] }): JSX.Element {
  const picker = useRef<HTMLSelectElement>(null);
  const keys = publicKeys.value;
  const taken = rows.map(({ at }) => nameOf(at));
  // There may be thousands, and the form renders with each letter typed.
  const options = useMemo(() => {
    const isFree = (name: string): boolean =>
      !taken.some((other) => isWithin(name, other) || isWithin(other, name));
    return keys
      .filter(({ path }) => isFree(nameOf(path)))
      .map(({ path }) => (
        <option key={idOf(path)} value={idOf(path)}>
          {nameOf(path)}
        </option>
      ));
  }, [keys, idOf(taken)]);
  function add(): void {
    const key = keys.find(({ path }) => idOf(path) === picker.current!.value);
    if (!key) return void showErrors([new FieldError("values", "choose a key first")]);
    const row = newValueRow(key);
    picker.current!.value = "";
    editFields({ values: [...rows, row] });
    void focusId(formId(row.id));
  }
  return (
    <fieldset>
      <legend>Values</legend>
      {rows.map((row, index) => (
        <ValueLine key={row.id} rows={rows} index={index} />
      ))}
      <div class="beside">
        <select {...described("values")} ref={picker} aria-label="Key to add">
          <option value="">Choose a key…</option>
          {options}
        </select>
        <button class="small" onClick={add}>
          Add value
        </button>
      </div>
      <Notes field="values">What the visitors who match get. Server-only keys cannot be set.</Notes>
    </fieldset>
  );
}

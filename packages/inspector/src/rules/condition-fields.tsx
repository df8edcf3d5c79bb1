/** @jsxImportSource preact */
import type { JSX } from "preact";
import { focusId } from "../actions/focus.ts";
import { formId, showErrors } from "../actions/review-rule.ts";
import { formatted } from "../editors/json-field.tsx";
import { type Conditions, emptyRow, readConditions, rowsFor } from "../forms/condition-rows.ts";
import { FieldError } from "../forms/field-error.ts";
import { editFields } from "../state/rule-draft.ts";
import { ConditionLine } from "./condition-line.tsx";
import { described, Notes, VERBATIM } from "./field.tsx";

const MAX_ROWS = 14;

function inOtherForm(conditions: Conditions): Conditions {
  const when = readConditions(conditions);
  const other = typeof conditions === "string" ? rowsFor(when) : formatted(when);
  if (other === undefined) throw new FieldError("when", "rows cannot say all of this, so it stays JSON");
  return other;
}

export function ConditionFields({ when }: { when: Conditions }): JSX.Element {
  const isJson = typeof when === "string";
  function switchForm(): void {
    try {
      editFields({ when: inOtherForm(when) });
    } catch (error) {
      void showErrors([error as FieldError]);
    }
  }
  function add(): void {
    const row = emptyRow();
    editFields({ when: [...(isJson ? [] : when), row] });
    void focusId(formId(`${row.id}-attribute`));
  }
  return (
    <fieldset>
      <legend>Conditions</legend>
      {isJson ? (
        <textarea
          {...described("when")}
          {...VERBATIM}
          aria-label="Conditions as JSON"
          rows={Math.max(3, when.split("\n", MAX_ROWS).length)}
          value={when}
          onInput={(event) => editFields({ when: event.currentTarget.value })}
        />
      ) : (
        when.map((row, index) => <ConditionLine key={row.id} rows={when} index={index} />)
      )}
      <Notes field="when">
        {isJson
          ? "JSON can also say $or, $and and $not."
          : "All must hold of the visitor's context. With none, every visitor passes."}
      </Notes>
      <div class="beside">
        {!isJson && (
          <button id={formId("when")} class="small" onClick={add}>
            Add condition
          </button>
        )}
        <button class="link" onClick={switchForm}>
          {isJson ? "Edit as rows" : "Edit as JSON"}
        </button>
      </div>
    </fieldset>
  );
}

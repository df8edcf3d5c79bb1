/** @jsxImportSource preact */
import type { JSX } from "preact";
import { focusId } from "../actions/focus.ts";
import { formId } from "../actions/review-rule.ts";
import { type ConditionRow, isTyped, type OperandType, typesFor } from "../forms/condition-rows.ts";
import { editFields } from "../state/rule-draft.ts";
import { OPERATOR_WORDS, takesList } from "../values/condition-words.ts";
import { described, Notes, VERBATIM } from "./field.tsx";

export function ConditionLine({ rows, index }: { rows: ConditionRow[]; index: number }): JSX.Element {
  const row = rows[index]!;
  const { id, attribute, operator, type, text } = row;
  const ofRow = `of condition ${index + 1}`;
  const edit = (changed: Partial<ConditionRow>): void =>
    editFields({ when: rows.with(index, { ...row, ...changed }) }, id, `${id}-attribute`);
  function setOperator(chosen: string): void {
    const types = typesFor(chosen);
    const keepsType = types.includes(type) && (text !== "" || type !== "text");
    edit({ operator: chosen, type: keepsType ? type : types[0]! });
  }
  function remove(): void {
    editFields({ when: rows.toSpliced(index, 1) });
    void focusId(formId("when"));
  }
  return (
    <div>
      <div class="condition">
        <input
          {...described(`${id}-attribute`)}
          {...VERBATIM}
          type="text"
          aria-label={`Attribute ${ofRow}`}
          placeholder="attribute"
          value={attribute}
          onInput={(event) => edit({ attribute: event.currentTarget.value })}
        />
        <select
          aria-label={`Operator ${ofRow}`}
          value={operator}
          onChange={(event) => setOperator(event.currentTarget.value)}
        >
          {[...OPERATOR_WORDS].map(([name, words]) => (
            <option key={name} value={name}>
              {words}
            </option>
          ))}
        </select>
        <select
          {...(!isTyped(type) && described(id))}
          aria-label={`Type ${ofRow}`}
          value={type}
          onChange={(event) => edit({ type: event.currentTarget.value as OperandType })}
        >
          {typesFor(operator).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        {isTyped(type) && (
          <input
            {...described(id)}
            {...VERBATIM}
            type="text"
            aria-label={`Value ${ofRow}`}
            placeholder={takesList(operator) ? "values" : "value"}
            value={text}
            onInput={(event) => edit({ text: event.currentTarget.value })}
          />
        )}
        <button class="small" aria-label={`Remove condition ${index + 1}`} onClick={remove}>
          Remove
        </button>
      </div>
      <Notes field={`${id}-attribute`} />
      <Notes field={id}>{takesList(operator) && "Put commas between the values."}</Notes>
    </div>
  );
}

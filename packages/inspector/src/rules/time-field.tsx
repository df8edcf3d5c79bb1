/** @jsxImportSource preact */
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { type Moment, typedMoment, ZONE } from "../forms/moment.ts";
import { show } from "../values/text.ts";
import { described, Notes } from "./field.tsx";

interface Props {
  field: string;
  label: string;
  /** What it means to leave it empty. */
  whenEmpty: string;
  moment: Moment;
  onEdit: (moment: Moment) => void;
}

export function TimeField({ field, label, whenEmpty, moment, onEdit }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const { local, stored, error } = moment;
  const attributes = described(field);
  function read(): void {
    const { value, validity } = input.current!;
    const typed = typedMoment(value, validity.badInput);
    if (typed.local !== local || typed.error !== error) onEdit(typed);
  }
  function clear(): void {
    input.current!.value = "";
    input.current!.focus();
    onEdit({ local: "" });
  }
  return (
    <div>
      <label for={attributes.id}>
        {label} <span class="soft">in {ZONE}</span>
      </label>
      <div class="beside">
        <input
          {...attributes}
          ref={input}
          type="datetime-local"
          max="9999-12-31T23:59"
          value={local}
          onInput={read}
          // A field that is only partly filled sends no input event.
          onKeyUp={read}
          onBlur={read}
        />
        {(stored !== undefined || error) && (
          <button class="link" aria-label={`Clear: ${label}`} onClick={clear}>
            Clear
          </button>
        )}
      </div>
      <Notes field={field}>{stored === undefined ? !error && whenEmpty : `That is ${show(stored)}.`}</Notes>
    </div>
  );
}

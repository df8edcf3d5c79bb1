/** @jsxImportSource preact */
import type { JSX } from "preact";
import { isBlank } from "../values/hidden.ts";
import { nameOf } from "../values/key.ts";
import { show } from "../values/text.ts";
import type { EditorProps } from "./editor-props.ts";

const textOf = (value: unknown): string => (isBlank(value) ? "" : show(value));

/** The number is sent as text, which the service converts and checks as it does everywhere. */
export function NumberField({ of, value, text = textOf(value), field, onEdit }: EditorProps): JSX.Element {
  const { type, minimum, maximum } = of.schema ?? {};
  function onInput({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const typed = currentTarget.value;
    if (typed === textOf(of.value)) onEdit();
    else onEdit(typed.trim() ? { text: typed, value: typed } : { text: typed, error: "expected a number" });
  }
  const hasRange = minimum !== undefined && maximum !== undefined;
  return (
    <div class="beside">
      <input
        {...field}
        type="text"
        class="number"
        // A phone's decimal keypad has no minus.
        inputMode={minimum !== undefined && minimum >= 0 ? "decimal" : "text"}
        autocomplete="off"
        placeholder={isBlank(value) ? show(value) : ""}
        value={text}
        onInput={onInput}
      />
      {hasRange && (
        <input
          type="range"
          aria-label={`Slide ${nameOf(of.path)}`}
          // The keyboard has the field beside it.
          tabIndex={-1}
          min={minimum}
          max={maximum}
          step={type === "integer" || maximum - minimum > 10 ? 1 : 0.01}
          value={text || minimum}
          onInput={onInput}
        />
      )}
    </div>
  );
}

/** @jsxImportSource preact */
import { parseJson } from "@signalconf/core";
import type { JSX } from "preact";
import { isBlank } from "../values/hidden.ts";
import { show } from "../values/text.ts";
import type { EditorProps } from "./editor-props.ts";

const MAX_ROWS = 12;

export const formatted = (value: unknown): string => JSON.stringify(value, null, 2) ?? "";

export function JsonField({ of, value, text = formatted(value), field, onEdit }: EditorProps): JSX.Element {
  function onText(typed: string): void {
    if (typed === formatted(of.value)) return onEdit();
    try {
      onEdit({ text: typed, value: parseJson(typed) });
    } catch {
      onEdit({ text: typed, error: 'expected JSON, such as [1, 2] or "text"' });
    }
  }
  return (
    <textarea
      {...field}
      rows={text.split("\n", MAX_ROWS).length}
      spellcheck={false}
      autocapitalize="off"
      placeholder={isBlank(value) ? show(value) : ""}
      value={text}
      onInput={(event) => onText(event.currentTarget.value)}
    />
  );
}

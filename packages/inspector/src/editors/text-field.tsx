/** @jsxImportSource preact */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { focusId } from "../actions/focus.ts";
import { holdsColour } from "../values/colour.ts";
import { isBlank } from "../values/hidden.ts";
import { nameOf } from "../values/key.ts";
import { Swatch } from "../parts/swatch.tsx";
import { show } from "../values/text.ts";
import type { EditorProps } from "./editor-props.ts";

/** The only notation that the browser's picker writes. */
const SIX_DIGITS = /^#[\da-f]{6}$/i;

/** A field gives every line end as LF, also those that the user has not touched. */
function withLineEndsOf(original: unknown, typed: string): string {
  const usesCrlf = typeof original === "string" && original.includes("\r\n") && !/(?<!\r)\n/.test(original);
  return typed.replace(/\r?\n/g, usesCrlf ? "\r\n" : "\n");
}

export function TextField({ of, value, field, onEdit }: EditorProps): JSX.Element {
  const text = typeof value === "string" ? value : "";
  // Keeps the field, and so the focus, when the last pasted line break is deleted.
  const [hasPastedLines, setHasPastedLines] = useState(false);
  function onText(typed: string): void {
    const edited = withLineEndsOf(of.value, typed);
    onEdit(edited === (isBlank(of.value) ? "" : of.value) ? undefined : { value: edited });
  }
  function onPaste(event: ClipboardEvent & { currentTarget: HTMLInputElement }): void {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    // One line is often copied with its line end, which is no part of the value.
    if (!pasted.trim().includes("\n")) return;
    event.preventDefault();
    const { selectionStart, selectionEnd } = event.currentTarget;
    setHasPastedLines(true);
    onText(text.slice(0, selectionStart!) + pasted + text.slice(selectionEnd!));
    void focusId(field.id);
  }
  const shared = {
    value: text,
    onInput: (event: { currentTarget: { value: string } }) => onText(event.currentTarget.value),
  };
  const typed = { ...field, ...shared, spellcheck: false, placeholder: isBlank(value) ? show(value) : "" };
  // An input would drop line breaks.
  if (hasPastedLines || [of.value, text].some((each) => typeof each === "string" && each.includes("\n")))
    return <textarea {...typed} rows={Math.min(text.split("\n").length, 8)} />;
  return (
    <div class="beside">
      {holdsColour(of) &&
        (SIX_DIGITS.test(text) ? (
          <input {...shared} type="color" aria-label={`Pick the colour of ${nameOf(of.path)}`} />
        ) : (
          <Swatch colour={text} />
        ))}
      <input {...typed} type="text" autocomplete="off" autocapitalize="off" onPaste={onPaste} />
    </div>
  );
}

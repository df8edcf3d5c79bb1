/** @jsxImportSource preact */
import type { JSX } from "preact";
import { holdsColour } from "../values/colour.ts";
import { isBlank } from "../values/hidden.ts";
import { nameOf } from "../values/key.ts";
import { Swatch } from "../parts/swatch.tsx";
import { show } from "../values/text.ts";
import type { EditorProps } from "./editor-props.ts";

/** The only notation that the browser's picker writes. */
const SIX_DIGITS = /^#[\da-f]{6}$/i;

export function TextField({ of, value, field, onEdit }: EditorProps): JSX.Element {
  const text = typeof value === "string" ? value : "";
  const onText = (typed: string): void =>
    onEdit(typed === (isBlank(of.value) ? "" : of.value) ? undefined : { value: typed });
  const shared = {
    value: text,
    onInput: (event: { currentTarget: { value: string } }) => onText(event.currentTarget.value),
  };
  const typed = { ...field, ...shared, spellcheck: false, placeholder: isBlank(value) ? show(value) : "" };
  // An input would drop line breaks.
  if ([of.value, text].some((each) => typeof each === "string" && each.includes("\n")))
    return <textarea {...typed} rows={Math.min(text.split("\n").length, 8)} />;
  return (
    <div class="beside">
      {holdsColour(of) &&
        (SIX_DIGITS.test(text) ? (
          <input {...shared} type="color" aria-label={`Pick the colour of ${nameOf(of.path)}`} />
        ) : (
          <Swatch colour={text} />
        ))}
      <input {...typed} type="text" autocomplete="off" autocapitalize="off" />
    </div>
  );
}

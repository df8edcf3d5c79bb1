/** @jsxImportSource preact */
import { isEqual } from "@signalconf/core";
import type { JSX } from "preact";
import { show } from "../values/text.ts";
import type { EditorProps } from "./editor-props.ts";

export function Choice({ of, value, field, onEdit }: EditorProps): JSX.Element {
  const choices = of.schema!.choices!;
  const indexIn = (list: unknown[]): number => list.findIndex((each) => isEqual(each, value));
  // A key may be unset, or hold what the schema turns into a choice. The list must not show another value then.
  const options = indexIn(choices) < 0 ? [value, ...choices] : choices;
  const isAllText = choices.every((each) => each === null || (typeof each === "string" && each !== "null"));
  const labelOf = (option: unknown): string =>
    (isAllText && typeof option === "string" && option) || show(option);
  const onChange = (chosen: unknown): void =>
    onEdit(isEqual(chosen, of.value) ? undefined : { value: chosen });
  return (
    <select
      {...field}
      value={show(options[indexIn(options)])}
      onChange={(event) => onChange(options[event.currentTarget.selectedIndex])}
    >
      {options.map((option) => (
        <option key={show(option)} value={show(option)}>
          {labelOf(option)}
        </option>
      ))}
    </select>
  );
}

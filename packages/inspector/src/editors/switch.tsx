/** @jsxImportSource preact */
import type { JSX } from "preact";
import { show } from "../values/text.ts";
import type { EditorProps } from "./editor-props.ts";

export function Switch({ of, value, field, onEdit }: EditorProps): JSX.Element {
  const onChange = (isOn: boolean): void => onEdit(isOn === of.value ? undefined : { value: isOn });
  return (
    <div class="beside">
      <input
        {...field}
        type="checkbox"
        role="switch"
        checked={value === true}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <code aria-hidden={typeof value === "boolean"}>{show(value)}</code>
    </div>
  );
}

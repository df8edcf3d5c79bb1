/** @jsxImportSource preact */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Previewed } from "../client/preview.ts";
import { formatted } from "../editors/json-field.tsx";
import { Diff } from "../parts/diff.tsx";
import { publicKeys } from "../state/rule-draft.ts";
import { excerpts } from "../values/excerpts.ts";
import { idOf, nameOf } from "../values/key.ts";
import { type DiffLine, show } from "../values/text.ts";

function linesOf({ keys }: Previewed): DiffLine[] {
  const plain = new Map(publicKeys.value.map((key) => [idOf(key.path), key]));
  return keys.map(({ path, value, rule }) => {
    const key = plain.get(idOf(path));
    const [before, after] = excerpts(show(key?.value), show(value));
    return { name: nameOf(path), before: key && before, after, note: `by ${rule}` };
  });
}

export function PreviewResult({ of }: { of: Previewed }): JSX.Element {
  const { applied, issues, keys, values } = of;
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      {issues.map(({ path, message, source }, index) => (
        <p key={index} class="banner bad">
          {[source, path, message].filter(Boolean).join(": ")}
        </p>
      ))}
      <div role="status">
        <h3>Rules that match</h3>
        <p id="matching">{applied.join(", ") || "None"}</p>
      </div>
      <div>
        <h3>Keys that differ</h3>
        {keys.length > 0 ? <Diff lines={linesOf(of)} /> : <p>None</p>}
      </div>
      <details onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>The whole config</summary>
        <pre>{isOpen && formatted(values)}</pre>
      </details>
    </>
  );
}

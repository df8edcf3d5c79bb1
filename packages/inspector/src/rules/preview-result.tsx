/** @jsxImportSource preact */
import { changesOf, isWithin } from "@signalconf/core";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Previewed } from "../client/preview.ts";
import { formatted } from "../editors/json-field.tsx";
import { Diff } from "../parts/diff.tsx";
import { lineOf } from "../values/diff-lines.ts";
import { nameOf } from "../values/key.ts";
import type { DiffLine } from "../values/text.ts";

function linesOf({ keys, plain, values }: Previewed): DiffLine[] {
  return changesOf(plain, values).map((change) => {
    const name = nameOf(change.path);
    const setter = keys.find(({ path }) => isWithin(name, nameOf(path)) || isWithin(nameOf(path), name));
    return { ...lineOf({ ...change, kind: "changed" }), note: setter && `by ${setter.rule}` };
  });
}

export function PreviewResult({ of }: { of: Previewed }): JSX.Element {
  const { applied, issues, values } = of;
  const lines = linesOf(of);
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
        {lines.length > 0 ? <Diff lines={lines} /> : <p>None</p>}
      </div>
      <details onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>The whole config</summary>
        <pre>{isOpen && formatted(values)}</pre>
      </details>
    </>
  );
}

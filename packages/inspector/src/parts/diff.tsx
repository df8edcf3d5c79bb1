/** @jsxImportSource preact */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { counted, type DiffLine } from "../values/text.ts";

const STEP = 200;

function Line({ name, before, after, isReset, note }: DiffLine): JSX.Element {
  return (
    <li>
      <b>{name}:</b>{" "}
      {before !== undefined && (
        <>
          <del>{before}</del> →{" "}
        </>
      )}
      <ins>{after}</ins>
      {isReset && <span class="soft"> (override removed)</span>}
      {note && <span class="soft"> ({note})</span>}
    </li>
  );
}

/** Shows the first `atFirst` lines, and more on request. */
export function Diff({ lines, atFirst = STEP }: { lines: DiffLine[]; atFirst?: number }): JSX.Element {
  const [shown, setShown] = useState(atFirst);
  if (lines.length === 0) return <p class="soft">No value changes.</p>;
  return (
    <>
      <ul class="diff">
        {lines.slice(0, shown).map((line, index) => (
          <Line key={index} {...line} />
        ))}
      </ul>
      {lines.length > shown && (
        <button type="button" class="small" onClick={() => setShown(shown + STEP)}>
          Show more ({counted(lines.length - shown)} left)
        </button>
      )}
    </>
  );
}

/** @jsxImportSource preact */
import type { JSX } from "preact";
import { isOverridden, type Key } from "../values/key.ts";
import { shortened, show } from "../values/text.ts";

const MAX_SHOWN = 60;

/** Where the value comes from, and what it lies over. */
export function Sources({ of }: { of: Key }): JSX.Element {
  const [winner, ...beaten] = of.sources.toReversed();
  return (
    <>
      {isOverridden(of) ? (
        <span class="badge accent">Overridden</span>
      ) : (
        <span>{winner ? `from ${winner.source}` : "no source"}</span>
      )}
      {beaten.map(({ source, value }, index) => (
        <p key={index}>
          over <code>{shortened(show(value), MAX_SHOWN)}</code> from {source}
        </p>
      ))}
    </>
  );
}

/** @jsxImportSource preact */
import type { JSX } from "preact";

export function Time({ iso }: { iso: string }): JSX.Element {
  const text = new Date(iso).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return (
    <time dateTime={iso} title={iso}>
      {text}
    </time>
  );
}

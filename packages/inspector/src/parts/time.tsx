/** @jsxImportSource preact */
import type { JSX } from "preact";

export function Time({ iso, hasZone }: { iso: string; hasZone?: boolean }): JSX.Element {
  const timeStyle = hasZone ? "long" : "short";
  const text = new Date(iso).toLocaleString(undefined, { dateStyle: "medium", timeStyle });
  return (
    <time dateTime={iso} title={iso}>
      {text}
    </time>
  );
}

import type { Segments } from "@signalconf/core";

/** What a file format makes of a text. `values` is `undefined` for a file that holds nothing. */
export interface Parsed {
  values: unknown;
  /** The offset in the text of the key that sets `path`, or of its nearest parent. */
  offsetOf?: (path: Segments) => number | undefined;
}

/** Follows `path` through a syntax tree in which a key may stand for several segments, as `"a.b"` does. */
export function findOffset<Node>(
  node: Node,
  path: Segments,
  entriesOf: (node: Node) => [key: string, offset: number, value: Node][],
): number | undefined {
  const entries = entriesOf(node);
  for (let length = path.length; length > 0; length--) {
    const wanted = path.slice(0, length).join(".");
    const found = entries.findLast(([key]) => key === wanted);
    if (found) return findOffset(found[2], path.slice(length), entriesOf) ?? found[1];
  }
  return path.length ? entries.find(([key]) => key.startsWith(`${path.join(".")}.`))?.[1] : undefined;
}

import { indexPaths, type PathIndex, type Segments } from "@signalconf/core";
import type { Doubt } from "./doubts.ts";

/** The offset in a text of the key that sets `path`, or of its nearest parent. */
export type OffsetFinder = (path: Segments) => number | undefined;

/** What a file format makes of a text. `values` is `undefined` for a file that holds nothing. */
export interface Parsed {
  values: unknown;
  offsetOf?: OffsetFinder;
  /** In the shape of `values`, how those that had no quotes were typed. */
  texts?: unknown;
  /** Whether the format takes text without quotes. */
  isBare?: boolean;
  doubts?: Doubt[];
}

/** The `texts` of a format that quotes its text: the file read again, with quotes on each number that is spelled its own way. */
export function typedTexts(text: string, tokens: RegExp, parse: (text: string) => unknown): unknown {
  const quoted = text.replace(tokens, (token) =>
    /^[-+.\d][-+.\w]*$/.test(token) && `${Number(token)}` !== token ? `"${token}"` : token,
  );
  try {
    return quoted === text ? undefined : parse(quoted);
  } catch {
    // What looked like a number was a part of a TOML key.
    return undefined;
  }
}

/** A key of a syntax tree, and the node that it holds. */
export type KeyEntry<Node> = [key: string, offset: number, value?: Node];

/**
 * Follows paths through a syntax tree in which a key may stand for several segments, as `"a.b"` does. Most loads
 * ask for no line, so the tree is read, and each node indexed, when it is first needed.
 */
export function offsetFinder<Node>(
  readRoot: () => Node | undefined,
  entriesOf: (node: Node) => KeyEntry<Node>[],
): OffsetFinder {
  const indexes = new Map<Node, PathIndex<KeyEntry<Node>>>();
  function find(node: Node | undefined, path: Segments): number | undefined {
    if (node === undefined || path.length === 0) return undefined;
    const index = indexes.get(node) ?? indexPaths(entriesOf(node), ([key]) => key.split("."));
    indexes.set(node, index);
    const matchesOf = (keys: Segments) => index(keys.join(".").split("."));
    for (let length = path.length; length > 0; length--) {
      const found = matchesOf(path.slice(0, length))?.exact;
      if (found) return find(found[2], path.slice(length)) ?? found[1];
    }
    return matchesOf(path)?.first[1];
  }
  let root: Node | undefined;
  return (path) => find((root ??= readRoot()), path);
}

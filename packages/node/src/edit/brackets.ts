import { isObject, nest } from "@signalconf/core";

/** A value in a file's text. Only an object or array that is written out has `entries`. */
export interface Span {
  start: number;
  end: number;
  entries?: Entry[];
  isList?: boolean;
  /** A YAML collection that indentation holds together. */
  isBlock?: boolean;
}

/** `key` is missing for what may set any key, such as a spread. */
export interface Entry {
  key?: string;
  start: number;
  value: Span;
}

/** How a format writes what is new. */
export interface Printer {
  key: (key: string) => string;
  value: (value: unknown, old?: Span) => string;
}

export const splice = (text: string, start: number, end: number, insert: string): string =>
  text.slice(0, start) + insert + text.slice(end);

export const lineEnd = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? "\n";

/** The text before `offset` on its line. */
export const lineBefore = (text: string, offset: number): string =>
  text.slice(Math.max(text.lastIndexOf("\n", offset - 1), text.lastIndexOf("\r", offset - 1)) + 1, offset);

/** A value on one line. */
export const inline = (value: unknown, print: Printer): string =>
  Array.isArray(value)
    ? `[${value.map((item) => inline(item, print)).join(", ")}]`
    : isObject(value)
      ? `{ ${Object.entries(value)
          .map(([key, inner]) => `${print.key(key)}: ${inline(inner, print)}`)
          .join(", ")} }`.replace(/^\{ {2}\}$/, "{}")
      : print.value(value);

/** The deepest value on the way to `path`, the keys that lead there, and what is left of the path. */
export function descend(span: Span, path: string[], keys: string[] = []): [Span, string[], string[]] {
  if (!path.length) return [span, keys, path];
  if (!span.entries) throw new Error(`${keys.join(".") || "the config"} is not written out as an object`);
  const unknown = span.entries.findLastIndex(({ key }) => key === undefined);
  // A dotted key outranks the nested one, as it does in the merge.
  for (let length = path.length; length > 0; length--) {
    const wanted = path.slice(0, length).join(".");
    const index = span.entries.findLastIndex(({ key }) => key === wanted);
    if (index > unknown) return descend(span.entries[index]!.value, path.slice(length), [...keys, wanted]);
  }
  if (unknown >= 0 && (span.isList || path[1] || span.entries.some(({ key }) => key === path[0])))
    throw new Error("a spread, merge or computed key may also set it");
  if (span.isList && path[0] !== `${span.entries.length}`)
    throw new Error(`expected an index of at most ${span.entries.length} for ${keys.join(".")}`);
  return [span, keys, path];
}

/** Adds `rest` after the last entry of a collection in brackets, in that entry's layout. */
export function append(text: string, span: Span, rest: string[], value: unknown, print: Printer): string {
  const entry = (span.isList ? "" : `${print.key(rest[0]!)}: `) + inline(nest(rest.slice(1), value), print);
  const last = span.entries!.at(-1);
  if (!last) {
    const inside = text.slice(span.start + 1, span.end - 1);
    const indent = /^\s*/.exec(lineBefore(text, span.start))![0];
    const padded = span.isList ? entry : ` ${entry}${inside ? "" : " "}`;
    const added = /^[\r\n]/.test(inside) ? `${lineEnd(text)}${indent}  ${entry}` : padded;
    return splice(text, span.start + 1, span.start + 1, added);
  }
  const { end } = last.value;
  const indent = lineBefore(text, last.start);
  // A comment at the end of the line stays with its entry.
  const tail = /^([ \t]*,)?[ \t]*(\/\*.*?\*\/[ \t]*)*((\/\/|#).*)?(?=[\r\n])/.exec(text.slice(end, span.end));
  if (indent.trim() || !tail) return splice(text, end, end, `, ${entry}`);
  const line = `${tail[0]}${lineEnd(text)}${indent}${entry}`;
  return splice(text, end, end + tail[0].length, tail[1] ? `${line},` : `,${line}`);
}

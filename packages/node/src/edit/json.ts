import { nest } from "@signalconf/core";
import type * as Jsonc from "jsonc-parser";
import { lazy } from "../files/lazy.ts";
import { append, descend, inline, lineEnd, type Printer, type Span, splice } from "./brackets.ts";

const print: Printer = { key: (key) => JSON.stringify(key), value: (value) => JSON.stringify(value) };

const toSpan = (node: Jsonc.Node): Span => ({
  start: node.offset,
  end: node.offset + node.length,
  isList: node.type === "array",
  entries: node.children?.map((item, index) =>
    item.type === "property"
      ? { key: item.children![0]!.value as string, start: item.offset, value: toSpan(item.children![1]!) }
      : { key: `${index}`, start: item.offset, value: toSpan(item) },
  ),
});

/** The new text, and the file's own keys that lead to the value. */
export type Edit = [text: string, keys: string[]];

/** Not jsonc-parser's `modify`, which formats neighbouring lines and moves their comments. */
export function editJson(text: string, path: string[], value: unknown): Edit {
  const tree = lazy<typeof Jsonc>("jsonc-parser").parseTree(text, [], { allowTrailingComma: true });
  const eol = lineEnd(text);
  if (!tree) return [text.replace(/(?<=[^\r\n])$/, eol) + inline(nest(path, value), print) + eol, path];
  const [span, keys, rest] = descend(toSpan(tree), path);
  return rest.length
    ? [append(text, span, rest, value, print), [...keys, ...rest]]
    : [splice(text, span.start, span.end, inline(value, print)), keys];
}

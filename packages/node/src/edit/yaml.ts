import { isObject, nest } from "@signalconf/core";
import type * as Yaml from "yaml";
import { lazy } from "../files/lazy.ts";
import { append, descend, inline, lineBefore, lineEnd, type Printer, type Span, splice } from "./brackets.ts";
import type { Edit } from "./json.ts";

/** Replaces ranges of the text, since printing a document again changes its spacing and folding. */
export function editYaml(text: string, path: string[], value: unknown): Edit {
  const yaml = lazy<typeof Yaml>("yaml");
  const eol = lineEnd(text);
  // Words that any version of YAML reads as something else, and all punctuation, get quotes.
  const isPlain = (word: string): boolean =>
    /^[a-z_/]([\w ./-]*[\w./-])?$/i.test(word) && !/^(true|false|null|yes|no|on|off|y|n)$/i.test(word);
  const scalar = (item: unknown): string =>
    typeof item === "string" && isPlain(item) ? item : JSON.stringify(item);
  const print: Printer = { key: scalar, value: scalar };

  function toSpan(node: unknown, after: number): Span {
    const [start, whole] = (yaml.isNode(node) && node.range) || [after, after];
    const span: Span = { start, end: start + text.slice(start, whole).trimEnd().length };
    if (!yaml.isCollection(node)) return span;
    const entries = node.items.map((item: unknown, index) => {
      if (!yaml.isPair(item)) {
        const inner = toSpan(item, start);
        return { key: `${index}`, start: inner.start, value: inner };
      }
      const key = toSpan(item.key, start);
      const isMerge = text.slice(key.start, key.end) === "<<";
      return {
        key: isMerge ? undefined : String(item.key),
        start: key.start,
        value: toSpan(item.value, key.end),
      };
    });
    const end = node.flow ? span.end : entries.at(-1)!.value.end;
    return { start, end, entries, isList: yaml.isSeq(node), isBlock: !node.flow };
  }

  const block = (item: unknown, indent: string): string =>
    isObject(item) && Object.keys(item).length
      ? Object.entries(item)
          .map(([key, inner]) => `${eol}${indent}${scalar(key)}:${block(inner, `${indent}  `)}`)
          .join("")
      : ` ${inline(item, print)}`;

  const { contents } = yaml.parseDocument(text);
  if (!contents || contents.range[0] === contents.range[1])
    return [text.replace(/(?<=[^\r\n])$/, eol) + block(nest(path, value), "").slice(eol.length) + eol, path];
  const [span, keys, rest] = descend(toSpan(contents, 0), path);
  const indent = " ".repeat(lineBefore(text, span.start).length);

  if (!rest.length) {
    const old = text.slice(span.start, span.end);
    let written = inline(value, print);
    if (typeof value === "string" && old[0] === '"') written = JSON.stringify(value);
    if (typeof value === "string" && old[0] === "'" && !/\p{C}/u.test(value))
      written = `'${value.replaceAll("'", "''")}'`;
    if (span.isList && span.isBlock)
      written =
        Array.isArray(value) && value.length
          ? value.map((item) => `- ${inline(item, print)}`).join(eol + indent)
          : `  ${written}`;
    if (!old)
      written = (text[span.start - 1] === " " ? "" : " ") + written + (text[span.end] === "#" ? " " : "");
    return [splice(text, span.start, span.end, written), keys];
  }
  if (!span.isBlock) return [append(text, span, rest, value, print), [...keys, ...rest]];
  const at = span.end + /^.*/.exec(text.slice(span.end))![0].length;
  const added = span.isList
    ? `${eol}${indent}- ${inline(nest(rest.slice(1), value), print)}`
    : block(nest(rest, value), indent);
  return [splice(text, at, at, added), [...keys, ...rest]];
}

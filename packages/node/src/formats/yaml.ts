import { isExactNumber } from "@signalconf/core";
import type * as Yaml from "yaml";
import { lazy } from "../files/lazy.ts";
import { positionAt, syntaxError } from "../files/text-file.ts";
import { type KeyEntry, offsetFinder, type Parsed } from "./parsed.ts";

/** The offset of the first key that its map has already. The parser's own check compares each key with every other. */
function repeatedKeyOffset(yaml: typeof Yaml, document: Yaml.Document): number {
  let first = Infinity;
  yaml.visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!yaml.isScalar(key)) continue;
        if (seen.has(key.value)) first = Math.min(first, key.range?.[0] ?? 0);
        seen.add(key.value);
      }
    },
  });
  return first;
}

/** Not confbox, which takes `<<` for a key, rounds long numbers and knows no positions. */
export function parseYamlFile(text: string, name: string): Parsed {
  const yaml = lazy<typeof Yaml>("yaml");
  // The core schema has no timestamps, so a date keeps the text that was typed.
  const document = yaml.parseDocument(text, {
    merge: true,
    prettyErrors: false,
    schema: "core",
    logLevel: "error",
    uniqueKeys: false,
  });
  const repeated = repeatedKeyOffset(yaml, document);
  if (repeated < (document.errors[0]?.pos[0] ?? Infinity))
    throw syntaxError(name, positionAt(text, repeated), "Map keys must be unique");
  const problem = document.errors[0] ?? document.warnings[0];
  if (problem) throw syntaxError(name, positionAt(text, problem.pos[0]), problem.message.split(": ")[0]!);

  const anchors = new Set<string | undefined>();
  yaml.visit(document, {
    Collection: (_, node) => void anchors.add(node.anchor),
    Scalar(_, node) {
      anchors.add(node.anchor);
      const source = node.source ?? "";
      if (
        typeof node.value === "number" &&
        /^[-+.\de]+$/i.test(source) &&
        (!isExactNumber(source) || /^0\d/.test(source))
      )
        node.value = source;
    },
    Alias(_, node) {
      if (!anchors.has(node.source))
        throw syntaxError(
          name,
          positionAt(text, node.range![0]),
          "no anchor has this name: quote text that starts with *",
        );
    },
  });

  const offset = (node: unknown): number => (yaml.isNode(node) ? (node.range?.[0] ?? 0) : 0);
  const entriesOf = (node: unknown): KeyEntry<unknown>[] =>
    yaml.isMap(node)
      ? node.items.map((pair) => [String(pair.key), offset(pair.key), pair.value])
      : yaml.isSeq(node)
        ? node.items.map((item, index) => [`${index}`, offset(item), item])
        : [];
  return {
    values: document.toJS() ?? undefined,
    offsetOf: offsetFinder<unknown>(() => document.contents, entriesOf),
  };
}

import { isExactNumber } from "@signalconf/core";
import type * as Yaml from "yaml";
import { lazy } from "../files/lazy.ts";
import { positionAt, syntaxError } from "../files/text-file.ts";
import { findOffset, type Parsed } from "./parsed.ts";

/** Not confbox, which takes `<<` for a key, rounds long numbers and knows no positions. */
export function parseYamlFile(text: string, name: string): Parsed {
  const yaml = lazy<typeof Yaml>("yaml");
  // The core schema has no timestamps, so a date keeps the text that was typed.
  const document = yaml.parseDocument(text, {
    merge: true,
    prettyErrors: false,
    schema: "core",
    logLevel: "error",
  });
  const problem = document.errors[0] ?? document.warnings[0];
  if (problem) throw syntaxError(name, positionAt(text, problem.pos[0]), problem.message.split(": ")[0]!);

  yaml.visit(document, {
    Scalar(_, node) {
      const source = node.source ?? "";
      if (
        typeof node.value === "number" &&
        /^[-+.\de]+$/i.test(source) &&
        (!isExactNumber(source) || /^0\d/.test(source))
      )
        node.value = source;
    },
    Alias(_, node) {
      if (!node.resolve(document))
        throw syntaxError(
          name,
          positionAt(text, node.range![0]),
          "no anchor has this name: quote text that starts with *",
        );
    },
  });

  const offset = (node: unknown): number => (yaml.isNode(node) ? (node.range?.[0] ?? 0) : 0);
  const entriesOf = (node: unknown): [string, number, unknown][] =>
    yaml.isMap(node)
      ? node.items.map((pair) => [String(pair.key), offset(pair.key), pair.value])
      : yaml.isSeq(node)
        ? node.items.map((item, index) => [`${index}`, offset(item), item])
        : [];
  return {
    values: document.toJS() ?? undefined,
    offsetOf: (path) => findOffset<unknown>(document.contents, path, entriesOf),
  };
}

import { MAX_DEPTH } from "@signalconf/core";
import type * as Yaml from "yaml";
import { lazy } from "../files/lazy.ts";
import { syntaxErrorAt } from "../files/line-finder.ts";
import { type KeyEntry, offsetFinder, type Parsed } from "./parsed.ts";
import { yamlValues } from "./yaml-values.ts";

const CHECK_LINE = "YAML cannot read this: check the indentation, and put text with punctuation in quotes";

/** By the parser's codes. Its own messages name its API, and may quote a secret. */
const PROBLEMS: Record<string, string> = {
  TAB_AS_INDENT: "YAML does not indent with tabs: use spaces",
  BAD_INDENT: "expected the indentation of the lines around it, or a closing bracket",
  BAD_DQ_ESCAPE: "a backslash in double quotes starts an escape: double it, or use single quotes",
  BAD_SCALAR_START: "text cannot start with this character: put it in quotes",
  BLOCK_AS_IMPLICIT_KEY:
    'expected one key on a line: check the indentation, and put text with ": " in quotes',
  MULTILINE_IMPLICIT_KEY: 'expected "key: value", with a space after the colon',
  MISSING_CHAR: 'something is missing here: check for a closing quote, a comma, a "-" or a ": "',
  TAG_RESOLVE_FAILED: "this tag is unknown, or does not fit its value: put text that starts with ! in quotes",
  RESOURCE_EXHAUSTION: `expected at most ${MAX_DEPTH} levels`,
};

/** Not confbox, which takes `<<` for a key, rounds long numbers and knows no positions. */
export function parseYamlFile(
  text: string,
  name: string,
  _path?: string,
  context?: { expand?: boolean },
): Parsed {
  const yaml = lazy<typeof Yaml>("yaml");
  // The core schema has no timestamps, so a date keeps the text that was typed.
  const documents = yaml.parseAllDocuments(text, {
    prettyErrors: false,
    schema: "core",
    logLevel: "error",
    // The parser's own check compares each key with every other.
    uniqueKeys: false,
  });
  const [problem] = ("empty" in documents ? [documents] : documents).flatMap((each) => [
    ...each.errors,
    ...each.warnings,
  ]);
  if (problem) throw syntaxErrorAt(name, text, problem.pos[0], PROBLEMS[problem.code] ?? CHECK_LINE);
  const [document, second] = documents.filter(
    ({ contents }) => contents && contents.range[0] < contents.range[1],
  );
  if (second)
    throw syntaxErrorAt(
      name,
      text,
      second.range[0],
      "a second document starts here: remove the ---, or move it to a file of its own",
    );

  const offset = (node: unknown): number => (yaml.isNode(node) ? (node.range?.[0] ?? 0) : 0);
  const keyOf = (key: unknown): string => (yaml.isScalar(key) ? (key.source ?? "") : "");
  const entriesOf = (node: unknown): KeyEntry<unknown>[] =>
    yaml.isMap(node)
      ? node.items.map((pair) => [keyOf(pair.key), offset(pair.key), pair.value])
      : yaml.isSeq(node)
        ? node.items.map((item, index) => [`${index}`, offset(item), item])
        : [];
  return {
    ...yamlValues(yaml, document?.contents, text, name, context?.expand),
    offsetOf: offsetFinder<unknown>(() => document?.contents, entriesOf),
  };
}

import { isObject, MAX_DEPTH, parseJson, sourceError } from "@signalconf/core";
import type * as Jsonc from "jsonc-parser";
import { lazy } from "../files/lazy.ts";
import { positionAt, syntaxError } from "../files/text-file.ts";
import { type KeyEntry, offsetFinder, type Parsed } from "./parsed.ts";

const jsonc = (): typeof Jsonc => lazy("jsonc-parser");

const PROBLEMS: Record<string, string> = {
  InvalidSymbol: "unexpected text: put keys and strings in double quotes",
  PropertyNameExpected: "expected a key in double quotes",
  InvalidCommentToken: "a fetched document is strict JSON: remove the comment",
  ValueExpected: "expected a value",
  ColonExpected: 'expected ":"',
  CommaExpected: 'expected ","',
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: "expected the end of the file",
  UnexpectedEndOfString: "expected a closing quote",
};

function parseTree(text: string, name: string, strict: boolean): Jsonc.Node | undefined {
  const errors: Jsonc.ParseError[] = [];
  let tree: Jsonc.Node | undefined;
  try {
    tree = jsonc().parseTree(text, errors, {
      allowTrailingComma: !strict,
      disallowComments: strict,
      allowEmptyContent: true,
    });
  } catch (cause) {
    throw sourceError("malformed", name, `expected at most ${MAX_DEPTH} levels`, { cause });
  }
  if (!errors[0]) return tree;
  const code = jsonc().printParseErrorCode(errors[0].error);
  const problem = PROBLEMS[code] ?? code.replace(/\B[A-Z]/g, " $&").toLowerCase();
  throw syntaxError(name, positionAt(text, errors[0].offset), problem);
}

/** Plain JSON again, with each token as it was typed, so that core reads numbers as it does everywhere. */
function toJson(node: Jsonc.Node, text: string): string {
  const inner = node.children?.map((item) => toJson(item, text));
  if (node.type === "object") return `{${inner!.join()}}`;
  if (node.type === "array") return `[${inner!.join()}]`;
  return inner?.join(":") ?? text.slice(node.offset, node.offset + node.length);
}

const entriesOf = (node: Jsonc.Node): KeyEntry<Jsonc.Node>[] =>
  (node.children ?? []).map((item, index) =>
    item.type === "property"
      ? [item.children![0]!.value as string, item.offset, item.children![1]!]
      : [`${index}`, item.offset, item],
  );

/** Not confbox, which reads a broken file partly. */
function parse(text: string, name: string, strict: boolean): Parsed {
  let tree: Jsonc.Node | undefined;
  let values: unknown;
  try {
    values = parseJson(text);
  } catch {
    tree = parseTree(text, name, strict);
    values = tree && parseJson(toJson(tree, text));
  }
  return { values, offsetOf: offsetFinder(() => tree ?? jsonc().parseTree(text), entriesOf) };
}

/** JSON, with comments and trailing commas allowed. */
export const parseJsonFile = (text: string, name: string): Parsed => parse(text, name, false);

/** The deployed document, whose `$schema` is for editors. */
export function parseDocumentFile(text: string, name: string): Parsed {
  const parsed = parse(text, name, false);
  if (isObject(parsed.values)) delete parsed.values.$schema;
  return parsed;
}

/** A document that a browser will fetch as it is, and read as strict JSON. */
export const parseStrictFile = (text: string, name: string): Parsed => parse(text, name, true);

// Not jsonc-parser, which every server bundle and the standalone script would have to hold.
import {
  type Answer,
  type ConfigError,
  isError,
  isObject,
  MAX_DEPTH,
  parseDocument,
  parseJson,
  sourceError,
} from "@signalconf/core";
import { syntaxErrorAt } from "../files/line-finder.ts";
import { type Doubt, tellDoubts } from "./doubts.ts";
import { LITERAL_TOKEN, repeatedKeys } from "./key-offsets.ts";

/** A space that JSON does not allow is a token too, and so a fault. */
const TOKEN = new RegExp(String.raw`${LITERAL_TOKEN.source}|[^ \t\r\n]`, "g");
const WORD = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?)$/;
const QUOTE_IT = "unexpected text: put keys and strings in double quotes";

export const FETCHED = "a fetched document";

/** What is wrong with a token that stands where a key or a value should. */
function scalarProblem(token: string): string | undefined {
  if (/^[-+]?(NaN|Infinity|undefined)$/.test(token)) return "JSON has no such value: write a number, or null";
  if (/^[,:\]}]$/.test(token)) return "expected a value";
  if (!token.startsWith('"')) return WORD.test(token) ? undefined : QUOTE_IT;
  try {
    JSON.parse(token);
    return undefined;
  } catch {
    if (token.includes("\n") || !/."$/s.test(token)) return "expected a closing quote on this line";
    return String.raw`this string has a tab or a stray backslash: write \t for a tab and \\ for a backslash`;
  }
}

/** JSON less its comments and trailing commas. Throws at the first fault, which those are too if `strict` says what must be strict. */
function plainJson(text: string, name: string, strict?: string): string {
  const kept: string[] = [];
  const closers: string[] = [];
  let expected: "value" | "key" | "colon" | "next" = "value";

  function take(token: string): string | undefined {
    const closer = closers.at(-1);
    const last = kept.at(-1);
    if (token === closer && (expected === "next" || last === "," || last === "{" || last === "[")) {
      if (last === "," && strict) return `${strict} is strict JSON: remove the comma before this`;
      if (last === ",") kept.pop();
      closers.pop();
      expected = "next";
    } else if (expected === "next") {
      if (!closer) return "expected the end of the file";
      if (token !== ",") return `expected "," or "${closer}"`;
      expected = closer === "}" ? "key" : "value";
    } else if (expected === "colon") {
      if (token !== ":") return 'expected ":"';
      expected = "value";
    } else if (expected === "key") {
      expected = "colon";
      return token.startsWith('"') ? scalarProblem(token) : "expected a key in double quotes";
    } else if (token === "{" || token === "[") {
      closers.push(token === "{" ? "}" : "]");
      expected = token === "{" ? "key" : "value";
    } else {
      expected = "next";
      return scalarProblem(token);
    }
    return undefined;
  }

  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const isComment = /^\/[/*]/.test(token);
    const problem = isComment ? commentProblem(token, strict) : take(token);
    if (problem) throw syntaxErrorAt(name, text, index, problem);
    // An environment's block has levels of its own, so core judges what is near the limit.
    if (closers.length > 2 * MAX_DEPTH)
      throw sourceError("malformed", name, `expected at most ${MAX_DEPTH} levels`);
    if (!isComment) kept.push(token);
  }
  if (closers.length > 0) throw syntaxErrorAt(name, text, text.length, `expected "${closers.at(-1)}"`);
  return kept.join("");
}

function commentProblem(comment: string, strict?: string): string | undefined {
  if (strict) return `${strict} is strict JSON: remove the comment`;
  const isOpen = comment.startsWith("/*") && !comment.slice(2).endsWith("*/");
  return isOpen ? "expected */ at the end of this comment" : undefined;
}

/** The values of JSON that may have comments and trailing commas, unless it is `strict`. Throws a `ConfigError`. */
export function readJson(text: string, name: string, strict = false): { values: unknown; doubts: Doubt[] } {
  let values: unknown;
  try {
    values = parseJson(text);
  } catch {
    const plain = plainJson(text, name, strict ? FETCHED : undefined);
    values = plain ? parseJson(plain) : undefined;
  }
  return { values, doubts: repeatedKeys(text) };
}

/** The first syntax error, with its line, of a text that must be strict JSON. `what` is how the message calls that. */
export function strictJsonFault(text: string, name: string, what: string): ConfigError | undefined {
  try {
    plainJson(text, name, what);
    return undefined;
  } catch (error) {
    if (isError(error)) return error;
    throw error;
  }
}

/** A document that a server reads itself. `path` tells it from others of the same `name`. */
export function readDocument(text: string, name: string, path: string = name): Answer {
  if (/^\s*(<|$)/.test(text)) return parseDocument(text, name);
  try {
    const { values = {}, doubts } = readJson(text, name);
    if (!isObject(values)) return sourceError("malformed", name, "expected a JSON object");
    tellDoubts(path, name, text, doubts);
    delete values.$schema;
    return values;
  } catch (error) {
    if (isError(error)) return error;
    throw error;
  }
}

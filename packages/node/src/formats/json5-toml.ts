import { isExactNumber } from "@signalconf/core";
import type * as Json5 from "confbox/json5";
import type * as Toml from "confbox/toml";
import { lazy } from "../files/lazy.ts";
import { syntaxError } from "../files/text-file.ts";
import { literalKeys, offsetsIn, TOML_TEXT, tomlKeys } from "./key-offsets.ts";
import type { Parsed } from "./parsed.ts";

const JSON5_TOKEN = /\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|[^\s{}[\]:,/]+/g;

/** A number that would lose digits stays text, as it does in JSON. */
const quoteInexact = (text: string): string =>
  text.replace(JSON5_TOKEN, (token) =>
    /^[-+]?\.?\d[-+.\de]*$/i.test(token) && !isExactNumber(token) ? `"${token}"` : token,
  );

export function parseJson5File(text: string, name: string): Parsed {
  if (!text.replace(/\/\/.*|\/\*[^]*?\*\//g, "").trim()) return { values: undefined };
  try {
    const { parseJSON5 } = lazy<typeof Json5>("confbox/json5");
    // The text as typed goes first, so that an error has the right column.
    const values = parseJSON5(text);
    const exact = quoteInexact(text);
    return {
      values: exact === text ? values : parseJSON5(exact),
      offsetOf: offsetsIn(() => literalKeys(text)),
    };
  } catch (error) {
    const {
      lineNumber: line,
      columnNumber: column,
      message,
    } = error as Error & Record<`${"line" | "column"}Number`, number>;
    throw line ? syntaxError(name, { line, column }, message.replace(/^JSON5: | at \d+:\d+$/g, "")) : error;
  }
}

const TOML_TOKEN = new RegExp(
  `${TOML_TEXT}|\\d{4}-\\d\\d-\\d\\d \\d\\d:[\\w:.+-]+|[\\w:.+-]+(?:[ \\t]*=)?`,
  "g",
);
const TOML_DATE = /^(\d{4}-\d\d-\d\d|(\d{4}-\d\d-\d\d[T ])?\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[-+]\d\d:\d\d)?)$/i;

/** The parser would make a `Date` of a date, and round or refuse a long number. */
const quoteTomlLosses = (text: string): string =>
  text.replace(TOML_TOKEN, (token) => {
    if (TOML_DATE.test(token)) return `"${token}"`;
    const digits = token.replaceAll("_", "");
    return /^[-+]?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(digits) && !isExactNumber(digits)
      ? `"${digits}"`
      : token;
  });

export function parseTomlFile(text: string, name: string): Parsed {
  const { parseTOML } = lazy<typeof Toml>("confbox/toml");
  try {
    let values: unknown;
    try {
      values = parseTOML(quoteTomlLosses(text));
    } catch (error) {
      // The text as typed gives the right column.
      parseTOML(text);
      throw error;
    }
    return { values, offsetOf: offsetsIn(() => tomlKeys(text)) };
  } catch (error) {
    const { line, column, message } = error as Error & Record<"line" | "column", number>;
    throw line ? syntaxError(name, { line, column }, message.split("\n")[0]!.replace(/^.*?: /, "")) : error;
  }
}

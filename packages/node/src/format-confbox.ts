import { isExactNumber } from "@signalconf/core";
import type * as Json5 from "confbox/json5";
import type * as Toml from "confbox/toml";
import { lazy } from "./lazy.ts";
import type { Parsed } from "./parsed.ts";
import { syntaxError } from "./text-file.ts";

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
    return { values: exact === text ? values : parseJSON5(exact) };
  } catch (error) {
    const {
      lineNumber: line,
      columnNumber: column,
      message,
    } = error as Error & Record<`${"line" | "column"}Number`, number>;
    throw line ? syntaxError(name, { line, column }, message.replace(/^JSON5: | at \d+:\d+$/g, "")) : error;
  }
}

export function parseTomlFile(text: string, name: string): Parsed {
  try {
    return { values: lazy<typeof Toml>("confbox/toml").parseTOML(text) };
  } catch (error) {
    const { line, column, message } = error as Error & Record<"line" | "column", number>;
    throw line ? syntaxError(name, { line, column }, message.split("\n")[0]!.replace(/^.*?: /, "")) : error;
  }
}

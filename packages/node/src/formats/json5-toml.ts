import { isExactNumber } from "@signalconf/core";
import type * as Json5 from "confbox/json5";
import type * as Toml from "confbox/toml";
import { lazy } from "../files/lazy.ts";
import { syntaxErrorIn } from "../files/line-finder.ts";
import { type Doubt, isLongInteger, TOO_LONG } from "./doubts.ts";
import { LITERAL_TOKEN, literalKeys, offsetsIn, repeatedKeys, TOML_TEXT, tomlKeys } from "./key-offsets.ts";
import { type Parsed, typedTexts } from "./parsed.ts";

/** Quotes a number that would lose digits, so that it stays text as it does in JSON. */
function quoteInexact(token: string, digits: string, offset: number, doubts: Doubt[]): string {
  const isLong = isLongInteger(digits);
  if (isLong) doubts.push({ offset, message: `this value ${TOO_LONG}` });
  const isDecimal = /^[-+]?((0|[1-9]\d*)(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(digits);
  return isLong || (isDecimal && !isExactNumber(digits)) ? `"${digits}"` : token;
}

export function parseJson5File(text: string, name: string): Parsed {
  if (!text.replace(/\/\/.*|\/\*[^]*?\*\/|(\/\*[^]*)/g, "$1").trim()) return { values: undefined };
  const { parseJSON5 } = lazy<typeof Json5>("confbox/json5");
  let values: unknown;
  try {
    // The text as typed goes first, so that an error has the right column.
    values = parseJSON5(text);
  } catch (error) {
    const { lineNumber: line, columnNumber: column } = error as Record<string, number | undefined>;
    if (!line) throw error;
    const problem = "JSON5 cannot read this: put text in quotes, and check the commas and brackets";
    throw syntaxErrorIn(name, text, { line, column: column! }, problem);
  }
  const doubts = repeatedKeys(text);
  const exact = text.replace(LITERAL_TOKEN, (token, offset: number) =>
    quoteInexact(token, token, offset, doubts),
  );
  return {
    values: exact === text ? values : parseJSON5(exact),
    texts: typedTexts(exact, LITERAL_TOKEN, parseJSON5),
    doubts,
    offsetOf: offsetsIn(() => literalKeys(text)),
  };
}

const TOML_TOKEN = new RegExp(
  `${TOML_TEXT}|\\d{4}-\\d\\d-\\d\\d \\d\\d:[\\w:.+-]+|[\\w:.+-]+(?:[ \\t]*=)?`,
  "g",
);
const TOML_DATE = /^(\d{4}-\d\d-\d\d|(\d{4}-\d\d-\d\d[T ])?\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[-+]\d\d:\d\d)?)$/i;

function isRealDate(token: string): boolean {
  const day = /^\d{4}-\d\d-\d\d/.exec(token)?.[0];
  const time = token.slice(day ? day.length + 1 : 0);
  // `Date` makes March of February 30.
  const isRealDay = !day || !!new Date(day).toJSON()?.startsWith(day);
  return isRealDay && /^$|^([01]\d|2[0-3]):[0-5]\d(?!:(6[1-9]|[7-9]))/.test(time);
}

/** The parser would make a `Date` of a date, and round or refuse a long number. */
const quoteTomlLosses = (text: string, doubts: Doubt[]): string =>
  text.replace(TOML_TOKEN, (token, offset: number) => {
    if (/^\d+\.\d+[ \t]*=/.test(token))
      doubts.push({ offset, message: "the dot makes two nested keys of this number. Put it in quotes." });
    if (!TOML_DATE.test(token)) return quoteInexact(token, token.replaceAll("_", ""), offset, doubts);
    if (!isRealDate(token))
      doubts.push({ offset, message: "there is no such date or time. Correct it, or put it in quotes." });
    return `"${token}"`;
  });

export function parseTomlFile(text: string, name: string): Parsed {
  const { parseTOML } = lazy<typeof Toml>("confbox/toml");
  const doubts: Doubt[] = [];
  const exact = quoteTomlLosses(text, doubts);
  try {
    let values: unknown;
    try {
      values = parseTOML(exact);
    } catch (error) {
      // The text as typed gives the right column, unless it fails earlier, on what the quotes are for.
      const typed = failureOf(() => parseTOML(text));
      throw typed?.line === (error as TomlFailure).line ? typed : error;
    }
    const texts = typedTexts(exact, TOML_TOKEN, parseTOML);
    return { values, texts, doubts, offsetOf: offsetsIn(() => tomlKeys(text)) };
  } catch (error) {
    const { line, column, message } = error as TomlFailure;
    if (!line) throw error;
    const problem = message.split("\n")[0]!.includes("redefine")
      ? "this key or table is given twice: remove one, or join them"
      : /^\s*\[*\s*\$/.test(text.split("\n")[line - 1] ?? "")
        ? 'a TOML key that starts with $ needs quotes, as in ["$production"]'
        : String.raw`TOML cannot read this: write key = value, with text in quotes and \\ for a backslash`;
    throw syntaxErrorIn(name, text, { line, column }, problem);
  }
}

type TomlFailure = Error & Record<"line" | "column", number>;

function failureOf(parse: () => unknown): TomlFailure | undefined {
  try {
    parse();
    return undefined;
  } catch (error) {
    return error as TomlFailure;
  }
}

import { MAX_DEPTH, type Segments } from "@signalconf/core";
import { lineFinder } from "../files/line-finder.ts";
import { type Doubt, repeatedKey } from "./doubts.ts";
import { type OffsetFinder, offsetFinder } from "./parsed.ts";

/** Each key's dotted path and offset, for formats whose parsers keep no positions. Only messages rely on them. */
export type Keys = [path: string, offset: number][];

export const offsetsIn = (readKeys: () => Keys): OffsetFinder => offsetFinder(readKeys, (keys) => keys);

// A string or comment that is left open runs to the end, or else each later quote would be tried as its start.
const quoted = (mark: string): string => String.raw`${mark}[^${mark}\\]*(?:\\[^]?[^${mark}\\]*)*${mark}?`;

/** A comment, string, word or mark of JSON, JSON5 or JavaScript. */
export const LITERAL_TOKEN: RegExp = new RegExp(
  String.raw`//[^\r\n]*|/\*[^]*?(?:\*/|$)|${['"', "'", "`"].map(quoted).join("|")}|[^\s{}[\]:,/"'\x60]+|\S`,
  "g",
);

function unquote(key: string): string {
  const inner = /^["']/.test(key) ? key.slice(1, -1) : key;
  if (!inner.includes("\\")) return inner;
  try {
    return JSON.parse(`"${inner}"`) as string;
  } catch {
    return inner;
  }
}

/** Visits each key of the object literals in a text, with its path and whether its object has had it before. */
function visitKeys(text: string, visit: (path: Segments, offset: number, isRepeated: boolean) => void): void {
  const path: (string | number)[] = [];
  const seen: (Set<string> | undefined)[] = [];
  let awaitsKey = false;
  let key: { token: string; offset: number } | undefined;
  for (const { 0: token, index: offset } of text.matchAll(LITERAL_TOKEN)) {
    if (token.length > 1 && token.startsWith("/")) continue;
    const level = path.length - 1;
    const last = path[level];
    if (token === "{" || token === "[") {
      path.push(token === "[" ? 0 : "");
      seen[level + 1] = undefined;
    } else if (token === "}" || token === "]") path.pop();
    else if (token === "," && typeof last === "number") path[level] = last + 1;
    // What lies deeper is refused anyway, and its paths would cost their length each.
    else if (token === ":" && key && level < 2 * MAX_DEPTH) {
      const name = unquote(key.token);
      const keys = (seen[level] ??= new Set());
      path[level] = name;
      visit(path, key.offset, keys.has(name));
      keys.add(name);
    }
    key = awaitsKey ? { token, offset } : undefined;
    awaitsKey = (token === "{" || token === ",") && typeof path.at(-1) === "string";
    if (awaitsKey) path[path.length - 1] = "";
  }
}

/** The keys of the object literals in JSON5 or JavaScript. */
export function literalKeys(text: string): Keys {
  const keys: Keys = [];
  visitKeys(text, (path, offset) => keys.push([path.filter((segment) => segment !== "").join("."), offset]));
  return keys;
}

/** The keys that an object of JSON or JSON5 has twice. Their parsers keep the last, and say nothing. */
export function repeatedKeys(text: string): Doubt[] {
  const doubts: Doubt[] = [];
  visitKeys(text, (path, offset, isRepeated) => {
    // npm has made "//" the usual key of a comment.
    if (isRepeated && path.at(-1) !== "//") doubts.push(repeatedKey(path, offset));
  });
  return doubts;
}

/** Gives the file and line of each key of a text in JSON, JSON5 or JavaScript. */
export function literalLocator(name: string, text: string): (path: Segments) => string | undefined {
  const lineAt = lineFinder(name, text);
  const offsetOf = offsetsIn(() => literalKeys(text));
  return (path) => lineAt(offsetOf(path));
}

/** TOML's comments and strings. */
export const TOML_TEXT: string = String.raw`#[^\n]*|"""(?:\\[^]?|[^\\])*?(?:"{3,5}|(?![^]))|'''[^]*?(?:'{3,5}|(?![^]))|${quoted('"')}|'[^']*'?`;
const TOML_NAME = String.raw`(?:[\w-]+|"[^"\n]*"|'[^'\n]*')`;
const TOML_KEY = String.raw`${TOML_NAME}(?:[ \t]*\.[ \t]*${TOML_NAME})*`;
const TOML_LINE = new RegExp(
  String.raw`^[ \t]*(?:(\[\[?)[ \t]*(${TOML_KEY})[ \t]*\]\]?(?=[ \t]*(?:#|$))|(${TOML_KEY})[ \t]*=)|${TOML_TEXT}`,
  "gm",
);
const tomlPath = (key: string): string => key.match(new RegExp(TOML_NAME, "g"))!.map(unquote).join(".");

export function tomlKeys(text: string): Keys {
  const keys: Keys = [];
  const counts = new Map<string, number>();
  let table = "";
  for (const { 1: brackets, 2: header, 3: key, index } of text.matchAll(TOML_LINE)) {
    if (key) keys.push([(table && `${table}.`) + tomlPath(key), index]);
    if (!header) continue;
    table = tomlPath(header);
    if (brackets === "[[") {
      counts.set(table, (counts.get(table) ?? -1) + 1);
      table += `.${counts.get(table)}`;
    }
    keys.push([table, index]);
  }
  return keys;
}

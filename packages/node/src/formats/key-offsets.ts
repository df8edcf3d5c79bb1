import type { Segments } from "@signalconf/core";
import { lineFinder } from "../files/line-finder.ts";
import { type OffsetFinder, offsetFinder } from "./parsed.ts";

/** Each key's dotted path and offset, for formats whose parsers keep no positions. Only messages rely on them. */
export type Keys = [path: string, offset: number][];

export const offsetsIn = (readKeys: () => Keys): OffsetFinder => offsetFinder(readKeys, (keys) => keys);

const QUOTED = String.raw`"(?:\\[^]|[^"\\])*"`;
const LITERAL_TOKEN = new RegExp(
  String.raw`//.*|/\*[^]*?\*/|(${QUOTED}|'(?:\\[^]|[^'\\])*'|[\p{L}\d_$]+)(\s*:)?|\x60[^\x60]*\x60|[{}[\],]`,
  "gu",
);
const unquote = (key: string): string => key.trim().replace(/^(["'])(.*)\1$/s, "$2");

/** The keys of the object literals in JSON5 or JavaScript. */
export function literalKeys(text: string): Keys {
  const keys: Keys = [];
  const open: (string | number)[] = [];
  for (const { 0: token, 1: key, 2: colon, index } of text.matchAll(LITERAL_TOKEN)) {
    const last = open.at(-1);
    if (token === "{" || token === "[") open.push(token === "[" ? 0 : "");
    else if (token === "}" || token === "]") open.pop();
    else if (token === "," && last !== undefined)
      open[open.length - 1] = typeof last === "number" ? last + 1 : "";
    else if (colon && last === "") {
      open[open.length - 1] = unquote(key!);
      keys.push([open.filter((segment) => segment !== "").join("."), index]);
    }
  }
  return keys;
}

/** Gives the file and line of each key of a text in JSON, JSON5 or JavaScript. */
export function literalLocator(name: string, text: string): (path: Segments) => string | undefined {
  const lineAt = lineFinder(name, text);
  const offsetOf = offsetsIn(() => literalKeys(text));
  return (path) => lineAt(offsetOf(path));
}

/** TOML's comments and strings. */
export const TOML_TEXT: string = String.raw`#.*|"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|${QUOTED}|'[^']*'`;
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

import { isObject } from "@signalconf/core";
import type * as Jsonc from "jsonc-parser";
import { lazy } from "../files/lazy.ts";
import { readJson } from "./json-text.ts";
import { LITERAL_TOKEN } from "./key-offsets.ts";
import { type KeyEntry, offsetFinder, type Parsed, typedTexts } from "./parsed.ts";

const entriesOf = (node: Jsonc.Node): KeyEntry<Jsonc.Node>[] =>
  (node.children ?? []).map((item, index) =>
    item.type === "property"
      ? [item.children![0]!.value as string, item.offset, item.children![1]!]
      : [`${index}`, item.offset, item],
  );

/** Not confbox, which reads a broken file partly. */
const parse = (text: string, name: string, strict: boolean): Parsed => ({
  ...readJson(text, name, strict),
  offsetOf: offsetFinder(() => lazy<typeof Jsonc>("jsonc-parser").parseTree(text), entriesOf),
});

/** JSON, with comments and trailing commas allowed. */
export const parseJsonFile = (text: string, name: string): Parsed => ({
  ...parse(text, name, false),
  texts: typedTexts(text, LITERAL_TOKEN, (quoted) => readJson(quoted, name).values),
});

/** The deployed document, whose `$schema` is for editors. */
export function parseDocumentFile(text: string, name: string): Parsed {
  const parsed = parse(text, name, false);
  if (isObject(parsed.values)) delete parsed.values.$schema;
  return parsed;
}

/** A document that a browser will fetch as it is, and read as strict JSON. */
export const parseStrictFile = (text: string, name: string): Parsed => parse(text, name, true);

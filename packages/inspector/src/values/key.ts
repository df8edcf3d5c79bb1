import { kindOf, type Tree, withEdits } from "@signalconf/core";
import type { State } from "@signalconf/server";
import { isBlank } from "./hidden.ts";

export type Key = State["keys"][number];

/** Tells paths apart even where a key holds a dot. */
export const idOf = (path: string[]): string => JSON.stringify(path);

export const nameOf = (path: string[]): string => path.join(".");

export const isOverridden = ({ sources }: Key): boolean => sources.at(-1)?.source === "overrides";

/** The value that the key has without an override. */
export const valueBelow = ({ sources }: Key): unknown =>
  sources.findLast(({ source }) => source !== "overrides")?.value;

function treeOf(keys: Key[], valueOf: (key: Key) => unknown): Tree {
  const edits = keys.map((key) => ({ path: key.path, written: valueOf(key) }));
  return withEdits(
    {},
    edits.filter(({ written }) => written !== undefined),
  );
}

export const treeBelow = (keys: Key[]): Tree => treeOf(keys, valueBelow);

export const treeInEffect = (keys: Key[]): Tree => treeOf(keys, ({ value }) => value);

/** The kind of value to edit it as. A schema may allow a value of another kind than its default. */
export function kindToEdit({ type, value, schema }: Key): string {
  if (schema?.types) return "any";
  const declared = type === "any" ? (schema?.type?.replace("integer", "number") ?? type) : type;
  return isBlank(value) || kindOf(value) === declared ? declared : "any";
}

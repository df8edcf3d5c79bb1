import { kindOf, mergeTrees, type Tree, valueAt } from "@signalconf/core";
import { lineOf } from "./diff-lines.ts";
import { idOf, type Key, treeBelow, treeInEffect, valueBelow } from "./key.ts";
import type { DiffLine } from "./text.ts";

const isObject = (value: unknown): value is Tree => value != null && kindOf(value) === "object";

/**
 * From the value in effect at each edited path to the one that `overrides` will give it.
 * After another person's save, a path may have become a group of keys, or lie inside a key.
 */
export function editLines(paths: string[][], keys: Key[], overrides: Tree): DiffLine[] {
  const keysById = new Map(keys.map((key) => [idOf(key.path), key]));
  const keyAround = (path: string[]): Key | undefined =>
    path.map((_, index) => keysById.get(idOf(path.slice(0, index + 1)))).find(Boolean);
  const lines = new Map<string, DiffLine>();
  for (const edited of paths) {
    const key = keyAround(edited);
    const path = key?.path ?? edited;
    const before = key ? key.value : valueAt(treeInEffect(keys), path);
    const below = key ? valueBelow(key) : valueAt(treeBelow(keys), path);
    const override = valueAt(overrides, path);
    // An object does not replace the one below it, whose other keys stay in effect.
    const written = isObject(below) && isObject(override) ? mergeTrees(below, override) : override;
    const line =
      override === undefined
        ? lineOf({ kind: "removed", path, before, written: below })
        : lineOf({ kind: "changed", path, before, written });
    lines.set(idOf(path), line);
  }
  return [...lines.values()].sort((a, b) => a.name.localeCompare(b.name));
}

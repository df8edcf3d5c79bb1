import { createDefu } from "defu";
import { convert } from "./convert.ts";
import type { ConfigIssue } from "./error.ts";
import { itemType } from "./expected.ts";
import { splitKey, valueAt } from "./path.ts";
import type { MergeRules } from "./source.ts";
import { child, isArray, isObject, isTree, keysOf, kindOf, MAX_DEPTH, type Tree } from "./tree.ts";

/**
 * What a layer does to a value: nothing, merge into it by key, or replace it. Replacements are boxed because
 * defu by itself ignores `null`, joins arrays and skips a key named `constructor`.
 */
type Patch = undefined | { [key: string]: Patch } | [replacement: unknown, key?: string];

const merge = createDefu((target, key, patch: Patch) => {
  if (isArray(patch)) (target as Tree)[patch[1] ?? (key as string)] = patch[0];
  return isArray(patch);
}) as (patch: Patch, below: unknown) => Tree;

export const applyPatch = (below: unknown, patch: Patch): unknown =>
  !patch ? below : isArray(patch) ? patch[0] : merge(patch, below);

/** Reads a layer against what lies below it: dotted keys become paths, and text the kind that `types` has. */
export function toPatch(
  base: Tree,
  layer: Tree,
  source: MergeRules,
  types?: Tree,
  report?: (issue: ConfigIssue) => void,
): Patch {
  /** With `isPaths`, `value` is not a value of the layer but the remainders of its dotted keys. */
  function read(below: unknown, value: unknown, type: unknown, path: string[], isPaths?: boolean): Patch {
    const refuse = (expected: string): undefined =>
      void report?.({
        path: path.join("."),
        message: `expected ${expected}`,
        source: source.locate?.(path) ?? source.name,
      });
    if (path.length > MAX_DEPTH) return refuse(`at most ${MAX_DEPTH} levels`);
    if (typeof value === "string") {
      if (type == null || source.keepText) return [value];
      value = convert(value, type);
    }
    if (value === undefined) return;

    const keys = isTree(value) ? keysOf(value).filter((key) => value[key] !== undefined) : [];
    const isList = isPaths
      ? keys.every((key) => /^\d+(\.|$)/.test(key)) &&
        (isArray(below) || (!isObject(below) && keys.some((key) => /^0(\.|$)/.test(key))))
      : isArray(value);
    const kind = kindOf(type);
    if (type != null && value !== null && kind !== (isList ? "array" : kindOf(value)))
      return refuse(
        `${isTree(type) ? "an" : "a"} ${kind}, got ${isTree(value) ? `an ${kindOf(value)}` : JSON.stringify(value).slice(0, 80)}`,
      );
    if (!isTree(value)) return [value];

    const merges = !isList && isObject(below);
    const under = merges ? below : { ...(isList && isPaths && isArray(below) && below) };
    const items = isArray(type) ? itemType(type) : undefined;
    const patch = Object.create(null) as Record<string, Patch>;
    const current = (key: string): unknown => applyPatch(child(under, key), patch[key]);
    const readKey = (key: string, from: unknown, next: unknown, nextIsPaths?: boolean): Patch =>
      read(from, next, isList ? items : child(type, key), [...path, key], nextIsPaths);

    // Paths are written after plain keys, one level at a time, which puts shorter paths first.
    const paths = new Map<string, Tree>();
    for (const key of keys) {
      const parts = !source.keepDots && splitKey(key);
      const from = child(under, key);
      if (
        parts &&
        (isPaths || !path.length || (from === undefined && valueAt(under, key.split(".")) !== undefined))
      ) {
        if (!paths.has(parts[1])) paths.set(parts[1], Object.create(null) as Tree);
        paths.get(parts[1])![parts[2]] = value[key];
      } else patch[key] = readKey(key, from, value[key]);
    }
    paths.forEach((rest, key) => {
      const from = current(key);
      patch[key] = [applyPatch(from, readKey(key, from, rest, true))];
    });
    if ("constructor" in patch) patch["\0"] = [current("constructor"), "constructor"];

    if (merges) return patch;
    const result = merge(patch, under);
    if (!isList) return [result];
    const list = Object.assign([], result);
    return keysOf(list).length === list.length ? [list] : refuse("an array with no gap in its indexes");
  }
  return read(base, layer, types, []);
}

import { convert } from "./convert.ts";
import type { ConfigIssue } from "./error.ts";
import { ANY_KEY, itemType } from "./expected.ts";
import { splitKey, valueAt } from "./path.ts";
import type { MergeRules } from "./source.ts";
import { child, isArray, isObject, isTree, keysOf, kindOf, MAX_DEPTH, type Tree } from "./tree.ts";

/**
 * Writes one layer over `base`: dotted keys become paths, and text the kind that `types` has.
 *
 * Not defu, which ignores `null` and skips a key named `constructor`. Working around both does not fit the byte budget.
 */
export function overlay(
  base: Tree,
  layer: Tree,
  source: MergeRules,
  types?: Tree,
  report?: (issue: ConfigIssue) => void,
): Tree {
  /** With `isPaths`, `value` is not a value of the layer but the remainders of its dotted keys. */
  function write(below: unknown, value: unknown, type: unknown, path: string[], isPaths?: boolean): unknown {
    const refuse = (expected: string): unknown => {
      report?.({
        path: path.join("."),
        message: `expected ${expected}`,
        source: source.locate?.(path) ?? source.name,
      });
      return below;
    };
    if (path.length > MAX_DEPTH) return refuse(`at most ${MAX_DEPTH} levels`);
    if (typeof value === "string") {
      if (type == null || source.keepText) return value;
      value = convert(value, type);
    }
    if (value === undefined) return below;

    const keys = isTree(value) ? keysOf(value).filter((key) => value[key] !== undefined) : [];
    const isList = isPaths
      ? keys.every((key) => /^\d+(\.|$)/.test(key)) &&
        (isArray(below) || (!isObject(below) && keys.some((key) => /^0(\.|$)/.test(key))))
      : isArray(value);
    const kind = kindOf(type);
    if (
      type != null &&
      value !== null &&
      kind !== (isList ? "array" : kindOf(value)) &&
      !source.loose?.(path)
    )
      return refuse(
        `${isTree(type) ? "an" : "a"} ${kind}${source.secret ? "" : `, got ${isTree(value) ? `an ${kindOf(value)}` : JSON.stringify(value).slice(0, 80)}`}`,
      );
    if (!isTree(value)) return value;

    const result = (
      isList ? (isPaths && isArray(below) ? [...below] : []) : { ...(isObject(below) && below) }
    ) as Tree;
    const items = isArray(type) ? itemType(type) : child(type, ANY_KEY);
    const set = (key: string, next: unknown, nextIsPaths?: boolean): void => {
      next = write(
        child(result, key),
        next,
        (isList ? null : child(type, key)) ?? items,
        [...path, key],
        nextIsPaths,
      );
      if (next !== undefined && key !== "__proto__") result[key] = next;
    };

    // Paths are written after plain keys, one level at a time, which puts shorter paths first.
    const paths = new Map<string, Tree>();
    for (const key of keys) {
      const parts = !source.keepDots && splitKey(key);
      if (
        parts &&
        (isPaths ||
          !path.length ||
          (child(below, key) === undefined && valueAt(below, key.split(".")) !== undefined))
      ) {
        if (!paths.has(parts[1])) paths.set(parts[1], Object.create(null) as Tree);
        paths.get(parts[1])![parts[2]] = value[key];
      } else set(key, value[key]);
    }
    paths.forEach((rest, key) => set(key, rest, true));

    return isList && keysOf(result).length !== result.length
      ? refuse("an array with no gap in its indexes")
      : result;
  }
  return write(base, layer, types, []) as Tree;
}

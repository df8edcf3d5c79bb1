import { splitKey } from "./path.ts";
import { child, isArray, isObject, isTree, settledKeys, type Tree } from "./tree.ts";

/** Where two values differ: `true` for the whole value, else by key. */
export type Changes = true | Map<string, Changes>;

/** Adds the places where `a` and `b` differ to `changes`. Gives `undefined` while there are none. */
export function diff(a: unknown, b: unknown, changes?: Changes): Changes | undefined {
  if (a === b || changes === true) return changes;
  if (!isTree(a) || !isTree(b) || (isArray(a) && a.length) !== (isArray(b) && b.length)) return true;
  const compare = (key: string): void => {
    const inner = diff(child(a, key), child(b, key), (changes as Map<string, Changes> | undefined)?.get(key));
    if (!inner) return;
    changes = ((changes as Map<string, Changes> | undefined) ?? new Map<string, Changes>()).set(key, inner);
    // A dotted key may be a path into its head.
    const parts = splitKey(key);
    if (parts) changes.set(parts[1], true);
  };
  // Counting shows that no key was removed, at a tenth of the cost of looking for each.
  let unmatched = settledKeys(a).length;
  for (const key in b)
    if (a[key] === b[key] && b[key] !== undefined) unmatched--;
    else {
      compare(key);
      if (Object.hasOwn(a, key)) unmatched--;
    }
  if (unmatched) for (const key in a) if (!Object.hasOwn(b, key)) compare(key);
  return changes;
}

/**
 * Grows `changes` to whole values wherever `layer` is more than nested objects: an array, text, `null` and a
 * dotted key all reach beyond the key that changed.
 */
export function widen(layer: unknown, changes: Changes): Changes {
  if (layer === undefined || changes === true) return changes;
  if (!isObject(layer)) return true;
  for (const key of settledKeys(layer)) {
    const parts = splitKey(key);
    const inner = changes.get(parts ? parts[1] : key);
    if (inner) changes.set(key, parts ? (changes.set(parts[1], true), true) : widen(layer[key], inner));
  }
  return changes;
}

/** The part of a layer that has a say in the changed places. */
export const pick = (layer: unknown, changes: Changes): Tree | undefined =>
  layer === undefined || changes === true
    ? (layer as Tree | undefined)
    : Object.fromEntries(
        [...changes].flatMap(([key, inner]) => {
          const value = pick(child(layer, key), inner);
          return value === undefined ? [] : [[key, value]];
        }),
      );

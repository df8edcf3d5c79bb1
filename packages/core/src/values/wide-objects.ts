// V8 keeps an object with many keys as a hash table, for which the usual ways to list and copy it are slow.
// These take the fastest way for either size.
import type { Tree } from "./tree.ts";

const MANY_KEYS = 128;
const keyLists = new WeakMap<object, string[]>();

export const currentKeys = (tree: object): string[] => keyLists.get(tree) ?? Object.keys(tree);

/** The keys of a tree that no longer changes. */
export function cachedKeys(tree: object): string[] {
  const keys = currentKeys(tree);
  if (keys.length > MANY_KEYS) keyLists.set(tree, keys);
  return keys;
}

/** The values of `tree`, in the order of its `keys`. */
export const valuesOf = (tree: Tree, keys: string[]): unknown[] =>
  keys.length > MANY_KEYS ? keys.map((key) => tree[key]) : Object.values(tree);

/** A shallow copy of an object that has these `keys`. */
export function copyOf(object: Tree, keys: string[]): Tree {
  if (keys.length <= MANY_KEYS) return { ...object };
  // With no prototype it is a hash table from the start.
  const copy = Object.create(null) as Tree;
  for (const key of keys) copy[key] = object[key];
  return Object.setPrototypeOf(copy, Object.prototype) as Tree;
}

/** A copy of an object that no longer changes, with other values at some of its keys. `undefined` removes a key. */
export function withEntries(object: Tree, entries: Iterable<[key: string, value: unknown]>): Tree {
  const keys = cachedKeys(object);
  const copy = copyOf(object, keys);
  let hasSameKeys = true;
  for (const [key, value] of entries) {
    hasSameKeys &&= value !== undefined && Object.hasOwn(object, key);
    if (value === undefined) delete copy[key];
    else if (key !== "__proto__") copy[key] = value;
  }
  if (hasSameKeys && keys.length > MANY_KEYS) keyLists.set(copy, keys);
  return copy;
}

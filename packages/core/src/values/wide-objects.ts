// V8 keeps an object with many keys as a hash table, for which the usual ways to list and copy it are slow.
// These take the fastest way for either size.
import type { Tree } from "./tree.ts";

const MANY_KEYS = 128;
const keyLists = new WeakMap<object, string[]>();
/** Only of the objects that `withEntries` has taken or made, which nothing changes afterwards. */
const valueLists = new WeakMap<object, unknown[]>();

export const currentKeys = (tree: object): string[] => keyLists.get(tree) ?? Object.keys(tree);

/** The keys of a tree that no longer changes. */
export function cachedKeys(tree: object): string[] {
  const keys = currentKeys(tree);
  if (keys.length > MANY_KEYS) keyLists.set(tree, keys);
  return keys;
}

/** The values of `tree`, in the order of its `keys`. */
export const valuesOf = (tree: Tree, keys: string[]): unknown[] =>
  keys.length > MANY_KEYS ? (valueLists.get(tree) ?? keys.map((key) => tree[key])) : Object.values(tree);

/** A shallow copy of an object that has these `keys`. */
export function copyOf(object: Tree, keys: string[]): Tree {
  if (keys.length <= MANY_KEYS) return { ...object };
  // With no prototype it is a hash table from the start.
  const copy = Object.create(null) as Tree;
  const values = valuesOf(object, keys);
  for (let index = 0; index < keys.length; index++) copy[keys[index]!] = values[index];
  return Object.setPrototypeOf(copy, Object.prototype) as Tree;
}

/** A copy of an object that no longer changes, with other values at some of its keys. `undefined` removes a key. */
export function withEntries(object: Tree, entries: ReadonlyMap<string, unknown>): Tree {
  const keys = cachedKeys(object);
  if (keys.length > MANY_KEYS) valueLists.set(object, valuesOf(object, keys));
  const copy = copyOf(object, keys);
  let hasSameKeys = true;
  for (const [key, value] of entries) {
    hasSameKeys &&= value !== undefined && Object.hasOwn(object, key);
    if (value === undefined) delete copy[key];
    else if (key !== "__proto__") copy[key] = value;
  }
  if (hasSameKeys && keys.length > MANY_KEYS) {
    keyLists.set(copy, keys);
    // Each entry costs a search of the keys.
    if (entries.size <= MANY_KEYS) {
      const values = [...valuesOf(object, keys)];
      for (const key of entries.keys()) values[keys.indexOf(key)] = copy[key];
      valueLists.set(copy, values);
    }
  }
  return copy;
}

/** An object or array of config values. */
export type Tree = Record<string, unknown>;

export const MAX_BYTES: number = 5 * 1024 * 1024;
export const MAX_DEPTH = 64;

export const isArray: (value: unknown) => value is unknown[] = Array.isArray;

/** Counts prototypes instead of comparing them, so that objects of another realm (jsdom, an iframe) pass. */
export function isObject(value: unknown): value is Tree {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export const isTree = (value: unknown): value is Tree => isArray(value) || isObject(value);

/** Whether `value` is one that JSON can hold, other than an object or array. */
export const isScalar = (value: unknown): boolean =>
  value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);

export const kindOf = (value: unknown): string => (isArray(value) ? "array" : typeof value);

export const isEmpty = (tree: object): boolean => Object.keys(tree).length === 0;

/** The only way to read a key: `toString`, `constructor` and an array's `length` are not config. */
export function child(tree: unknown, key: string | number): unknown {
  if (typeof tree !== "object" || tree === null || !Object.hasOwn(tree, key)) return undefined;
  // Asking every key whether it is enumerable would take several times as long.
  const mayBeHidden = key === "length" || key === "toJSON";
  return mayBeHidden && !Object.prototype.propertyIsEnumerable.call(tree, key)
    ? undefined
    : (tree as Tree)[key];
}

/** A copy of an object or array with each value mapped. An object loses `__proto__`, and keys that map to nothing. */
export function mapTree(tree: Tree, map: (value: unknown, key: string) => unknown): Tree {
  if (isArray(tree)) return Array.from(tree, (item, index) => map(item, `${index}`)) as unknown as Tree;
  const entries: [string, unknown][] = [];
  for (const key of Object.keys(tree)) {
    const value = map(tree[key], key);
    if (value !== undefined && key !== "__proto__") entries.push([key, value]);
  }
  return Object.fromEntries(entries);
}

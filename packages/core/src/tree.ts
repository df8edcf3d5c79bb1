/** An object or array of config values. */
export type Tree = Record<string, unknown>;

export const MAX_BYTES: number = 5 * 1024 * 1024;
export const MAX_DEPTH = 64;

export const isArray: (value: unknown) => value is unknown[] = Array.isArray;
export const keysOf: (value: object) => string[] = Object.keys;

const keyLists = new WeakMap<object, string[]>();

/** The keys of a tree that no longer changes. V8 sorts a large object's keys at each request, so a long list is kept. */
export function settledKeys(tree: object): string[] {
  const keys = keyLists.get(tree) ?? keysOf(tree);
  if (keys[128]) keyLists.set(tree, keys);
  return keys;
}

/** Counts prototypes instead of comparing them, so that objects of another realm (jsdom, an iframe) pass. */
export const isObject = (value: unknown): value is Tree =>
  typeof value === "object" && !!value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

export const isTree = (value: unknown): value is Tree => isArray(value) || isObject(value);

/** Whether `value` is one that JSON can hold, other than an object or array. */
export const isScalar = (value: unknown): boolean =>
  value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);

export const kindOf = (value: unknown): string => (isArray(value) ? "array" : typeof value);

/** The only way to read a key: `toString`, `constructor` and an array's `length` are not config. */
export const child = (tree: unknown, key: string | number): unknown =>
  typeof tree === "object" && tree && {}.propertyIsEnumerable.call(tree, key)
    ? (tree as Tree)[key]
    : undefined;

/** The keys that either value has. */
export const keysOfBoth = (a: unknown, b: unknown): string[] =>
  keysOf({ ...(isTree(a) && a), ...(isTree(b) && b) });

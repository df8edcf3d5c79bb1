import { child, isArray, isObject, keysOfBoth, kindOf } from "./tree.ts";

/** The key under which a sample holds the type of all its other keys, as a schema's record has. */
export const ANY_KEY = "\0";

/**
 * A sample value that stands for all items of a default array. `null`, which allows anything, marks the
 * places where the items disagree; `undefined` means that there are no items.
 */
export const itemType = (items: unknown[]): unknown => items.reduce(unify, undefined);

const unify = (a: unknown, b: unknown): unknown =>
  a === undefined || b === undefined
    ? (a ?? b)
    : a === null || b === null || kindOf(a) !== kindOf(b)
      ? null
      : isArray(a)
        ? a.concat(b)
        : isObject(a)
          ? Object.fromEntries(keysOfBoth(a, b).map((key) => [key, unify(child(a, key), child(b, key))]))
          : a;

// A type is a sample value: a default, or what a schema's type would look like. `null` allows anything.
import { child, isArray, isObject, kindOf, mapTree, type Tree } from "../values/tree.ts";

/** The key under which a type holds the type of all its other keys, as a schema's record has. */
export const ANY_KEY = "\0";

/** One type that stands for all `items`, with `null` where they disagree. `undefined` if there are none. */
export const commonType = (items: unknown[]): unknown => items.reduce(unify, undefined);

function unify(a: unknown, b: unknown): unknown {
  if (a === undefined || b === undefined) return a ?? b;
  if (a === null || b === null || kindOf(a) !== kindOf(b)) return null;
  if (isArray(a)) return a.concat(b);
  if (!isObject(a)) return a;
  const keys = Object.keys({ ...a, ...(b as Tree) });
  return Object.fromEntries(keys.map((key) => [key, unify(child(a, key), child(b, key))]));
}

/** Gives what is expected at each key of `type`. Every index of an array expects the same. */
export function childTypes(type: unknown): (key: string) => unknown {
  if (!isArray(type)) return (key) => child(type, key) ?? child(type, ANY_KEY);
  const itemType = commonType(type);
  return () => itemType;
}

/** The type of `value`, which shows its keys and kinds but no values. `undefined` is taken for an unset variable. */
export function shapeOf(value: unknown): unknown {
  if (isArray(value) || isObject(value)) return mapTree(value as Tree, shapeOf);
  if (typeof value === "number") return 0;
  if (typeof value === "boolean") return false;
  return typeof value === "string" || value === undefined ? "" : null;
}

const namedKeys = (type: Tree): string[] => Object.keys(type).filter((key) => key !== ANY_KEY);

/** Every path of `type` that ends in something other than a filled object. */
export const leafPaths = (type: Tree): string[][] =>
  namedKeys(type).flatMap((key) => {
    const inner = type[key];
    const isFilled = isObject(inner) && namedKeys(inner).length > 0;
    return isFilled ? leafPaths(inner).map((rest) => [key, ...rest]) : [[key]];
  });

import { similarKey } from "./env-names.ts";
import type { ConfigIssue } from "./error.ts";
import { ANY_KEY } from "./expected.ts";
import { child, isObject, keysOf, type Tree } from "./tree.ts";

/** The keys of `values` that `known` lacks. Anything may stand in an array, an empty object, a record or a `null`. */
export function unknownPaths(values: unknown, known: unknown, path: string[] = []): string[][] {
  if (!isObject(values) || !isObject(known) || (path.length && !keysOf(known).length) || ANY_KEY in known)
    return [];
  return keysOf(values).flatMap((key) =>
    child(known, key) === undefined
      ? [[...path, key]]
      : unknownPaths(values[key], known[key], [...path, key]),
  );
}

export function unknownKeyIssue(path: string[], known: Tree, source: string, remedy: string): ConfigIssue {
  const nearest = similarKey(known, path.join("."));
  return {
    path: path.join("."),
    message: `is not a known key${nearest ? ` (did you mean ${nearest}?)` : ""}: ${remedy}`,
    source,
  };
}

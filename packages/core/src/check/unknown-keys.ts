import { ANY_KEY } from "../merge/types.ts";
import type { ConfigIssue } from "../values/error.ts";
import { child, isEmpty, isObject, type Tree } from "../values/tree.ts";
import { MAX_SUGGESTIONS, similarKey } from "../variables/nearest-key.ts";

/** The keys of `values` that `known` lacks. Anything may stand in an array, an empty object, a record or a `null`. */
export function unknownPaths(values: unknown, known: unknown, path: string[] = []): string[][] {
  if (!isObject(values) || !isObject(known)) return [];
  const isOpen = ANY_KEY in known || (path.length > 0 && isEmpty(known));
  if (isOpen) return [];
  return Object.keys(values).flatMap((key) => {
    const inner = [...path, key];
    return child(known, key) === undefined ? [inner] : unknownPaths(values[key], known[key], inner);
  });
}

export function unknownKeyIssue(path: string[], known: Tree, source: string, remedy: string): ConfigIssue {
  const nearest = similarKey(known, path.join("."));
  return {
    path: path.join("."),
    message: `is not a known key${nearest ? ` (did you mean ${nearest}?)` : ""}: ${remedy}`,
    source,
  };
}

/** An issue for each of `paths`. Only the first few get a suggestion. */
export const unknownKeyIssues = (
  paths: string[][],
  known: Tree,
  sourceOf: (path: string[]) => string,
  remedy: string,
): ConfigIssue[] =>
  paths.map((path, index) =>
    unknownKeyIssue(path, index < MAX_SUGGESTIONS ? known : {}, sourceOf(path), remedy),
  );

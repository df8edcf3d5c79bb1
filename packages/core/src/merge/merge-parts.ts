import { ConfigError, isError } from "../values/error.ts";
import { type Segments, valueAt } from "../values/path.ts";
import { mapTree, type Tree } from "../values/tree.ts";
import { joinArrays } from "./join-arrays.ts";
import type { Fault, Part } from "./layer.ts";
import { mergeLayers } from "./merge-layers.ts";
import { withRulesOf } from "./rules-key.ts";

const withKeys = (part: Part, keep: (key: string) => boolean): Part => ({
  ...part,
  values: mapTree(part.values, (value, key) => (keep(key) ? value : undefined)),
});

/** The path of the array that a key such as `sizes.2` may index. */
const arrayOf = (key: string): Segments | undefined => /^(.+?)\.\d+(\.|$)/.exec(key)?.[1]!.split(".");

/** Several layers as one answer. */
export function mergeParts(
  given: readonly (Omit<Part, "values"> & { values: Tree | ConfigError })[],
): Tree | ConfigError {
  const failure = given.map(({ values }) => values).find(isError);
  if (failure) return failure;
  const parts = joinArrays(given as readonly Part[]);
  if (parts.length < 2) return parts[0]?.values ?? {};

  // An index into an array that none of these layers has must stay a path, since an earlier source may have it.
  const withoutIndexes = mergeLayers(parts.map((part) => withKeys(part, (key) => !arrayOf(key))));
  function staysPath(key: string): boolean {
    const array = arrayOf(key);
    return array !== undefined && valueAt(withoutIndexes, array) === undefined;
  }
  const faults: Fault[] = [];
  const mergeable = parts.map((part) => withKeys(part, (key) => !staysPath(key)));
  const merged = mergeLayers(mergeable, faults);
  const issues = faults.map(({ issue }) => issue);
  if (issues.length > 0) return new ConfigError("invalid", issues);
  const withPaths = parts.reduce((all, part) => ({ ...all, ...withKeys(part, staysPath).values }), merged);
  return withRulesOf(parts, withPaths);
}

import { mergeTrees } from "../merge/defu.ts";
import type { Layer } from "../merge/layer.ts";
import { RULES } from "../merge/rules-key.ts";
import type { Source } from "../sources/source.ts";
import { nest } from "../values/path.ts";
import { isObject, type Tree } from "../values/tree.ts";

function unsetPaths(values: Tree, isPath: boolean): string[][] {
  return Object.keys(values).flatMap((key) => {
    if (key === RULES) return [];
    const value = values[key];
    const inner = isObject(value) ? unsetPaths(value, false) : [];
    const head = isPath ? key.split(".") : [key];
    return value === undefined ? [head] : inner.map((rest) => [...head, ...rest]);
  });
}

/**
 * The keys that defaults name with `undefined`, which no merge keeps. Their type is text, since such a default is
 * mostly a variable that is not set.
 */
export const unsetKeys = (layers: readonly (Layer & Pick<Source, "unset">)[]): Tree =>
  layers
    .flatMap(({ unset, values = {}, keepDots }): Tree[] =>
      unset ? [unset()] : unsetPaths(values, !keepDots).map((path) => nest(path, "") as Tree),
    )
    .reduce(mergeTrees, {});

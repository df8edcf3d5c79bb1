import { joinArrays, type JoinedPart } from "../merge/join-arrays.ts";
import { type Layer, originOf, type Part } from "../merge/layer.ts";
import { mergeSteps } from "../merge/merge-layers.ts";
import type { SourceLayer } from "../sources/source.ts";
import { isEqual } from "../values/diff.ts";
import { type Segments, valueAt } from "../values/path.ts";
import { indexPaths, type PathIndex } from "../values/path-index.ts";
import { child, isObject, type Tree } from "../values/tree.ts";

/** One source's say on a path. */
export interface ExplainEntry {
  /** The source, as exactly as it is known: file and line, variable or URL. */
  source: string;
  /** The value at the path once this source was merged, converted. */
  value: unknown;
  /** True for the last source that set it. */
  won: boolean;
  /** The name of the rule, where one has set the value. */
  rule?: string;
}

const keyIndexes = new WeakMap<Tree, PathIndex<string>>();

/** The keys that have a value, each as the path that it spells. A layer's values never change. */
function keyIndexOf(values: Tree): PathIndex<string> {
  let index = keyIndexes.get(values);
  if (!index) {
    const keys = Object.keys(values).filter((key) => values[key] !== undefined);
    index = indexPaths(keys, (key) => key.split("."));
    keyIndexes.set(values, index);
  }
  return index;
}

/** Whether `values` set `path`, which they may do to the value that was there already. */
export function mentions(values: Tree, path: Segments): boolean {
  const keys = path.flatMap((key) => `${key}`.split("."));
  if (keyIndexOf(values)(keys)) return true;
  return keys.slice(1).some((_, index) => {
    const parent = child(values, keys.slice(0, index + 1).join("."));
    if (isObject(parent)) return mentions(parent, keys.slice(index + 1));
    return parent !== undefined && typeof parent !== "string";
  });
}

/** The file and line that gave the value at `path`, which for an item of a joined array may be a lower one. */
function originAmong(parts: readonly JoinedPart[], path: Segments): string | undefined {
  const position = parts.findLastIndex(({ values }) => mentions(values, path));
  const part = parts[position];
  const below = part?.pathBelow?.(path);
  return below ? originAmong(parts.slice(0, position), below) : part && originOf(part, path);
}

/** The `locate` of a source that is these layers. */
export function partLocator(parts: readonly Part[]): (path: Segments) => string | undefined {
  const joined = joinArrays(parts);
  return (path) => originAmong(joined, path);
}

/** A source that is several files shows as each of them. */
function partsOf(layer: SourceLayer): readonly Layer[] {
  if (!layer.values) return [];
  const parts = layer.parts?.() ?? [];
  if (parts.length < 2) return [layer];
  return joinArrays(parts).map((part, position, all) => ({
    ...part,
    locate(path) {
      const below = part.pathBelow?.(path);
      return below ? originAmong(all.slice(0, position), below) : part.locate?.(path);
    },
  }));
}

/** Merges `layers` once, and gives a function that lists those which set a path, lowest first. */
export function explainer(layers: readonly SourceLayer[]): (path: Segments) => ExplainEntry[] {
  const parts = layers.flatMap(partsOf);
  const steps = mergeSteps(parts);
  return (path) => {
    const entries: Omit<ExplainEntry, "won">[] = [];
    let before: unknown;
    for (const [position, part] of parts.entries()) {
      const value = valueAt(steps[position], path);
      const setsIt = !isEqual(before, value) || (value !== undefined && mentions(part.values!, path));
      if (setsIt)
        entries.push({ source: originOf(part, path), value, ...(part.rule && { rule: part.rule }) });
      before = value;
    }
    return entries.map((entry, index) => ({ ...entry, won: index === entries.length - 1 }));
  };
}

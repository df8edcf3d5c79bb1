import { type Layer, originOf } from "../merge/layer.ts";
import { mergeSteps } from "../merge/merge-layers.ts";
import type { SourceLayer } from "../sources/source.ts";
import { isEqual } from "../values/diff.ts";
import { type Segments, valueAt } from "../values/path.ts";
import { isObject, type Tree } from "../values/tree.ts";

/** One source's say on a path. */
export interface ExplainEntry {
  /** The source, as exactly as it is known: file and line, variable or URL. */
  source: string;
  /** The value at the path once this source was merged, converted. */
  value: unknown;
  /** True for the last source that set it. */
  won: boolean;
}

/** Whether `values` set `path`, which they may do to the value that was there already. */
export function mentions(values: Tree, path: Segments): boolean {
  const dotted = path.join(".");
  return Object.entries(values).some(([key, value]) => {
    if (value === undefined) return false;
    if (path.length === 0 || key === dotted || key.startsWith(`${dotted}.`)) return true;
    if (!dotted.startsWith(`${key}.`)) return false;
    if (isObject(value)) return mentions(value, dotted.slice(key.length + 1).split("."));
    return typeof value !== "string";
  });
}

/** A source that is several files shows as each of them. */
function partsOf(layer: SourceLayer): readonly Layer[] {
  if (!layer.values) return [];
  const parts = layer.parts?.() ?? [];
  return parts.length > 1 ? parts : [layer];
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
      if (setsIt) entries.push({ source: originOf(part, path), value });
      before = value;
    }
    return entries.map((entry, index) => ({ ...entry, won: index === entries.length - 1 }));
  };
}

import { diff } from "./changes.ts";
import { engineOf } from "./engine-of.ts";
import type { Engine } from "./engine.ts";
import { mergeLayers } from "./merge.ts";
import { type Path, type Segments, toSegments, valueAt } from "./path.ts";
import type { ConfigStore } from "./store.ts";
import { isObject, keysOf, type Tree } from "./tree.ts";
import type { PathOf } from "./types.ts";

/** One source's say on a path. */
export interface ExplainEntry {
  /** The source, as exactly as it is known: file and line, variable or URL. */
  source: string;
  /** The value at the path once this source was merged, converted. */
  value: unknown;
  /** True for the last source that set it. */
  won: boolean;
}

/** Lists the sources that set `path`, lowest first, and says which won. */
export function explain<T, const P extends Path>(store: ConfigStore<T>, path: PathOf<T, P>): ExplainEntry[] {
  return explainLayers(engineOf(store), toSegments(path));
}

/** `explain` for layers that may never have made a snapshot. */
export function explainLayers(
  engine: Pick<Engine, "sources" | "layers">,
  segments: Segments,
): ExplainEntry[] {
  const sources = engine.sources.flatMap((source, index) => {
    const values = engine.layers[index];
    const parts = values && source.parts?.();
    return !values ? [] : parts && parts.length > 1 ? parts : [{ ...source, values }];
  });
  const layers = sources.map(({ values }) => values);
  const entries: ExplainEntry[] = [];
  let before: unknown;
  layers.forEach((layer, index) => {
    const source = sources[index]!;
    const value = valueAt(mergeLayers(sources, layers.slice(0, index + 1)), segments);
    if (diff(before, value) || (value !== undefined && mentions(layer, segments)))
      entries.push({ source: source.locate?.(segments) ?? source.name, value, won: false });
    before = value;
  });
  return entries.map((entry, index) => ({ ...entry, won: index === entries.length - 1 }));
}

/** Whether a layer sets `path`, which it may do to the value that was there already. */
export function mentions(layer: Tree, path: Segments): boolean {
  const dotted = path.join(".");
  return keysOf(layer).some((key) => {
    const value = layer[key];
    if (value === undefined) return false;
    if (key === dotted || key.startsWith(`${dotted}.`) || !path.length) return true;
    if (!dotted.startsWith(`${key}.`)) return false;
    return isObject(value)
      ? mentions(value, dotted.slice(key.length + 1).split("."))
      : typeof value !== "string";
  });
}

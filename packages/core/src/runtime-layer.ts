import type { Engine } from "./engine.ts";
import { mergeLayers } from "./merge.ts";
import { splitKey } from "./path.ts";
import { child, isObject, keysOf, type Tree } from "./tree.ts";

/**
 * One document that takes a browser from the sources in its bundle to this engine's result: the merged value of
 * every key that a source without `built` sets.
 */
export function runtimeLayer({ sources, layers }: Pick<Engine, "sources" | "layers">): Tree {
  const deployed = layers.filter((layer, index) => layer && !sources[index]!.built);
  return mentioned(mergeLayers(sources, layers), deployed) as Tree;
}

function mentioned(merged: unknown, layers: unknown[]): unknown {
  if (!isObject(merged) || !layers.every(isObject)) return merged;
  const byKey = new Map<string, unknown[]>();
  const add = (key: string, value: unknown): unknown => byKey.set(key, [...(byKey.get(key) ?? []), value]);
  for (const layer of layers)
    for (const key of keysOf(layer)) {
      const parts = splitKey(key);
      if (layer[key] === undefined) continue;
      if (parts && child(merged, key) === undefined) add(parts[1], { [parts[2]]: layer[key] });
      else add(key, layer[key]);
    }
  return Object.fromEntries(
    [...byKey].flatMap(([key, inner]) =>
      child(merged, key) === undefined ? [] : [[key, mentioned(merged[key], inner)]],
    ),
  );
}

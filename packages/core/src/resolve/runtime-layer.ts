import { convertText } from "../merge/convert-text.ts";
import { mergeLayers } from "../merge/merge-layers.ts";
import { rulesPosition, withRulesOf } from "../merge/rules-key.ts";
import type { SourceLayer } from "../sources/source.ts";
import { splitKey } from "../values/path.ts";
import { child, isObject, type Tree } from "../values/tree.ts";

/** The part of `merged` that one of `raw` sets. */
export function partSetBy(merged: unknown, raw: unknown[]): unknown {
  if (!isObject(merged)) return merged;
  // JSON text sets only the keys that it names, as an object does.
  const given = raw.map((value) => (typeof value === "string" ? convertText(value, merged) : value));
  if (!given.every(isObject)) return merged;
  const byKey = new Map<string, unknown[]>();
  for (const [written, value] of given.flatMap((values) => Object.entries(values))) {
    const parts = child(merged, written) === undefined ? splitKey(written) : undefined;
    const key = parts?.head ?? written;
    if (value === undefined || child(merged, key) === undefined) continue;
    const inner = byKey.get(key) ?? [];
    inner.push(parts ? { [parts.rest]: value } : value);
    byKey.set(key, inner);
  }
  return Object.fromEntries([...byKey].map(([key, inner]) => [key, partSetBy(merged[key], inner)]));
}

/**
 * One document that takes a browser from the sources in its bundle to the result of `layers`: the merged value of
 * every key that a layer without `built` sets, and the rules if such a layer gives them.
 */
export function runtimeLayer(layers: readonly SourceLayer[], merged: Tree = mergeLayers(layers)): Tree {
  const deployed = layers.filter(({ values, built }) => values && !built).map(({ values }) => values);
  const values = partSetBy(merged, deployed) as Tree;
  return layers[rulesPosition(layers)]?.built ? values : withRulesOf(layers, values);
}

import type { Tree } from "../values/tree.ts";
import { mergeTrees } from "./defu.ts";
import type { Fault, Layer } from "./layer.ts";
import { mergeLayer } from "./merge-layer.ts";

/** The merged values after each layer, lowest first. A key's type is that of the first typed layer that has it. */
export function mergeSteps(layers: readonly Layer[], faults: Fault[] = []): Tree[] {
  let merged: Tree = {};
  let types: Tree | undefined;
  return layers.map((layer, position) => {
    if (!layer.values) return merged;
    const expected = layer.schemaTypes?.complete(types) ?? types;
    merged = mergeLayer(merged, layer, expected, (issue) => faults.push({ issue, position }));
    const typesMore = !layer.untyped && position < layers.length - 1;
    if (typesMore) types = types ? mergeTrees(merged, types) : merged;
    return merged;
  });
}

/** Merges layers from scratch. A value that does not fit is left out, and added to `faults`. */
export const mergeLayers = (layers: readonly Layer[], faults?: Fault[]): Tree =>
  mergeSteps(layers, faults).at(-1) ?? {};

import type { ConfigIssue } from "./error.ts";
import { overlay } from "./overlay.ts";
import type { Layers, MergeRules } from "./source.ts";
import type { Tree } from "./tree.ts";

/** Takes an issue and the position of the source that caused it. */
export type Report = (issue: ConfigIssue, source: number) => void;

/** `top` over `base`, with nothing converted or checked. */
export const mergePlain = (base: Tree, top: Tree): Tree => overlay(base, top, { name: "", keepDots: true });

/** Merges layers from scratch, left to right. A key's type is that of the first typed layer that has it. */
export function mergeLayers(sources: readonly MergeRules[], layers: Layers, report?: Report): Tree {
  let merged: Tree = {};
  let types: Tree | undefined;
  layers.forEach((layer, index) => {
    if (!layer) return;
    const source = sources[index]!;
    merged = overlay(merged, layer, source, source.types?.(types) ?? types, (issue) =>
      report?.(issue, index),
    );
    if (!source.untyped && index + 1 < layers.length) types = types ? mergePlain(merged, types) : merged;
  });
  return merged;
}

import type { Tree } from "../values/tree.ts";
import type { Layer } from "./layer.ts";

/** The key of a layer's list of rules. It is not config, so the merge leaves it out. */
export const RULES = "$rules";

/** The position of the layer that gives the rules, which is the highest that has the key, or -1. */
export const rulesPosition = (layers: readonly Layer[]): number =>
  layers.findLastIndex(({ values }) => values?.[RULES] !== undefined);

/** `merged` with the rules that `layers` give, for whoever passes it on as a layer or a document. */
export function withRulesOf(layers: readonly Layer[], merged: Tree): Tree {
  const giver = layers[rulesPosition(layers)];
  return giver ? { ...merged, [RULES]: giver.values![RULES] } : merged;
}

import { RULES, rulesPosition } from "../merge/rules-key.ts";
import { type Outcome, rulesInEffect } from "../rules/outcome.ts";
import type { SourceLayer } from "../sources/source.ts";

/** The layers of `outcome` as browsers are told of them: with the rules that count here, or with none. */
export function servedLayers(outcome: Outcome, withRules: boolean): SourceLayer[] {
  const giver = outcome.layers[rulesPosition(outcome.layers)];
  return outcome.layers.map((layer) => {
    if (layer.values?.[RULES] === undefined) return layer;
    const values = { ...layer.values };
    if (!withRules) delete values[RULES];
    // A browser knows no last good form of a refused rule, and might drop the whole document for it.
    else if (layer === giver && outcome.rules) values[RULES] = rulesInEffect(outcome);
    return { ...layer, values };
  });
}

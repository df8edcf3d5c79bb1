import { onChange, runtimeLayer, servedLayers, type Store, warnOnce } from "@signalconf/core";
import { unknownKeysWarning } from "../deploy/unknown-warning.ts";

/** Computes once for each set of layers, not for each request. */
export function perChange(store: Store, compute: () => string): () => string {
  const text = store.derive(() => store.resolved.value && compute());
  return () => text.peek() ?? compute();
}

/** Gives the text of the document: all that the server adds to the values in the bundle, with or without `$rules`. */
export function documentText(store: Store): (withRules: boolean) => string {
  function textOf(withRules: boolean): string {
    const resolved = store.resolved.peek();
    return JSON.stringify(runtimeLayer(resolved ? servedLayers(resolved, withRules) : []));
  }
  const whole = perChange(store, () => textOf(true));
  const plain = perChange(store, () => textOf(false));
  return (withRules) => (withRules ? whole() : plain());
}

/** Names the unknown keys of each document, now and whenever its values change. */
export function warnOfUnknownKeys(store: Store): void {
  const seen: unknown[] = [];
  function look(): void {
    const layers = store.resolved.peek()?.layers ?? [];
    const others = layers.filter(({ built }) => built);
    for (const [position, layer] of layers.entries()) {
      if (layer.optional === undefined || seen[position] === layer.values) continue;
      seen[position] = layer.values;
      const warning = unknownKeysWarning(layer, others, store.check?.checks ?? {});
      if (warning) warnOnce(warning);
    }
  }
  look();
  onChange(store.resolved, look);
}

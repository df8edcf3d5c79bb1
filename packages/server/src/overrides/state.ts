import {
  type ExplainEntry,
  explainer,
  isScalar,
  kindOf,
  leafPaths,
  mergeLayers,
  mergeTrees,
  type Tree,
  valueAt,
} from "@signalconf/core";
import { schemaLookup } from "@signalconf/node";
import type { Broadcast } from "./broadcast.ts";
import type { Overrides } from "./overrides.ts";

/** What the inspector and the CLI show. */
export interface State {
  version: number;
  overrides: Tree;
  clients: number;
  /** Why the newest input is not in effect, if it is not. */
  error: string | null;
  /** `value` is before any schema, as it is written. For a key that no source sets it is the schema's default, if any. */
  keys: { path: string[]; type: string; value?: unknown; sources: ExplainEntry[] }[];
}

export function stateReader(overrides: Overrides, broadcast: Broadcast): () => Promise<State> {
  function keys(): State["keys"] {
    const store = overrides.store();
    const { layers, merged, snapshot } = store.resolved.peek()!;
    const defaults = mergeLayers(layers.slice(0, 1));
    const types = store.check?.schemaTypes?.complete(defaults) ?? defaults;
    const explainPath = explainer(layers);
    const schemaAt = schemaLookup(store.check?.checks?.schema);
    return leafPaths(mergeTrees(types, merged)).map((path) => {
      const sample = valueAt(types, path) ?? null;
      const written = valueAt(merged, path);
      const given = valueAt(snapshot, path);
      // Not every library states its defaults in a JSON Schema.
      const own = schemaAt(path)?.default ?? (written === undefined && isScalar(given) ? given : undefined);
      const sources = explainPath(path);
      if (own !== undefined && valueAt(defaults, path) === undefined)
        sources.unshift({ source: "the schema", value: own, won: !sources[0] });
      return {
        path,
        type: sample === null ? "any" : kindOf(sample),
        value: written === undefined ? own : written,
        sources,
      };
    });
  }

  return async () => {
    const { version, values } = await overrides.sync();
    const error = overrides.store().status.peek().error?.message ?? null;
    return { version, overrides: values, clients: broadcast.count(), error, keys: keys() };
  };
}

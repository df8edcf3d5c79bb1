import {
  type ExplainEntry,
  explainer,
  isScalar,
  kindOf,
  leafPaths,
  mergeLayers,
  mergeTrees,
  type Resolved,
  type Store,
  type Tree,
  valueAt,
} from "@signalconf/core";
import { schemaLookup } from "@signalconf/node";
import type { Broadcast } from "./broadcast.ts";
import { letOthersRun } from "./let-others-run.ts";
import type { Overrides } from "./overrides.ts";

/** What the inspector and the CLI show. */
export interface State {
  version: number;
  overrides: Tree;
  clients: number;
  /** Set while the storage is unreachable, so that it may hold other overrides. */
  isStale?: true;
  /** Why the newest input is not in effect, if it is not. */
  error: string | null;
  /** The first of the stored overrides that this build leaves out, and how many there are. */
  refused: { keys: { path: string[]; reason: string }[]; count: number };
  /** `value` is before any schema, as it is written. For a key that no source sets it is the schema's default, if any. */
  keys: { path: string[]; type: string; value?: unknown; sources: ExplainEntry[] }[];
}

const MAX_REFUSED = 50;
const KEYS_AT_A_TIME = 200;

async function listKeys(
  { layers, merged, snapshot }: Resolved,
  check: Store["check"],
): Promise<State["keys"]> {
  const defaults = mergeLayers(layers.slice(0, 1));
  const types = check?.schemaTypes?.complete(defaults) ?? defaults;
  const schemaAt = schemaLookup(check?.checks?.schema);
  await letOthersRun();
  const explain = explainer(layers);
  await letOthersRun();

  function describe(path: string[]): State["keys"][number] {
    const sample = valueAt(types, path) ?? null;
    const written = valueAt(merged, path);
    const given = valueAt(snapshot, path);
    // Not every library states its defaults in a JSON Schema.
    const own = schemaAt(path)?.default ?? (written === undefined && isScalar(given) ? given : undefined);
    const sources = explain(path);
    if (own !== undefined && valueAt(defaults, path) === undefined)
      sources.unshift({ source: "the schema", value: own, won: sources.length === 0 });
    const type = sample === null ? "any" : kindOf(sample);
    return { path, type, value: written === undefined ? own : written, sources };
  }

  const keys: State["keys"] = [];
  for (const path of leafPaths(mergeTrees(types, merged))) {
    if (keys.length % KEYS_AT_A_TIME === 0) await letOthersRun();
    keys.push(describe(path));
  }
  return keys;
}

/** Gives a function that reads the state. An open inspector polls, so the keys are listed once for each result. */
export function stateReader(overrides: Overrides, broadcast: Broadcast): () => Promise<State> {
  const listed = new WeakMap<Resolved, Promise<State["keys"]>>();
  return async () => {
    const { version, values } = await overrides.sync();
    const store = overrides.store();
    const resolved = store.resolved.peek()!;
    if (!listed.has(resolved)) listed.set(resolved, listKeys(resolved, store.check));
    const refused = overrides.refused();
    return {
      version,
      overrides: values,
      clients: broadcast.count(),
      error: overrides.error()?.message ?? null,
      refused: {
        keys: refused.slice(0, MAX_REFUSED).map(({ path, issue }) => ({ path, reason: issue.message })),
        count: refused.length,
      },
      keys: await listed.get(resolved)!,
    };
  };
}

import {
  ANY_KEY,
  type ExplainEntry,
  explainer,
  isEmpty,
  isObject,
  isScalar,
  kindOf,
  leafPaths,
  mergeLayers,
  mergeTrees,
  type Resolved,
  type Store,
  valueAt,
} from "@signalconf/core";
import { schemaLookup } from "@signalconf/node";
import { letOthersRun } from "../overrides/let-others-run.ts";
import { factsLookup, type SchemaFacts } from "./schema-facts.ts";

/** One key, as the inspector and the CLI show it. */
export interface KeyState {
  path: string[];
  type: string;
  /** Before any schema, as it is written. For a key that no source sets it is the schema's default, if any. */
  value?: unknown;
  sources: ExplainEntry[];
  /** The rules that set it, unless they are paused or have ended. */
  rules: string[];
  schema?: SchemaFacts;
  /** The nearest object around it that takes any key. */
  record?: string[];
  /** Set if only servers have it. */
  isServerOnly?: true;
  /** Set if it has a value that is not told, since that may be a secret. */
  isHidden?: true;
}

const KEYS_AT_A_TIME = 200;

function recordAround(path: string[], types: unknown): string[] | undefined {
  const isOpen = (type: unknown): boolean => isObject(type) && (ANY_KEY in type || isEmpty(type));
  const parents = path.slice(1).map((_, index) => path.slice(0, index + 1));
  return parents.findLast((parent) => isOpen(valueAt(types, parent)));
}

export async function listKeys(
  { layers, merged, snapshot }: Pick<Resolved, "layers" | "merged" | "snapshot">,
  check: Omit<NonNullable<Store["check"]>, "run"> | undefined,
): Promise<KeyState[]> {
  const defaults = mergeLayers(layers.slice(0, 1));
  const types = check?.schemaTypes?.complete(defaults) ?? defaults;
  const schemaAt = schemaLookup(check?.checks?.schema);
  const factsAt = factsLookup(schemaAt([]));
  await letOthersRun();
  const explain = explainer(layers);
  await letOthersRun();

  function describe(path: string[]): KeyState {
    const sample = valueAt(types, path) ?? null;
    const written = valueAt(merged, path);
    const given = valueAt(snapshot, path);
    // Not every library states its defaults in a JSON Schema.
    const own = schemaAt(path)?.default ?? (written === undefined && isScalar(given) ? given : undefined);
    const sources = explain(path);
    if (own !== undefined && valueAt(defaults, path) === undefined)
      sources.unshift({ source: "the schema", value: own, won: sources.length === 0 });
    const type = sample === null ? "any" : kindOf(sample);
    return {
      path,
      type,
      value: written === undefined ? own : written,
      sources,
      rules: [],
      schema: factsAt(path),
      record: recordAround(path, types),
    };
  }

  const keys: KeyState[] = [];
  for (const path of leafPaths(mergeTrees(types, merged))) {
    if (keys.length % KEYS_AT_A_TIME === 0) await letOthersRun();
    keys.push(describe(path));
  }
  return keys;
}

import {
  type ExplainEntry,
  kindOf,
  leafPaths,
  mergeTrees,
  REDACTED,
  schemaTypesOf,
  valueAt,
} from "@signalconf/core";
import type { ServerState } from "../overrides/server-only/applied-server.ts";
import type { Backend } from "../overrides/server-only/backend.ts";
import { NAME } from "../overrides/stored-source.ts";
import { type KeyState, listKeys } from "./key-state.ts";

/** The server-only keys that are not sensitive, with values that are still to be hidden. */
async function keysOf(backend: Backend, values: ServerState["values"]): Promise<KeyState[]> {
  const { layers, checks, types } = backend;
  const check = { schemaTypes: schemaTypesOf(checks), checks: { schema: checks.serverSchema } };
  const keys = await listKeys({ layers, merged: mergeTrees(types, values), snapshot: {} }, check);
  return keys.filter(({ path }) => backend.isServerOnly(path) && !backend.isSensitive(path));
}

/** What lies under the override of `key`, without its value if that may be a secret. */
function entryBelow({ path, sources }: KeyState, { shown }: Backend): Omit<ExplainEntry, "won">[] {
  const last = sources.at(-1);
  if (!last) return [];
  // Without a source of its own, the key has the schema's default.
  const value = valueAt(shown, path) ?? last.value;
  const isShown = typeof value === "number" || typeof value === "boolean";
  return [{ source: last.source, value: isShown ? value : REDACTED }];
}

/** The server-only keys, as the inspector and the CLI show them. An override is the only text among their values. */
export async function listServerKeys({ backend, values }: ServerState): Promise<KeyState[]> {
  const listed = backend?.serverOnly.length ? await keysOf(backend, values) : [];
  const known = new Set(listed.map(({ path }) => JSON.stringify(path)));
  const unchecked = leafPaths(values)
    .filter((path) => !known.has(JSON.stringify(path)))
    .map((path): KeyState => ({ path, type: "any", sources: [], rules: [] }));

  return [...listed, ...unchecked].map((key) => {
    const override = valueAt(values, key.path);
    const entries = [
      ...(backend ? entryBelow(key, backend) : []),
      ...(override === undefined ? [] : [{ source: NAME, value: override }]),
    ];
    const sample = valueAt(backend?.types, key.path) ?? null;
    const isHidden = override === undefined && entries[0]?.value === REDACTED;
    return {
      ...key,
      type: sample === null ? "any" : kindOf(sample),
      value: isHidden ? undefined : entries.at(-1)?.value,
      sources: entries.map((entry) => ({ ...entry, won: entry === entries.at(-1) })),
      isServerOnly: true,
      ...(isHidden && { isHidden }),
    };
  });
}

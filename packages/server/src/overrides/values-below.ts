import { type DescribedSchema, overrideChanges, type Tree, withEdits } from "@signalconf/core";
import { schemaLookup } from "@signalconf/node";

/**
 * The part of `below` at each key that gains or loses its override, so that the history can tell what was in effect.
 * Where no source has the key, that was the default of `schema`.
 */
export function valuesBelow(older: Tree, newer: Tree, below: Tree, schema?: DescribedSchema): Tree {
  let schemaAt: ReturnType<typeof schemaLookup> | undefined;
  const defaultAt = (path: string[]): unknown => (schemaAt ??= schemaLookup(schema))(path)?.default;
  const edits = overrideChanges(older, newer, below)
    .filter(({ kind }) => kind !== "changed")
    .map(({ kind, path, before, written }) => ({ path, written: kind === "added" ? before : written }))
    .map(({ path, written }) => ({ path, written: written === undefined ? defaultAt(path) : written }))
    .filter(({ written }) => written !== undefined);
  return withEdits({}, edits);
}

import { overrideChanges, type Tree, withEdits } from "@signalconf/core";

/** The part of `below` at each key that gains or loses its override, so that the history can tell what was in effect. */
export function valuesBelow(older: Tree, newer: Tree, below: Tree): Tree {
  const edits = overrideChanges(older, newer, below)
    .filter(({ kind }) => kind !== "changed")
    .map(({ kind, path, before, written }) => ({ path, written: kind === "added" ? before : written }))
    .filter(({ written }) => written !== undefined);
  return withEdits({}, edits);
}

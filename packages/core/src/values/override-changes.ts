import { type Change, changesOf } from "./change-list.ts";
import { valueAt } from "./path.ts";
import { isEmpty, isObject, type Tree } from "./tree.ts";

/** A change of one override, from the value that was in effect to the one that is. */
export interface OverrideChange extends Change {
  /** Whether the key gains an override, gets another, or loses it. */
  kind: "added" | "changed" | "removed";
}

/** A removed group, key by key. */
function byKey(change: Change): Change[] {
  const { path, before, written } = change;
  if (written !== undefined || !isObject(before) || isEmpty(before)) return [change];
  return Object.entries(before).flatMap(([key, value]) =>
    byKey({ path: [...path, key], before: value, written }),
  );
}

/** What differs between two sets of overrides. Where one of them lacks a key, its value is that of `below`. */
export function overrideChanges(older: Tree, newer: Tree, below: Tree = {}): OverrideChange[] {
  return changesOf(older, newer)
    .flatMap(byKey)
    .map(({ path, before, written }) => {
      if (before === undefined) return { kind: "added", path, before: valueAt(below, path), written };
      if (written === undefined) return { kind: "removed", path, before, written: valueAt(below, path) };
      return { kind: "changed", path, before, written };
    });
}

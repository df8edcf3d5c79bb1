import { type Changes, diff } from "../values/diff.ts";
import { splitKey } from "../values/path.ts";
import { child, isObject, type Tree } from "../values/tree.ts";
import { cachedKeys } from "../values/wide-objects.ts";
import type { Layer } from "./layer.ts";

const dottedAmong = new WeakMap<string[], string[]>();

/** The versions of a wide object share one list of keys, so it is searched once. */
function dottedKeys(values: Tree): string[] {
  const keys = cachedKeys(values);
  const dotted = dottedAmong.get(keys) ?? keys.filter(splitKey);
  dottedAmong.set(keys, dotted);
  return dotted;
}

/** Adds `more` to `changes`. A dotted key may be a path into its head, which then counts as changed too. */
function add(changes: Changes | undefined, more: Changes): Changes {
  if (changes === true || more === true) return true;
  const all = changes ?? new Map<string, Changes>();
  for (const [key, inner] of more) {
    all.set(key, add(all.get(key), inner));
    const head = splitKey(key)?.head;
    if (head) all.set(head, true);
  }
  return all;
}

/**
 * Grows `changes` to whole values wherever `values` is more than nested objects: an array, text, `null` and a
 * dotted key all reach beyond the key that changed.
 */
function widen(changes: Changes, values: unknown): Changes {
  if (values === undefined || changes === true) return changes;
  if (!isObject(values)) return true;
  for (const key of dottedKeys(values)) {
    const { head } = splitKey(key)!;
    if (changes.has(head)) changes.set(head, true).set(key, true);
  }
  for (const [key, inner] of changes) changes.set(key, widen(inner, child(values, key)));
  return changes;
}

/** Grows `changes` to each whole object that gains a key, so that its keys get the order that a fresh start gives. */
function widenForNewKeys(changes: Changes, merged: unknown): Changes {
  if (changes === true) return true;
  for (const [key, inner] of changes) {
    if (child(merged, key) === undefined && !splitKey(key)) return true;
    changes.set(key, widenForNewKeys(inner, child(merged, key)));
  }
  return changes;
}

/** Layers, and what they merge to. */
export interface Merged {
  layers: readonly Layer[];
  merged: Tree;
}

/** The places of `last.merged` that must be merged again now that the layers are `layers`. */
export function changedPlaces(last: Merged, layers: readonly Layer[]): Changes {
  let changes: Changes = new Map();
  for (const [position, { values = {} }] of layers.entries()) {
    const found = diff(last.layers[position]?.values ?? {}, values);
    if (found) changes = add(changes, found);
  }
  // The new keys of a layer that is put on top come last in any case.
  if (layers.length === last.layers.length) changes = widenForNewKeys(changes, last.merged);
  for (const { values } of layers) changes = widen(changes, values);
  return changes;
}

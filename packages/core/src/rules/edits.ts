// A rule's values are converted and merged once. What that has set is kept as edits, which cost a visitor little.
import type { Layer } from "../merge/layer.ts";
import { pathOfKey } from "../merge/paths.ts";
import { partSetBy } from "../resolve/runtime-layer.ts";
import { changesOf, type Edit } from "../values/change-list.ts";
import { valueAt } from "../values/path.ts";
import { child, isArray, isObject, type Tree } from "../values/tree.ts";
import { withEntries } from "../values/wide-objects.ts";

/** What `layer` sets, with the values that it has in `merged`. A dotted key may lead into a list. */
export const editsOf = ({ values = {}, keepDots }: Layer, merged: Tree): Edit[] =>
  Object.entries(values).flatMap(([key, given]) => {
    const path = keepDots ? [key] : pathOfKey(key);
    return given === undefined ? [] : changesOf(undefined, partSetBy(valueAt(merged, path), [given]), path);
  });

/** A frozen `value` after `edits`, of which the later wins. It shares all that they leave alone. */
export function withEditsInOrder(value: unknown, edits: readonly Edit[], depth = 0): unknown {
  const byKey = new Map<string, Edit[]>();
  let base = value;
  for (const edit of edits) {
    const key = edit.path[depth];
    // The only object that is an edit is an empty one, and over another object it changes nothing.
    const mergesIn = isObject(edit.written) && (isObject(base) || byKey.size > 0);
    if (key !== undefined) {
      const group = byKey.get(key) ?? [];
      group.push(edit);
      byKey.set(key, group);
    } else if (!mergesIn) {
      base = Object.freeze(edit.written);
      byKey.clear();
    }
  }
  if (byKey.size === 0) return base;
  const entries = new Map<string, unknown>();
  for (const [key, inner] of byKey) entries.set(key, withEditsInOrder(child(base, key), inner, depth + 1));
  if (isArray(base)) return Object.freeze(Object.assign([...base], Object.fromEntries(entries)));
  return Object.freeze(withEntries(isObject(base) ? base : {}, entries));
}

// A rule's values are converted and merged once. What that has set is kept as edits, which cost a visitor little.
import { partSetBy } from "../resolve/runtime-layer.ts";
import { changesOf, type Edit } from "../values/change-list.ts";
import { child, isObject, type Tree } from "../values/tree.ts";
import { withEntries } from "../values/wide-objects.ts";

/** What a layer sets. */
export interface Edits {
  list: Edit[];
  /** Whether they give what the layer itself would, whatever other rules lie below it. */
  isExact: boolean;
}

/** These depend on what lies below: a key such as `sizes.1`, empty text, and a dotted key beside a `null`. */
function dependsOnBelow(values: Tree): boolean {
  const text = JSON.stringify(values);
  return /\.\d+(\.[^"]*)?\\?":|":" *"/.test(text) || (text.includes("null") && /\.[^"]*":/.test(text));
}

/** The edits of a layer with `values`, once that is in `merged`. */
export const editsOf = (values: Tree, merged: Tree): Edits => ({
  list: changesOf({}, partSetBy(merged, [values])),
  isExact: !dependsOnBelow(values),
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
  const object = isObject(base) ? base : {};
  const entries = new Map<string, unknown>();
  for (const [key, inner] of byKey) entries.set(key, withEditsInOrder(child(object, key), inner, depth + 1));
  return Object.freeze(withEntries(object, entries));
}

import type { Changes } from "../values/diff.ts";
import { share } from "../values/share.ts";
import { child, type Tree } from "../values/tree.ts";
import { withEntries } from "../values/wide-objects.ts";
import { changedPlaces, type Merged } from "./changed-places.ts";
import type { Fault, Layer } from "./layer.ts";
import { mergeLayers } from "./merge-layers.ts";

/** The part of `values` that has a say in the changed places. */
function partAt(values: unknown, changes: Changes): unknown {
  if (values === undefined || changes === true) return values;
  return Object.fromEntries([...changes].map(([key, inner]) => [key, partAt(child(values, key), inner)]));
}

/** `last` with the values of `part` at the changed places, frozen. All that stays equal keeps its identity. */
function withPart(last: unknown, part: unknown, changes: Changes): unknown {
  if (changes === true) return share(last, part);
  const entries = new Map<string, unknown>();
  for (const [key, inner] of changes) {
    const value = withPart(child(last, key), child(part, key), inner);
    if (value !== child(last, key)) entries.set(key, value);
  }
  return entries.size > 0 ? Object.freeze(withEntries(last as Tree, entries)) : last;
}

/** Gives what `mergeLayers` would, frozen, and where it may differ from `last`. Only those places are merged and checked. */
export function remerge(
  layers: readonly Layer[],
  last: Merged | undefined,
): { merged: Tree; changes: Changes; faults: Fault[] } {
  const changes = last ? changedPlaces(last, layers) : true;
  const parts = layers.map((layer) => ({ ...layer, values: partAt(layer.values, changes) as Tree }));
  const faults: Fault[] = [];
  const merged = withPart(last?.merged, mergeLayers(parts, faults), changes) as Tree;
  return { merged, changes, faults };
}

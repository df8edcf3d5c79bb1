import { type Changes, diff, pick, widen } from "./changes.ts";
import { mergeLayers, type Report } from "./merge.ts";
import type { Layers, MergeRules } from "./source.ts";
import { child, isArray, isObject, keysOf, settledKeys, type Tree } from "./tree.ts";

/**
 * The snapshot that follows `last` when its layers become `layers`, and where the two may differ.
 * Only the parts of the layers that lie at changed places are merged and checked.
 */
export function nextSnapshot(
  sources: readonly MergeRules[],
  last: Tree | null,
  lastLayers: Layers,
  layers: Layers,
  report: Report,
): [snapshot: Tree, changes: Changes] {
  let changes: Changes = last ? new Map() : true;
  layers.forEach((layer, index) => (changes = diff(lastLayers[index] ?? {}, layer ?? {}, changes)!));
  for (const layer of layers) changes = widen(layer, changes);
  const merged = mergeLayers(
    sources,
    layers.map((layer) => pick(layer, changes)),
    report,
  );
  return [share(last, merged, changes) as Tree, changes];
}

/** `next`, deeply frozen, reusing every subtree of `last` that is equal. Outside `changes`, `last` stands. */
export function share(last: unknown, next: unknown, changes: Changes = true): unknown {
  if (changes === true) {
    if (!diff(last, next)) return last;
    if (isArray(next)) return Object.freeze(next.map((item, index) => share(child(last, index), item)));
    if (!isObject(next)) return next;
  }
  let result: Tree | undefined = changes === true ? {} : undefined;
  for (const [key, inner] of changes === true
    ? keysOf(next as Tree).map((key) => [key, true] as const)
    : changes) {
    const value = share(child(last, key), child(next, key), inner);
    if (result || value !== child(last, key)) {
      result ??= copyOf(last as Tree);
      if (value === undefined) delete result[key];
      else result[key] = value;
    }
  }
  return result ? Object.freeze(result) : last;
}

/** Not a spread, which takes four times as long for a large object. */
function copyOf(tree: Tree): Tree {
  const copy: Tree = {};
  for (const key of settledKeys(tree)) copy[key] = tree[key];
  return copy;
}

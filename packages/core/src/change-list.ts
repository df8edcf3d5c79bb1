import { diff } from "./changes.ts";
import { valueAt } from "./path.ts";
import { isObject, type Tree } from "./tree.ts";

export interface Change {
  path: string[];
  written: unknown;
  before: unknown;
}

/** The places where `written` differs from `base`. */
export function changesOf(base: unknown, written: unknown, path: string[] = []): Change[] {
  if (!diff(base, written)) return [];
  if (!isObject(written) || !(isObject(base) || (base === undefined && Object.keys(written).length)))
    return [{ path, written, before: base }];
  return Object.keys({ ...base, ...written }).flatMap((key) =>
    changesOf(valueAt(base, [key]), valueAt(written, [key]), [...path, key]),
  );
}

/** A copy of `tree` with `value` at `path`. `undefined` removes the key, and the objects that it leaves empty. */
export const withValueAt = (tree: Tree, path: string[], value: unknown): Tree =>
  (replaced(tree, path, value) ?? {}) as Tree;

function replaced(tree: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const entries = Object.entries({
    ...(isObject(tree) && tree),
    [key]: replaced(valueAt(tree, [key]), rest, value),
  });
  const kept = entries.filter(([, inner]) => inner !== undefined);
  return kept.length ? Object.fromEntries(kept) : undefined;
}

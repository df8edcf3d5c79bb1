import { isEqual } from "./diff.ts";
import { child, isEmpty, isObject, type Tree } from "./tree.ts";

export interface Change {
  path: string[];
  written: unknown;
  before: unknown;
}

/** The places where `written` differs from `base`. An object that is new is listed key by key. */
export function changesOf(base: unknown, written: unknown, path: string[] = []): Change[] {
  if (isEqual(base, written)) return [];
  const goesByKey = isObject(written) && (isObject(base) || (base === undefined && !isEmpty(written)));
  if (!goesByKey) return [{ path, written, before: base }];
  return Object.keys({ ...(base as Tree), ...written }).flatMap((key) =>
    changesOf(child(base, key), child(written, key), [...path, key]),
  );
}

/** A copy of `tree` with `value` at `path`. `undefined` removes the key, and the objects that it leaves empty. */
export const withValueAt = (tree: Tree, path: string[], value: unknown): Tree =>
  (replaced(tree, path, value) ?? {}) as Tree;

function replaced(tree: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const entries = Object.entries({
    ...(isObject(tree) && tree),
    [key]: replaced(child(tree, key), rest, value),
  });
  const kept = entries.filter(([, inner]) => inner !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

import { type Changes, diff } from "./diff.ts";
import { child, isEmpty, isObject, type Tree } from "./tree.ts";
import { withEntries } from "./wide-objects.ts";

/** A value for one path. `undefined` removes the key. */
export interface Edit {
  path: string[];
  written: unknown;
}

export interface Change extends Edit {
  before: unknown;
}

function list(before: unknown, written: unknown, path: string[], changes: Changes | undefined): Change[] {
  if (!changes) return [];
  const goesByKey = isObject(written) && (isObject(before) || (before === undefined && !isEmpty(written)));
  if (!goesByKey) return [{ path, written, before }];
  const keys = changes === true ? Object.keys(written) : [...changes.keys()];
  return keys.flatMap((key) => {
    const [old, now] = [child(before, key), child(written, key)];
    return list(old, now, [...path, key], changes === true ? diff(old, now) : changes.get(key));
  });
}

/** The places where `written` differs from `base`. An object that is new is listed key by key. */
export const changesOf = (base: unknown, written: unknown, path: string[] = []): Change[] =>
  list(base, written, path, diff(base, written));

function edited(value: unknown, edits: Edit[], depth: number, dropsEmptied: boolean): unknown {
  const whole = edits.find(({ path }) => path.length === depth);
  if (whole) return whole.written;
  const byKey = new Map<string, Edit[]>();
  for (const edit of edits) {
    const group = byKey.get(edit.path[depth]!) ?? [];
    group.push(edit);
    byKey.set(edit.path[depth]!, group);
  }
  const object = isObject(value) ? value : {};
  const entries = [...byKey].map(([key, group]): [string, unknown] => [
    key,
    edited(child(object, key), group, depth + 1, dropsEmptied),
  ]);
  const copy = withEntries(object, new Map(entries));
  return dropsEmptied && isEmpty(copy) ? undefined : copy;
}

/** A copy of `tree` with edits whose paths do not overlap. It shares all that they leave alone. */
export const withEdits = (tree: Tree, edits: Edit[]): Tree => edited(tree, edits, 0, false) as Tree;

/** A copy of `tree` without these keys, and without the objects that this leaves empty. */
export function withoutPaths(tree: Tree, paths: string[][]): Tree {
  if (paths.length === 0) return tree;
  const removals = paths.map((path) => ({ path, written: undefined }));
  return (edited(tree, removals, 0, true) ?? {}) as Tree;
}

/** A copy of `tree` with `value` at `path`. `undefined` removes the key, and the objects that it leaves empty. */
export const withValueAt = (tree: Tree, path: string[], value: unknown): Tree =>
  (edited(tree, [{ path, written: value }], 0, true) ?? {}) as Tree;

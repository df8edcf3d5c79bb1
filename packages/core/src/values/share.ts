import { type Changes, diff, type SameTest } from "./diff.ts";
import { child, isObject, isTree, mapTree, type Tree } from "./tree.ts";
import { withEntries } from "./wide-objects.ts";

/** A copy of `next`, with what `copyChanged` gives for each key in `changes`, and the value of `last` for every other. */
export function rebuild(
  last: unknown,
  next: Tree,
  changes: Changes,
  copyChanged: (key: string, changes: Changes) => unknown,
): Tree {
  if (changes === true) return mapTree(next, (_, key) => copyChanged(key, true));
  const keepsKeys = isObject(last) && [...changes.keys()].every((key) => child(last, key) !== undefined);
  if (keepsKeys)
    return withEntries(last, new Map([...changes].map(([key, inner]) => [key, copyChanged(key, inner)])));
  return mapTree(next, (_, key) =>
    changes.has(key) ? copyChanged(key, changes.get(key)!) : child(last, key),
  );
}

/** A deeply frozen copy of `next` that reuses every subtree of `last` which is equal. */
export function share(last: unknown, next: unknown, isSame?: SameTest): unknown {
  const changes = diff(last, next, isSame);
  if (!changes) return last;
  if (!isTree(next)) return next;
  return Object.freeze(
    rebuild(last, next, changes, (key) => share(child(last, key), child(next, key), isSame)),
  );
}

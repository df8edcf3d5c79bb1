import { diff, type SameTest } from "./diff.ts";
import { child, isTree, mapTree } from "./tree.ts";

/** A deeply frozen copy of `next` that reuses every subtree of `last` which is equal. */
export function share(last: unknown, next: unknown, isSame?: SameTest): unknown {
  const changes = diff(last, next, isSame);
  if (!changes) return last;
  if (!isTree(next)) return next;
  const copy = mapTree(next, (value, key) => {
    const isChanged = changes === true || changes.has(key);
    return isChanged ? share(child(last, key), value, isSame) : child(last, key);
  });
  return Object.freeze(copy);
}

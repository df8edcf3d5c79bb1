import { splitKey } from "./path.ts";
import { child, isObject, keysOf, MAX_DEPTH, type Tree } from "./tree.ts";

/** JSON Merge Patch (RFC 7396): `null` removes a key. A top-level dotted key is a path, as in any layer. */
export function mergePatch(target: Tree, patch: Tree): Tree {
  const nested = (key: string): unknown => {
    const parts = splitKey(key);
    return parts ? { [parts[1]]: nested(parts[2]) } : { [key]: null };
  };
  const removals = keysOf(patch).filter(
    (key) => patch[key] === null && splitKey(key) && key.split(".").length <= MAX_DEPTH,
  );
  return [patch, ...removals.map(nested)].reduce((tree, each) => apply(tree, each, 0) ?? {}, target) as Tree;
}

/** An object that the patch leaves empty goes too, so that removing a key undoes setting it. */
function apply(target: unknown, patch: unknown, depth: number): unknown {
  // What is too deep is left for the merge to refuse.
  if (!isObject(patch) || depth > MAX_DEPTH) return patch ?? undefined;
  const entries = keysOf({ ...(isObject(target) && target), ...patch }).flatMap(
    (key): [string, unknown][] => {
      const before = isObject(target) ? child(target, key) : undefined;
      const value = Object.hasOwn(patch, key) ? apply(before, patch[key], depth + 1) : before;
      return value === undefined ? [] : [[key, value]];
    },
  );
  if (entries.length || !keysOf(patch).length) return Object.fromEntries(entries);
  return isObject(target) ? undefined : target;
}

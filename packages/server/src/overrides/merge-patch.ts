import { child, isEmpty, isObject, MAX_DEPTH, splitKey, type Tree } from "@signalconf/core";

function removalOf(key: string): Tree {
  const parts = splitKey(key);
  return parts ? { [parts.head]: removalOf(parts.rest) } : { [key]: null };
}

/** JSON Merge Patch (RFC 7396): `null` removes a key. A top-level dotted key is a path, as in any layer. */
export function mergePatch(target: Tree, patch: Tree): Tree {
  const removedPaths = Object.keys(patch).filter(
    (key) => patch[key] === null && splitKey(key) && key.split(".").length <= MAX_DEPTH,
  );
  const patches = [patch, ...removedPaths.map(removalOf)];
  return patches.reduce((tree, each) => (apply(tree, each, 0) ?? {}) as Tree, target);
}

/** An object that the patch leaves empty goes too, so that removing a key undoes setting it. */
function apply(target: unknown, patch: unknown, depth: number): unknown {
  // What is too deep is left for the merge to refuse.
  if (!isObject(patch) || depth > MAX_DEPTH) return patch ?? undefined;
  const base = isObject(target) ? target : {};
  const entries: [string, unknown][] = [];
  for (const key of Object.keys({ ...base, ...patch })) {
    const value = Object.hasOwn(patch, key) ? apply(child(base, key), patch[key], depth + 1) : base[key];
    if (value !== undefined) entries.push([key, value]);
  }
  if (entries.length > 0 || isEmpty(patch)) return Object.fromEntries(entries);
  return isObject(target) ? undefined : target;
}

import { mergeValues } from "../merge/defu.ts";
import { isServerOnly } from "../merge/server-keys.ts";
import { ANY_KEY } from "../merge/types.ts";
import { valueAt } from "../values/path.ts";
import { child, isEmpty, isObject, MAX_DEPTH, type Tree } from "../values/tree.ts";
import { keysLike, pathsNamed } from "./names.ts";
import type { EnvRules } from "./rules.ts";

/** Whether the object at a path takes keys that no default names. */
export type OpenTest = (path: string[]) => boolean;

const isOpenMap = (type: unknown): boolean => isObject(type) && (ANY_KEY in type || isEmpty(type));

/**
 * An empty object and a schema's record are open. `stages` are the known keys after each layer, so that a map stays
 * open once a document or another variable has put a key in it.
 */
export function openTest(stages: () => Tree[], publicKeys: Tree, rules: EnvRules): OpenTest {
  const { server } = rules;
  let known: Tree[] | undefined;
  return (path) => {
    const hidden = valueAt(server, path);
    if (isServerOnly(path, publicKeys, server)) return isOpenMap(hidden);
    // Beside server-only keys, a misspelt name would make a secret public.
    const isShared =
      isObject(hidden) && Object.keys(hidden).some((key) => isServerOnly([...path, key], publicKeys, server));
    known ??= stages();
    return !isShared && !rules.isShared?.(path) && known.some((stage) => isOpenMap(valueAt(stage, path)));
  };
}

/** The path that `levels` spell in an open map: keys that are there, and else new ones as they are written. */
function pathInside(map: unknown, [first, ...rest]: string[]): string[] | undefined {
  if (first === undefined) return [];
  const [key = first] = isObject(map) && !Object.hasOwn(map, first) ? keysLike(map, first) : [];
  const itemType = child(map, ANY_KEY);
  const inner = mergeValues(itemType, child(map, key));
  const [named] = isObject(inner) && rest.length > 0 ? pathsNamed(inner, rest.join("__")) : [];
  const isClosed = rest.length > 0 && isObject(itemType) && !isOpenMap(itemType);
  const below = named ?? (isClosed ? undefined : pathInside(inner, rest));
  return below && [key, ...below];
}

/** The paths of new keys in open maps that a variable's name, less its prefix, can mean. */
export function newPathsNamed(known: Tree, name: string, isOpen: OpenTest): string[][] {
  // With `__` between the levels, a new key may hold dots, as a host name does.
  const levels = name.split(name.includes("__") ? "__" : ".");
  if (levels.includes("") || levels.length > MAX_DEPTH) return [];
  for (let count = 1; count < levels.length; count++) {
    const paths = pathsNamed(known, levels.slice(0, count).join("__"))
      .filter((map) => map.length > 0 && isObject(valueAt(known, map)) && isOpen(map))
      .flatMap((map) => {
        const inside = pathInside(valueAt(known, map), levels.slice(count));
        return inside ? [[...map, ...inside]] : [];
      });
    if (paths.length > 0) return paths;
  }
  return [];
}

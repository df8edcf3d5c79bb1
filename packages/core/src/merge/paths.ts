import { splitKey, valueAt } from "../values/path.ts";
import { child, isArray, isObject, mapTree, MAX_DEPTH } from "../values/tree.ts";
import { childPlaces, type Place, readText } from "./convert.ts";

/** A value, and the way to where it belongs. */
export interface Write {
  path: string[];
  value: unknown;
}

/** `"a.b.c"` as three keys. It stops past the depth that is refused anyway. */
function pathOfKey(key: string): string[] {
  const path: string[] = [];
  let rest = key;
  for (let parts = splitKey(rest); parts && path.length <= MAX_DEPTH; parts = splitKey(rest)) {
    path.push(parts.head);
    rest = parts.rest;
  }
  return [...path, rest];
}

/** At the top of a layer every dotted key is a path. Further down, only one that spells a path which is there already. */
function isPath(key: string, below: unknown, place: Place): boolean {
  if (!splitKey(key)) return false;
  if (place.path.length === 0) return true;
  return child(below, key) === undefined && valueAt(below, key.split(".")) !== undefined;
}

/** Takes the keys that are paths out of `given`, which is to lie over `below`. */
export function splitPaths(
  given: unknown,
  below: unknown,
  place: Place,
): { plain: unknown; writes: Write[] } {
  // JSON text may hold dotted keys too.
  const object = isObject(below) && !place.rules.keepDots ? readText(given, place) : undefined;
  if (!isObject(object)) return { plain: given, writes: [] };

  const own: Write[] = [];
  const nested: Write[] = [];
  const placeOf = childPlaces(object, place);
  const plain = mapTree(object, (value, key) => {
    if (value !== undefined && isPath(key, below, place)) {
      own.push({ path: pathOfKey(key), value });
      return undefined;
    }
    if (!isObject(child(below, key))) return value;
    const inner = splitPaths(value, child(below, key), placeOf(key));
    for (const write of inner.writes) nested.push({ ...write, path: [key, ...write.path] });
    return inner.plain;
  });
  // A path wins over what is nested, wherever it stands among the keys.
  return { plain, writes: nested.concat(own) };
}

/** The writes by their first key, with that key taken off. Keys that end a path come first. */
export function groupByFirstKey(writes: Write[]): Map<string, Write[]> {
  const groups = new Map<string, Write[]>();
  for (const { path, value } of [...writes].sort(
    (a, b) => Number(a.path.length > 1) - Number(b.path.length > 1),
  )) {
    const group = groups.get(path[0]!) ?? [];
    group.push({ path: path.slice(1), value });
    groups.set(path[0]!, group);
  }
  return groups;
}

/** Whether paths with these keys index an array: one that is there, or one that they begin at 0. */
export function indexesArray(keys: string[], below: unknown): boolean {
  if (!keys.every((key) => /^\d+$/.test(key))) return false;
  return isArray(below) || (!isObject(below) && keys.includes("0"));
}

import type { ConfigIssue } from "../values/error.ts";
import { child, isArray, isObject, type Tree } from "../values/tree.ts";
import { checkGaps, checkKind, childPlaces, convert, type Place } from "./convert.ts";
import { mergeValues } from "./defu.ts";
import { type Layer, originOf } from "./layer.ts";
import { groupByFirstKey, indexesArray, splitPaths, type Write } from "./paths.ts";
import { RULES } from "./rules-key.ts";

/** Applies `writes` at `place`: first those that end there, then the longer paths. */
function write(below: unknown, writes: Write[], place: Place): unknown {
  let merged = below;
  let longer = writes.filter(({ path }) => path.length > 0);
  for (const { value } of writes.filter(({ path }) => path.length === 0)) {
    const split = splitPaths(value, merged, place);
    merged = mergeValues(merged, convert(split.plain, place));
    longer = split.writes.concat(longer);
  }
  return longer.length > 0 ? writeInside(merged, longer, place) : merged;
}

/** A copy of the object or array that paths with these keys lead into. */
function containerFor(keys: string[], below: unknown): Tree | unknown[] {
  if (indexesArray(keys, below)) return isArray(below) ? [...below] : [];
  return isObject(below) ? { ...below } : {};
}

function writeInside(below: unknown, writes: Write[], place: Place): unknown {
  const groups = groupByFirstKey(writes);
  const container = containerFor([...groups.keys()], below) as Tree;
  if (!checkKind(container, place)) return below;
  const placeOf = childPlaces(container, place);
  for (const [key, group] of groups) {
    // A path into the rules would make a key of the config out of them.
    if (key === RULES && place.path.length === 0) {
      place.refuse([key], "the whole list, not a dotted key");
      continue;
    }
    const value = write(child(container, key), group, placeOf(key));
    if (value !== undefined && key !== "__proto__") container[key] = value;
  }
  return checkGaps(container, place) ? container : below;
}

/** One layer over `base`: its dotted keys become paths, its text becomes the kinds that `types` has, and defu merges. */
export function mergeLayer(
  base: Tree,
  layer: Layer,
  types: Tree | undefined,
  report: (issue: ConfigIssue) => void,
): Tree {
  const refuse: Place["refuse"] = (path, expected) =>
    report({ path: path.join("."), message: `expected ${expected}`, source: originOf(layer, path) });
  const top = { path: [], type: types, rules: layer, refuse };
  const value = layer.values![RULES] === undefined ? layer.values : { ...layer.values, [RULES]: undefined };
  return write(base, [{ path: [], value }], top) as Tree;
}

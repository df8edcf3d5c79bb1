import { type Segments, valueAt } from "../values/path.ts";
import { child, isArray, isObject, mapTree, type Tree } from "../values/tree.ts";
import type { Part } from "./layer.ts";
import { mergeLayers } from "./merge-layers.ts";
import { withRulesOf } from "./rules-key.ts";

/** An array that has taken in the one below it, and how many of its items are its own. */
interface Join {
  path: string[];
  own: number;
}

export interface JoinedPart extends Part {
  /** For a path into an item that a lower layer gave: the path that it has there. */
  pathBelow?: (path: Segments) => Segments | undefined;
}

function pathBelow(joins: Join[], path: Segments): Segments | undefined {
  const join = joins.find((each) => each.path.every((key, index) => key === `${path[index]}`));
  if (!join) return undefined;
  const [item, ...rest] = path.slice(join.path.length);
  return Number(item) >= join.own ? [...join.path, Number(item) - join.own, ...rest] : undefined;
}

function joinPart(part: Part, lower: Tree): JoinedPart {
  const joins: Join[] = [];
  function join(value: unknown, below: unknown, path: string[]): unknown {
    if (isArray(value) && isArray(below)) {
      // Unset items at the end are left out of any array, and here would become a gap.
      const own = value.findLastIndex((item) => item !== undefined) + 1;
      joins.push({ path, own });
      // The order of defu, and so of c12 and Nuxt.
      return [...value.slice(0, own), ...below];
    }
    if (!isObject(value) || !isObject(below)) return value;
    return mapTree(value, (inner, key) => {
      const keys = part.keepDots || child(below, key) !== undefined ? [key] : key.split(".");
      return join(inner, valueAt(below, keys), [...path, ...keys]);
    });
  }
  const values = join(part.values, lower, []) as Tree;
  return { ...part, values, pathBelow: (path) => pathBelow(joins, path) };
}

/** The layers of one source, with the lower items added to each array that joins. They then merge like any others. */
export function joinArrays(parts: readonly Part[]): JoinedPart[] {
  const joined: JoinedPart[] = [];
  for (const part of parts)
    joined.push(part.concat ? joinPart(part, withRulesOf(joined, mergeLayers(joined))) : part);
  return joined;
}

import { leafPaths } from "../merge/types.ts";
import type { Tree } from "../values/tree.ts";
import { squash } from "./names.ts";

/** A suggestion takes a look at every known key, so of a list of unknown names only the first this many get one. */
export const MAX_SUGGESTIONS = 20;

/** The number of edits from `a` to `b`, or `limit` as soon as it cannot be less. */
function editDistance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) >= limit) return limit;
  const row = [0];
  for (let j = 1; j <= b.length; j++) row.push(j);
  for (let i = 0; i < a.length; i++) {
    let diagonal = i;
    let least = (row[0] = i + 1);
    for (let j = 0; j < b.length; j++) {
      const edits = Math.min(diagonal + (a[i] === b[j] ? 0 : 1), row[j + 1]! + 1, row[j]! + 1);
      diagonal = row[j + 1]!;
      row[j + 1] = edits;
      least = Math.min(least, edits);
    }
    if (least >= limit) return limit;
  }
  return row[b.length]!;
}

const nameLists = new WeakMap<Tree, [name: string, path: string[]][]>();

/** The known path whose name takes the fewest edits to reach from `name`, and fewer than `limit`. */
export function nearestPath(known: Tree, name: string, limit: number = Infinity): string[] | undefined {
  const names = nameLists.get(known) ?? leafPaths(known).map((path) => [squash(path.join("")), path]);
  nameLists.set(known, names);
  const wanted = squash(name);
  let nearest: string[] | undefined;
  let fewest = limit;
  for (const [other, path] of names) {
    const edits = editDistance(wanted, other, fewest);
    if (edits >= fewest) continue;
    nearest = path;
    fewest = edits;
  }
  return nearest;
}

/** The known path, dotted, that `name` may be a misspelling of. */
export const similarKey = (known: Tree, name: string): string | undefined =>
  nearestPath(known, name, squash(name).length / 2 + 1)?.join(".");

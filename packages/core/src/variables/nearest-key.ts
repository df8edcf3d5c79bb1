import { leafPaths } from "../merge/types.ts";
import type { Tree } from "../values/tree.ts";
import { squash } from "./names.ts";

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(row[j]! + (a[i] === b[j] ? 0 : 1), row[j + 1]! + 1, next[j]! + 1));
    row = next;
  }
  return row[b.length]!;
}

/** The known path whose name takes the fewest edits to reach from `name`, and fewer than `limit`. */
export function nearestPath(known: Tree, name: string, limit: number = Infinity): string[] | undefined {
  const wanted = squash(name);
  let nearest: string[] | undefined;
  let fewest = limit;
  for (const path of leafPaths(known)) {
    const edits = editDistance(wanted, squash(path.join("")));
    if (edits >= fewest) continue;
    nearest = path;
    fewest = edits;
  }
  return nearest;
}

/** The known path, dotted, that `name` may be a misspelling of. */
export const similarKey = (known: Tree, name: string): string | undefined =>
  nearestPath(known, name, squash(name).length / 2 + 1)?.join(".");

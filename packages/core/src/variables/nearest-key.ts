import { leafPaths } from "../merge/types.ts";
import { editDistance } from "../options/edit-distance.ts";
import type { Tree } from "../values/tree.ts";
import { squash } from "./names.ts";

/** A suggestion takes a look at every known key, so of a list of unknown names only the first this many get one. */
export const MAX_SUGGESTIONS = 20;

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

import type { Segments } from "./path.ts";

/** The items whose paths are one path or lie below it. */
export interface PathMatches<Item> {
  /** The last whose path is just that one. */
  exact?: Item;
  first: Item;
  last: Item;
}

/** Finds the items at or below a path, at the cost of that path's length. */
export type PathIndex<Item> = (path: Segments) => PathMatches<Item> | undefined;

interface Branch<Item> extends PathMatches<Item> {
  inner?: Map<string, Branch<Item>>;
}

export function indexPaths<Item>(items: Iterable<Item>, pathOf: (item: Item) => Segments): PathIndex<Item> {
  let root: Branch<Item> | undefined;
  for (const item of items) {
    root ??= { first: item, last: item };
    root.last = item;
    let branch = root;
    for (const key of pathOf(item)) {
      branch.inner ??= new Map();
      const next = branch.inner.get(`${key}`) ?? { first: item, last: item };
      branch.inner.set(`${key}`, next);
      next.last = item;
      branch = next;
    }
    branch.exact = item;
  }
  return (path) => path.reduce((branch, key) => branch?.inner?.get(`${key}`), root);
}

/** The item whose path is `path`, or else its nearest parent. */
export function nearestAbove<Item>(index: PathIndex<Item>, path: Segments): Item | undefined {
  for (let length = path.length; length >= 0; length--) {
    const item = index(path.slice(0, length))?.exact;
    if (item !== undefined) return item;
  }
  return undefined;
}

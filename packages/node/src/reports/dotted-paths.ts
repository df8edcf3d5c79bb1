/** `"a.b"` gives `"a"` and `"a.b"`. */
const withParents = (path: string): string[] =>
  path.split(".").map((_, index, keys) => keys.slice(0, index + 1).join("."));

/** Lists each of the dotted `paths` under itself and under each of its parents. */
export function byParent(paths: string[]): Map<string, string[]> {
  const lists = new Map<string, string[]>();
  for (const path of paths)
    for (const parent of withParents(path)) {
      const list = lists.get(parent) ?? [];
      list.push(path);
      lists.set(parent, list);
    }
  return lists;
}

/** Gives a test of whether a dotted path is one of `parents` or lies below one. */
export function withinAny(parents: string[]): (path: string) => boolean {
  const all = new Set(parents);
  return (path) => withParents(path).some((parent) => all.has(parent));
}

import type { Store } from "../store/store.ts";
import { changesOf, withoutPaths, withValueAt } from "../values/change-list.ts";
import { valueAt } from "../values/path.ts";
import { isScalar, isTree, type Tree } from "../values/tree.ts";

/** The attribute in which a prerendered page keeps the snapshot of its markup. */
export const PRERENDERED = "data-prerendered";

const isJson = (value: unknown): boolean =>
  isTree(value) ? Object.values(value).every(isJson) : isScalar(value);

/** The text of that attribute: the snapshot, and the paths at which a schema has made what JSON cannot hold. */
export function prerenderedText(snapshot: Tree): string {
  const paths = changesOf({}, snapshot).map(({ path }) => path);
  const others = paths.filter((path) => !isJson(valueAt(snapshot, path)));
  return JSON.stringify([withoutPaths(snapshot, others), others]);
}

/** The snapshot in such a text. What JSON could not hold comes from `own`. */
export function prerenderedSnapshot(text: string, own?: Tree): Tree {
  const [values, others] = JSON.parse(text) as [Tree, string[][]];
  return others.reduce((all, path) => withValueAt(all, path, valueAt(own, path)), values);
}

/** `store` for hooks that may have to hydrate a page which the build rendered, with other values than the store's first. */
export function prerenderedStore(store: Store, selector: string): Store {
  const page = globalThis.document as Document | undefined;
  const text = page?.querySelector(selector)?.getAttribute(PRERENDERED);
  if (!text) return store;
  let rendered: Tree | undefined;
  const first = (): Tree => {
    const own = store.first();
    // The markup is that of a store which has loaded, so `useConfigStatus` must hydrate as one too.
    if (!own) return prerenderedSnapshot(text);
    return (rendered ??= prerenderedSnapshot(text, own));
  };
  return { ...store, first };
}

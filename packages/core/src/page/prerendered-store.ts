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

/** `store` for hooks that may have to hydrate a page which the build rendered, with other values than the store's first. */
export function prerenderedStore(store: Store, selector: string): Store {
  const page = globalThis.document as Document | undefined;
  const text = page?.querySelector(selector)?.getAttribute(PRERENDERED);
  if (!text) return store;
  const [values, others] = JSON.parse(text) as [Tree, string[][]];
  let rendered: Tree | undefined;
  function first(): Tree | undefined {
    const own = store.first();
    rendered ??= own && others.reduce((all, path) => withValueAt(all, path, valueAt(own, path)), values);
    return rendered;
  }
  return { ...store, first };
}

import {
  changesOf,
  isEqual,
  layersOf,
  pageScripts,
  PRERENDERED,
  prerenderedText,
  printWarning,
  type Store,
  valueAt,
} from "@signalconf/core";
import { isBuilding } from "./next-variables.ts";

/**
 * Scripts that hold no document, so that the browser's store waits for the deployed one. They note what the markup
 * shows instead. For `cacheComponents`, where any page may be a shell that is older than its streamed parts.
 */
export const shellScripts: typeof pageScripts = (store, ...rest) => {
  const documents = pageScripts(store, ...rest);
  const { attributes, text } = documents.pop()!;
  const own = { text, attributes: { ...attributes, [PRERENDERED]: prerenderedText(store.snapshot.peek()!) } };
  return [...documents.map((script) => ({ ...script, text: "" })), own];
};

/** The same for a page that the build renders without one of the `required` keys, which no store can start from. */
export const scriptsRequiring =
  (required: string[]): typeof pageScripts =>
  (store, ...rest) => {
    const isUnset = (key: string): boolean =>
      (valueAt(store.resolved.peek()?.merged, key.split(".")) ?? "") === "";
    return (isBuilding() && required.some(isUnset) ? shellScripts : pageScripts)(store, ...rest);
  };

/** For a server whose route carries no document: names the variables of its start, which a static page cannot learn. */
export function warnOfUnservedVariables(store: Store): void {
  const layers = layersOf(store);
  const built = layers.filter((layer) => layer.built);
  const names = layers
    .filter((layer) => layer.untyped && !layer.built)
    .flatMap(({ values, locate }) =>
      changesOf({}, values)
        .filter(
          ({ path }) => !built.some((layer) => isEqual(valueAt(layer.values, path), valueAt(values, path))),
        )
        .map(({ path }) => locate?.(path) ?? path.join(".")),
    );
  if (names.length === 0) return;
  printWarning(
    `Static pages do not get ${[...new Set(names)].join(", ")}, since no route of this server answers for the document. Set such values in the document that browsers fetch, or make the pages dynamic. If that document is this server's own, run signalconf init, which adds the route.`,
  );
}

import { changesOf, isEqual, layersOf, printWarning, type Store, valueAt } from "@signalconf/core";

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

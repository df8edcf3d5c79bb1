import type { Source } from "./source.ts";
import { keysOf, settledKeys } from "./tree.ts";

/** Removes each of `prefixes`, in turn, from the source's top-level keys. */
export const stripPrefix = (source: Source, prefixes: readonly string[]): Source => ({
  ...source,
  modify: (values) =>
    prefixes.reduce(
      (layer, prefix) =>
        settledKeys(layer).some((key) => key.startsWith(prefix))
          ? Object.fromEntries(
              keysOf(layer).map((key) => [
                key.startsWith(prefix) ? key.slice(prefix.length) : key,
                layer[key],
              ]),
            )
          : layer,
      values,
    ),
});

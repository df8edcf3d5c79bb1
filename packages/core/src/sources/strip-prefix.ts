import type { Tree } from "../values/tree.ts";
import { cachedKeys } from "../values/wide-objects.ts";
import type { Source } from "./source.ts";

function withoutPrefix(values: Tree, prefix: string): Tree {
  const keys = cachedKeys(values);
  if (!keys.some((key) => key.startsWith(prefix))) return values;
  const strip = (key: string): string => (key.startsWith(prefix) ? key.slice(prefix.length) : key);
  return Object.fromEntries(keys.map((key) => [strip(key), values[key]]));
}

/** Removes each of `prefixes`, in turn, from the source's top-level keys. */
export const stripPrefix = (source: Source, prefixes: readonly string[]): Source => ({
  ...source,
  prepare: (answer) => prefixes.reduce(withoutPrefix, answer),
});

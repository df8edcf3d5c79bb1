import type { Segments } from "../values/path.ts";
import { child, isObject, mapTree } from "../values/tree.ts";
import { convertText } from "./convert-text.ts";
import { mergeValues } from "./defu.ts";
import { ANY_KEY } from "./types.ts";

type Step = (type: unknown, key: string | number) => unknown;

const entryOf: Step = (type, key) => mergeValues(child(type, ANY_KEY), child(type, key));

/** The type at `path`, where a record stands for all its entries. */
export const entryAt = (type: unknown, path: Segments): unknown => path.reduce(entryOf, type);

function leavesKnownKeys(path: Segments, known: unknown, server: unknown, step: Step): boolean {
  for (const key of path) {
    known = step(known, key);
    if (known === undefined) return child(server, key) !== undefined;
    server = step(server, key);
    if (server === undefined) return false;
  }
  return false;
}

/**
 * Whether `path` lies at or below a key that `server` has and `known`, the public config, has not: by name, or as a
 * field that the server's schema gives each entry of a public record, such as `tenants.*.secret`.
 */
export const isServerOnly = (path: Segments, known: unknown, server: unknown): boolean =>
  leavesKnownKeys(path, known, server, child) || leavesKnownKeys(path, known, server, entryOf);

/** `value`, an object or its JSON text that lies `at` a path, less the server-only keys that it sets beside public ones. */
export function withoutServerKeys(
  value: unknown,
  known: unknown,
  server: unknown,
  at: Segments = [],
): unknown {
  const hidden = entryAt(server, at);
  if (!isObject(hidden)) return value;
  const tree = typeof value === "string" ? convertText(value, hidden) : value;
  if (!isObject(tree)) return value;
  return mapTree(tree, (inner, key) => {
    const isHidden = [[key], key.split(".")].some((rest) => isServerOnly([...at, ...rest], known, server));
    return isHidden ? undefined : withoutServerKeys(inner, known, server, [...at, key]);
  });
}

import { convert } from "./convert.ts";
import type { Segments } from "./path.ts";
import { child, isArray, isObject, keysOf, type Tree } from "./tree.ts";

/** The keys and kinds of `value` without its values. What is `undefined` is taken for an unset variable. */
export const shapeOf = (value: unknown): unknown =>
  isArray(value)
    ? value.map(shapeOf)
    : isObject(value)
      ? Object.fromEntries(keysOf(value).map((key) => [key, shapeOf(value[key])]))
      : typeof value === "number"
        ? 0
        : typeof value === "boolean"
          ? false
          : typeof value === "string" || value === undefined
            ? ""
            : null;

/** Whether `path` lies at or below a key that `server` has and `known`, the public config, has not. */
export function isServerOnly(path: Segments, known: unknown, server: unknown): boolean {
  for (const key of path) {
    [known, server] = [child(known, key), child(server, key)];
    if (known === undefined) return server !== undefined;
  }
  return false;
}

/** `value`, an object or its JSON text, less the server-only keys that it sets beside public ones. */
export function withoutServerKeys(value: unknown, known: unknown, server: unknown): unknown {
  const tree = typeof value === "string" && isObject(server) ? convert(value, server) : value;
  if (!isObject(tree) || !isObject(server)) return value;
  return Object.fromEntries(
    keysOf(tree)
      .filter((key) => !isServerOnly([key], known, server) && !isServerOnly(key.split("."), known, server))
      .map((key): [string, unknown] => [
        key,
        withoutServerKeys(tree[key], child(known, key), child(server, key)),
      ]),
  ) satisfies Tree;
}

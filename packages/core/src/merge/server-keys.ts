import type { Segments } from "../values/path.ts";
import { child, isObject, mapTree } from "../values/tree.ts";
import { convertText } from "./convert-text.ts";

/** Whether `path` lies at or below a key that `server` has and `known`, the public config, has not. */
export function isServerOnly(path: Segments, known: unknown, server: unknown): boolean {
  for (const key of path) {
    known = child(known, key);
    server = child(server, key);
    if (known === undefined) return server !== undefined;
  }
  return false;
}

/** `value`, an object or its JSON text, less the server-only keys that it sets beside public ones. */
export function withoutServerKeys(value: unknown, known: unknown, server: unknown): unknown {
  if (!isObject(server)) return value;
  const tree = typeof value === "string" ? convertText(value, server) : value;
  if (!isObject(tree)) return value;
  return mapTree(tree, (inner, key) => {
    const isHidden = isServerOnly([key], known, server) || isServerOnly(key.split("."), known, server);
    return isHidden ? undefined : withoutServerKeys(inner, child(known, key), child(server, key));
  });
}

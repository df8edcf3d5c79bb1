// The server's schema may give each entry of a public record a field of its own, such as `tenants.*.secret`.
import { convertText } from "../merge/convert-text.ts";
import { mergeValues } from "../merge/defu.ts";
import { ANY_KEY } from "../merge/types.ts";
import type { Segments } from "../values/path.ts";
import { child, isObject, mapTree } from "../values/tree.ts";

const entryOf = (type: unknown, key: string | number): unknown =>
  mergeValues(child(type, ANY_KEY), child(type, key));

/** The type at `path`, where a record stands for all its entries. */
export const entryAt = (type: unknown, path: Segments): unknown => path.reduce(entryOf, type);

/** Whether `path` lies at or below a key that `server` names and `known` lacks, also in an entry that no default has. */
export function isServerField(path: Segments, known: unknown, server: unknown): boolean {
  for (const key of path) {
    known = entryOf(known, key);
    if (known === undefined) return child(server, key) !== undefined;
    server = entryOf(server, key);
    if (server === undefined) return false;
  }
  return false;
}

/** `value`, an object or its JSON text, less such keys. */
export function withoutServerFields(value: unknown, known: unknown, server: unknown): unknown {
  if (!isObject(server)) return value;
  const tree = typeof value === "string" ? convertText(value, server) : value;
  if (!isObject(tree)) return value;
  return mapTree(tree, (inner, key) =>
    isServerField([key], known, server) || isServerField(key.split("."), known, server)
      ? undefined
      : withoutServerFields(inner, entryOf(known, key), entryOf(server, key)),
  );
}

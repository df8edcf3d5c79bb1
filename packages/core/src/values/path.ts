import { child } from "./tree.ts";

export type Segments = readonly (string | number)[];

/** `"api.url"`, or `["hosts", "a.b"]` where a key holds a dot. */
export type Path = string | Segments;

export const toSegments = (path: Path = []): Segments => (typeof path === "string" ? path.split(".") : path);

export const valueAt = (tree: unknown, path: Segments): unknown => path.reduce(child, tree);

/** Splits `"a.b.c"` into `"a"` and `"b.c"`. A key such as `".pdf"` or `"etc."` is not a path. */
export function splitKey(key: string): { head: string; rest: string } | undefined {
  const dot = key.indexOf(".");
  if (dot < 1 || dot === key.length - 1) return undefined;
  return { head: key.slice(0, dot), rest: key.slice(dot + 1) };
}

/** `value` inside one object for each key of `path`. */
export const nest = (path: Segments, value: unknown): unknown =>
  path.reduceRight((inner, key) => ({ [key]: inner }), value);

/** Whether a dotted path is `parent` or lies below it. */
export const isWithin = (path: string, parent: string): boolean => `${path}.`.startsWith(`${parent}.`);

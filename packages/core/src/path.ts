import { child } from "./tree.ts";

export type Segments = readonly (string | number)[];

/** `"api.url"`, or `["hosts", "a.b"]` where a key holds a dot. */
export type Path = string | Segments;

export const toSegments = (path: Path = []): Segments => (typeof path === "string" ? path.split(".") : path);

export const valueAt = (tree: unknown, path: Segments): unknown => path.reduce(child, tree);

/** Splits `"a.b.c"` into `"a"` and `"b.c"`. A key such as `".pdf"` is not a path. */
export const splitKey = (key: string): [whole: string, head: string, rest: string] | null | false =>
  key.includes(".") && (/^([^.]+)\.(.+)/s.exec(key) as [string, string, string] | null);

/** `value` inside one object for each key of `path`. */
export const nest = (path: Segments, value: unknown): unknown =>
  path.reduceRight((inner, key) => ({ [key]: inner }), value);

/** Whether a dotted path is `parent` or lies below it. */
export const isWithin = (path: string, parent: string): boolean => `${path}.`.startsWith(`${parent}.`);

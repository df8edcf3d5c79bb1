import type { Segments } from "./path.ts";
import { isArray, isObject, isTree, keysOf, type Tree } from "./tree.ts";

export const REDACTED = "[redacted]";

export type PathTest = (path: Segments) => boolean;

/** Whether a path lies at or below one of `globs`, in which `*` is any part of a key and `**` any number of keys. */
export function matchesGlobs(globs: readonly string[]): PathTest {
  const escape = (text: string): string => text.replace(/[^\w*]/g, "\\$&");
  const patterns = globs.map((glob) =>
    glob
      .split(".")
      .map((key) => (key === "**" ? "(?:.*\\.)?" : `${escape(key).replace(/\*+/g, "[^.]*")}\\.`))
      .join(""),
  );
  const pattern = new RegExp(`^(?:${patterns.join("|")})`, "s");
  return (path) => globs.length > 0 && path.length > 0 && pattern.test(`${path.join(".")}.`);
}

/** A copy of `value`, which lies at `path`, with each hidden leaf replaced. */
export function redact(value: unknown, isHidden: PathTest, path: Segments = []): unknown {
  if (isArray(value)) return value.map((item, index) => redact(item, isHidden, [...path, index]));
  if (!isObject(value)) return isHidden(path) && value !== undefined ? REDACTED : value;
  return Object.fromEntries(keysOf(value).map((key) => [key, redact(value[key], isHidden, [...path, key])]));
}

/** Every hidden leaf of `value`, which lies at `path`, with its own path. */
export function hiddenLeaves(value: unknown, isHidden: PathTest, path: Segments = []): [Segments, unknown][] {
  if (isTree(value))
    return keysOf(value).flatMap((key) => hiddenLeaves(value[key], isHidden, [...path, key]));
  return value !== undefined && isHidden(path) ? [[path, value]] : [];
}

const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/**
 * `snapshot` with each object that holds a sensitive value, however deep, made to print and serialise redacted.
 * A subtree that is still that of `last` has been through this already.
 */
export function protect(
  snapshot: unknown,
  last: unknown,
  isSensitive: PathTest,
  path: Segments = [],
): unknown {
  if (snapshot === last || !isTree(snapshot) || !hiddenLeaves(snapshot, isSensitive, path)[0])
    return snapshot;
  const copy = (isArray(snapshot) ? [] : {}) as Tree;
  for (const key of keysOf(snapshot))
    copy[key] = protect(snapshot[key], (last as Tree | null | undefined)?.[key], isSensitive, [...path, key]);
  const value = (): unknown => redact(copy, isSensitive, path);
  if (!Object.hasOwn(copy, "toJSON")) Object.defineProperty(copy, "toJSON", { value });
  return Object.freeze(Object.defineProperty(copy, INSPECT, { value }));
}

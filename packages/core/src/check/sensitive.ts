import type { Segments } from "../values/path.ts";
import { child, isTree, mapTree, type Tree } from "../values/tree.ts";

export const REDACTED = "[redacted]";

export type PathTest = (path: Segments) => boolean;

/** Whether a path lies at or below one of `globs`, in which `*` is any part of a key and `**` any number of keys. */
export function matchesGlobs(globs: readonly string[]): PathTest {
  const escape = (text: string): string => text.replace(/[^\w*]/g, "\\$&");
  // A schema may mark thousands of keys, and a pattern would try each of them in turn.
  const plain = new Set(globs.filter((glob) => !glob.includes("*")));
  const patterns = globs
    .filter((glob) => !plain.has(glob))
    .map((glob) =>
      glob
        .split(".")
        .map((key) => (key === "**" ? "(?:.*\\.)?" : `${escape(key).replace(/\*+/g, "[^.]*")}\\.`))
        .join(""),
    );
  const pattern = new RegExp(`^(?:${patterns.join("|")})`, "s");
  return (path) => {
    if (globs.length === 0 || path.length === 0) return false;
    const dotted = `${path.join(".")}.`;
    for (let end = dotted.indexOf("."); end >= 0; end = dotted.indexOf(".", end + 1))
      if (plain.has(dotted.slice(0, end))) return true;
    return patterns.length > 0 && pattern.test(dotted);
  };
}

/** A copy of `value`, which lies at `path`, with each hidden leaf replaced. */
export function redact(value: unknown, isHidden: PathTest, path: Segments = []): unknown {
  if (isTree(value)) return mapTree(value, (inner, key) => redact(inner, isHidden, [...path, key]));
  return value !== undefined && isHidden(path) ? REDACTED : value;
}

/** Every hidden leaf of `value`, which lies at `path`, with its own path. */
export function hiddenLeaves(value: unknown, isHidden: PathTest, path: Segments = []): [Segments, unknown][] {
  if (isTree(value))
    return Object.keys(value).flatMap((key) => hiddenLeaves(value[key], isHidden, [...path, key]));
  return value !== undefined && isHidden(path) ? [[path, value]] : [];
}

const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/**
 * `value` with each object that holds a sensitive value, however deep, made to print and serialise redacted.
 * A subtree that is still that of `last` has been through this already.
 */
export function protect(value: unknown, last: unknown, isSensitive: PathTest, path: Segments = []): unknown {
  if (value === last || !isTree(value)) return value;
  const copy: Tree = mapTree(value, (inner, key) =>
    protect(inner, child(last, key), isSensitive, [...path, key]),
  );
  const holdsSensitive = Object.entries(copy).some(([key, inner]) =>
    isTree(inner) ? INSPECT in inner : inner !== undefined && isSensitive([...path, key]),
  );
  if (!holdsSensitive) return value;
  const redacted = { value: () => redact(copy, isSensitive, path) };
  if (!Object.hasOwn(copy, "toJSON")) Object.defineProperty(copy, "toJSON", redacted);
  return Object.freeze(Object.defineProperty(copy, INSPECT, redacted));
}

import { isArray, type Tree } from "@signalconf/core";

/** A part of a schema of Zod 4, or with `_def` of Zod 3. */
export interface ZodPart {
  _zod?: { def: Tree; bag?: Tree; parent?: ZodPart; check?: (payload: object) => unknown };
  _def?: Tree;
}

/** Valibot's parts are their own definitions. */
export const definitionOf = (part: unknown): Tree =>
  (part as ZodPart | undefined)?._zod?.def ?? (part as ZodPart | undefined)?._def ?? (part as Tree) ?? {};

/** A part's checks in the order in which they run. A format such as `z.url()` is its own first check. */
export function checksOf(part: unknown): unknown[] {
  const { check, checks } = definitionOf(part);
  return [...(check ? [part] : []), ...(isArray(checks) ? checks : [])];
}

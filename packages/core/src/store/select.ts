// What React's hooks and Vue's composables have in common.
import { isEqual } from "../values/diff.ts";
import { type Path, type Segments, toSegments, valueAt } from "../values/path.ts";
import type { Tree } from "../values/tree.ts";

/** What `useConfig` takes: nothing, a path or a selector. */
export type Selection = Path | ((config: never) => unknown) | undefined;

/** The path to follow for a selection. A selector may read anything. */
export const selectedPath = (selection: Selection): Segments =>
  typeof selection === "function" ? [] : toSegments(selection);

/** The selected value. A selector's result that equals `last` as data keeps its identity. */
export function select(snapshot: Tree, selection: Selection, last: unknown): unknown {
  if (typeof selection !== "function") return valueAt(snapshot, toSegments(selection));
  const next = selection(snapshot as never);
  return isEqual(last, next) ? last : next;
}

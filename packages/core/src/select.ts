import { diff } from "./changes.ts";
import { pathId } from "./listeners.ts";
import { type Path, toSegments, valueAt } from "./path.ts";
import type { Tree } from "./tree.ts";

/** What `useConfig` takes: nothing, a path or a selector. */
export type Selection = Path | ((config: never) => unknown) | undefined;

/** The id to listen to for a selection. A selector may read anything. */
export const selectionId = (selection: Selection): string =>
  typeof selection === "function" ? "" : pathId(selection);

/** The selected value. A selector's result that equals `last` as data keeps its identity. */
export function select(snapshot: Tree, selection: Selection, last: unknown): unknown {
  if (typeof selection !== "function") return valueAt(snapshot, toSegments(selection));
  const next = selection(snapshot as never);
  return diff(last, next) ? next : last;
}

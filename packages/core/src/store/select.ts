// What React's hooks and Vue's composables have in common.
import type { ReadonlySignal } from "@preact/signals-core";
import { isEqual } from "../values/diff.ts";
import { type Path, toSegments, valueAt } from "../values/path.ts";
import type { Tree } from "../values/tree.ts";
import type { Store } from "./store.ts";

/** What `useConfig` takes: nothing, a path or a selector. */
export type Selection = Path | ((config: never) => unknown) | undefined;

/** The signal that changes whenever the selected value may have. A selector may read anything. */
export const selectionSignal = (store: Store, selection: Selection): ReadonlySignal<unknown> =>
  typeof selection === "function" ? store.snapshot : store.signalAt(toSegments(selection));

/** The selected value. A selector's result that equals `last` as data keeps its identity. */
export function select(snapshot: Tree, selection: Selection, last: unknown): unknown {
  if (typeof selection !== "function") return valueAt(snapshot, toSegments(selection));
  const next = selection(snapshot as never);
  return isEqual(last, next) ? last : next;
}

/** Calls `listener` on each change of `signal`, though not for its present value. Returns the unsubscribe. */
export function onChange<Value>(
  signal: ReadonlySignal<Value>,
  listener: (value: Value, previous: Value) => void,
): () => void {
  let last: { value: Value } | undefined;
  return signal.subscribe((value) => {
    const previous = last;
    last = { value };
    try {
      if (previous && previous.value !== value) listener(value, previous.value);
    } catch (error) {
      // An effect that throws is disposed of, and this one must go on.
      console.error(error);
    }
  });
}

import { batch, computed, type ReadonlySignal, signal, type Signal, untracked } from "@preact/signals-core";
import type { Engine } from "./engine.ts";

const bump = (counter: Signal<number>): void => void (counter.value = counter.peek() + 1);

/** Counts the changes of all stores. It keeps signals that nobody watches, and so nothing wakes, from going stale. */
const anyChange = /* @__PURE__ */ signal(0);

/** Runs effects once all signals of a change are set. One that throws must not fail the load. */
export function batchSignals(notify: () => void): void {
  try {
    batch(() => untracked(() => (bump(anyChange), notify())));
  } catch (error) {
    console.error(error);
  }
}

/** A signal of `read()` that the engine wakes by `id`. The engine knows of it only while it has subscribers. */
export function engineSignal<T>(engine: Engine, id: string, read: () => T): ReadonlySignal<T> {
  const ownChange = signal(0);
  let stop: (() => void) | undefined;
  return computed(
    () => {
      void ownChange.value;
      if (!stop) void anyChange.value;
      return read();
    },
    {
      watched() {
        stop = engine.listen(id, () => bump(ownChange));
      },
      unwatched() {
        stop!();
        stop = undefined;
        bump(ownChange);
      },
    },
  );
}

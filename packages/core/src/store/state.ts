import { batch, computed, signal } from "@preact/signals-core";
import type { Resolved } from "../resolve/evaluate.ts";
import type { Tree } from "../values/tree.ts";
import { onChange } from "./on-change.ts";
import { createPathSignals } from "./path-signals.ts";
import { type ConfigStatus, isSameStatus, type Signals, type Store } from "./store.ts";

export interface State extends Signals, Pick<Store, "status"> {
  /** Sets the status and, with `next`, the snapshot and the paths that differ. */
  set: (status: ConfigStatus, next?: Resolved) => void;
}

/** Runs effects once `write` has set all its signals. One that throws must not fail a load. */
export function inOneStep(write: () => void): void {
  try {
    batch(write);
  } catch (error) {
    console.error(error);
  }
}

/** The signals of a store that has not loaded yet. */
export function createState(refresh: ConfigStatus["refresh"]): State {
  const resolved = signal<Resolved>();
  const snapshot = signal<Tree | null>(null);
  const status = signal<ConfigStatus>({ status: "loading", error: null, refreshing: false, refresh });
  const paths = createPathSignals(snapshot);

  function write(nextStatus: ConfigStatus, next: Resolved | undefined): void {
    if (!isSameStatus(status.peek(), nextStatus)) status.value = nextStatus;
    if (!next) return;
    paths.update(next.snapshot, next.changes);
    resolved.value = next;
    snapshot.value = next.snapshot;
  }

  return {
    resolved,
    snapshot,
    status,
    signalAt: paths.derived,
    subscribe: (path, listener) => onChange(paths.watched(path), listener),
    derive: computed,
    set: (nextStatus, next) => inOneStep(() => write(nextStatus, next)),
  };
}

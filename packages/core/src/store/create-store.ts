import { untracked } from "@preact/signals-core";
import type { Resolved } from "../resolve/evaluate.ts";
import { type Resolution, resolve, type ResolveOptions } from "../resolve/resolve.ts";
import type { Answer, Source } from "../sources/source.ts";
import { printWarning } from "../values/error.ts";
import type { Maybe } from "../values/maybe.ts";
import type { Tree } from "../values/tree.ts";
import { createFirstSnapshot } from "./first-snapshot.ts";
import { createLoader, type Entry } from "./loader.ts";
import { createState } from "./state.ts";
import { stoppedEarly, type Store } from "./store.ts";

export interface StoreOptions extends ResolveOptions {
  /** Takes each failure in place of the console. */
  warn?: (message: string) => void;
  /** The first snapshot, where the build has computed it. */
  built?: Tree;
}

/** A store that has sources of its own, as opposed to a fork. */
export interface RootStore extends Store {
  entries: readonly Entry[];
  /** Lets `snapshot` count as the first from now on. */
  setFirst: (snapshot: Tree) => void;
}

/** Loads `sources`, follows them, and keeps in signals what `resolve` makes of their answers. */
export function createStore(sources: readonly Source[], options: StoreOptions = {}): RootStore {
  const { check, onRuntimeError, built, warn = printWarning } = options;
  const entries = sources.map((source): Entry => ({ source }));
  const first = createFirstSnapshot();
  const refresh = (): Promise<boolean> => untracked(loader.load);
  const { set, ...signals } = createState(refresh);
  const loader = createLoader(entries, { mayStart, onWaiting: showLoading, onLoaded: update });
  let checking: Promise<boolean> | undefined;
  let hasStarted = false;
  let isStopped = false;

  function mayStart(): boolean {
    if (!isStopped) first.expectAgain();
    return !isStopped;
  }

  function showLoading(): void {
    if (hasStarted) set({ ...signals.status.peek(), refreshing: loader.isBusy() });
  }

  function report({ failures }: Resolution): void {
    for (const { error, severity } of failures) {
      const isNew = error.message !== signals.status.peek().error?.message;
      if (isNew && onRuntimeError !== "ignore") warn(error.message);
      // A document that was never there must not count against a later push from another source.
      const entry = entries.find(({ answer }) => answer === error);
      if (entry && severity === "notice") entry.answer = undefined;
    }
  }

  function settleFirst({ accepted, error }: Resolution): Resolved | undefined {
    if (!accepted) {
      first.expectAgain();
      first.fail(error!);
      return undefined;
    }
    const resolved = built ? { ...accepted, merged: built, snapshot: built } : accepted;
    first.set(resolved.snapshot);
    return resolved;
  }

  function apply(resolution: Resolution): boolean {
    report(resolution);
    const { accepted, error } = resolution;
    const next = first.value() ? accepted : settleFirst(resolution);
    for (const layer of next?.layers ?? []) layer.accept?.(layer.values, next!);
    set({ status: first.value() ? "ready" : "error", error, refreshing: loader.isBusy(), refresh }, next);
    return error === null;
  }

  /** Resolves the newest answers. A slow check of older ones is dropped, and ends as the newest does. */
  function update(): Maybe<boolean> {
    checking = undefined;
    if (isStopped) {
      showLoading();
      return false;
    }
    const resolving = resolve(entries, signals.resolved.peek(), options);
    if (!(resolving instanceof Promise)) return apply(resolving);
    const own: Promise<boolean> = resolving.then((resolution) => {
      if (isStopped) return update();
      if (checking === own) return apply(resolution);
      return checking ?? signals.status.peek().error === null;
    });
    checking = own;
    return own;
  }

  function onPush(entry: Entry, answer: Answer): Maybe<boolean> {
    entry.answer = answer;
    entry.hasPushed = true;
    // The first snapshot waits for every source.
    const awaited = first.value() ? undefined : loader.running();
    return awaited ?? untracked(update);
  }

  for (const source of sources) check?.prepareSource?.(source);
  void loader.load();
  hasStarted = true;
  const stops = entries.map((entry) =>
    entry.source.watch?.((answer) => (answer ? onPush(entry, answer) : refresh())),
  );

  return {
    ...signals,
    sources,
    entries,
    check,
    first: first.value,
    ready: first.promise,
    setFirst: first.set,
    stop() {
      isStopped = true;
      if (!first.value()) first.fail(stoppedEarly());
      for (const stop of stops.splice(0)) stop?.();
    },
  };
}

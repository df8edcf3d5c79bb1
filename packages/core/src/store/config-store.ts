import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { Context } from "../rules/visitors/context.ts";
import type { Contexts } from "../sources/visitor.ts";
import { sourceError } from "../values/error.ts";
import { type Path, toSegments } from "../values/path.ts";
import type { Overrides, PathOf, Snapshot, ValueAt } from "../values/path-types.ts";
import { forkStore } from "./fork.ts";
import { createProxy } from "./proxy.ts";
import { type ConfigStatus, STORE, type Store } from "./store.ts";

/** Holds the newest good config. Its properties, `get` and proxy reads are tracked inside a signals `effect`. */
export interface ConfigStore<T = Record<string, unknown>> extends ConfigStatus {
  /** The snapshot, or `null` before the first. */
  readonly current: Snapshot<T> | null;
  /** A promise of the first snapshot. After a failed first load, the next load replaces it. */
  readonly ready: Promise<Snapshot<T>>;
  /** Always reads the newest snapshot, and throws before the first. */
  readonly proxy: Snapshot<T>;
  /** The value at a path. `undefined` before the first snapshot. */
  get<const P extends Path>(path: PathOf<T, P>): ValueAt<T, P>;
  /** A read-only signal of the snapshot, or of the value at a path. */
  signal(): ReadonlySignal<Snapshot<T> | null>;
  signal<const P extends Path>(path: PathOf<T, P>): ReadonlySignal<ValueAt<T, P>>;
  /** Calls `listener` when the snapshot, or the value at a path, changes. Returns the unsubscribe. */
  subscribe(listener: (value: Snapshot<T>, previous: Snapshot<T> | null) => void): () => void;
  subscribe<const P extends Path>(
    path: PathOf<T, P>,
    listener: (value: ValueAt<T, P>, previous: ValueAt<T, P> | undefined) => void,
  ): () => void;
  /** A store that follows this one with `values` on top: for one request, one test, one story. */
  fork(values: Overrides<T>): ConfigStore<T>;
  /** Replaces the context that this store's rules are matched against, with no request. */
  setContext(context: Context): void;
  /** A store that follows this one, with its rules matched against `context`: for one request. */
  withContext(context: Context): ConfigStore<T>;
  /** Stops timers, listeners and connections. The last snapshot stays readable. */
  dispose(): void;
}

type Listener = (value: unknown, previous: unknown) => void;

function contextsOf({ sources }: Store): Contexts {
  const contexts = sources.find((source) => source.contexts)?.contexts;
  if (contexts) return contexts;
  throw sourceError(
    "usage",
    "the context",
    "rules are off: give the plugin `rules: true`, or the store a `context`",
  );
}

/** The public face of a store. It is apart, so that an app with only hooks ships neither forks nor the proxy. */
export function toConfigStore(store: Store): ConfigStore {
  const status = computed(() => store.status.value.status);
  const error = computed(() => store.status.value.error);
  const refreshing = computed(() => store.status.value.refreshing);
  const signalAt = (path?: Path): ReadonlySignal<unknown> => store.signalAt(toSegments(path));
  const subscriptions = new Set<() => void>();

  function subscribe(path: Path | Listener | undefined, listener?: Listener): () => void {
    if (typeof path === "function") return subscribe(undefined, path);
    const stop = store.subscribe(toSegments(path), listener!);
    subscriptions.add(stop);
    return () => {
      subscriptions.delete(stop);
      stop();
    };
  }

  const configStore = {
    get current() {
      return store.snapshot.value;
    },
    get status() {
      return status.value;
    },
    get error() {
      return error.value;
    },
    get refreshing() {
      return refreshing.value;
    },
    get ready() {
      return store.ready();
    },
    proxy: createProxy(store),
    get: (path: Path) => signalAt(path).value,
    signal: signalAt,
    subscribe,
    refresh: () => store.status.peek().refresh(),
    fork: (values: unknown) => toConfigStore(forkStore(store, values)),
    setContext(context: unknown) {
      const { visitorOf, set } = contextsOf(store);
      (store.setVisitor ?? set)(visitorOf(context));
    },
    withContext: (context: unknown) =>
      toConfigStore(forkStore(store, {}, contextsOf(store).visitorOf(context))),
    dispose() {
      store.stop();
      for (const stop of subscriptions) stop();
      subscriptions.clear();
    },
  } as ConfigStore;
  // Not enumerable, so that logging a store does not print its sources.
  return Object.defineProperty(configStore, STORE, { value: store });
}

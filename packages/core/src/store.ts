import { effect, type ReadonlySignal, untracked } from "@preact/signals-core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { createCheckedEngine } from "./checked.ts";
import { ENGINE } from "./engine-of.ts";
import { type ConfigStatus, createEngine, type Engine, stopEngine } from "./engine.ts";
import { sourceError } from "./error.ts";
import { forkEngine } from "./fork.ts";
import { pathId, STATE } from "./listeners.ts";
import { pageSources } from "./page-source.ts";
import { type Path, toSegments, valueAt } from "./path.ts";
import { createProxy } from "./proxy.ts";
import { describeSchema } from "./schema-facts.ts";
import { batchSignals, engineSignal } from "./signals.ts";
import { keysOf, type Tree } from "./tree.ts";
import type { Overrides, PathOf, Snapshot, ValueAt } from "./types.ts";
import { type ConfigSource, toSource } from "./user-source.ts";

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
  /** Stops timers, listeners and connections. The last snapshot stays readable. */
  dispose(): void;
}

/** Options of `createConfigStore`. */
export interface ConfigStoreOptions<Sources = readonly ConfigSource[]> {
  /** Merged left to right; the later wins. The first that has a key gives its type. */
  sources: Sources;
  /** Whether a malformed or invalid source fails the first load (default), or is left out with or without a warning. */
  onRuntimeError?: "throw" | "warn" | "ignore";
  /** Any Standard Schema. It checks every load, and the snapshot is its output. */
  schema?: StandardSchemaV1;
  /** Paths or globs whose values show as redacted when the config is printed or serialised, and in errors. */
  sensitive?: readonly string[];
}

/** Creates a store from `sources`, typed by its schema, else by the first source or a type argument. */
export function createConfigStore<Schema extends StandardSchemaV1>(
  options: Omit<ConfigStoreOptions, "schema"> & { schema: Schema },
): ConfigStore<StandardSchemaV1.InferOutput<Schema>>;
export function createConfigStore<T extends object = Record<string, unknown>>(
  options: ConfigStoreOptions<readonly [ConfigSource<T>, ...ConfigSource[]]>,
): ConfigStore<T>;
export function createConfigStore<T extends object = Record<string, unknown>>(
  options: ConfigStoreOptions,
): ConfigStore<T>;
export function createConfigStore(options: ConfigStoreOptions): ConfigStore {
  if (!Array.isArray((options as Partial<ConfigStoreOptions> | undefined)?.sources))
    throw sourceError("usage", "createConfigStore()", "expected { sources: [...] }");
  const sources = options.sources.map(toSource);
  const pageName = nameInPage(sources[0]?.url ?? keysOf(Object(options.sources[0]) as object).join());
  const { onRuntimeError, sensitive } = options;
  const schema =
    options.schema === undefined ? undefined : describeSchema(options.schema, "createConfigStore()");
  const create =
    schema || sensitive || sources.some((source) => source.sensitive) ? createCheckedEngine : createEngine;
  const engine = create([...sources, ...pageSources(pageName)], { onRuntimeError, schema, sensitive });
  return storeOf(Object.assign(engine, { pageName }));
}

/** Tells the stores of one page apart by their first source, which a server and its browsers have in common. */
const nameInPage = (text: string): string =>
  `#${[...text].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) >>> 0, 0).toString(36)}`;

type Listener = (value: unknown, previous: unknown) => void;

/** The public face of an engine. */
export function storeOf(engine: Engine): ConfigStore {
  engine.batch = batchSignals;
  const subscriptions = new Set<() => void>();
  let onDispose: (() => void) | undefined;

  const signalAt = (path?: Path): ReadonlySignal<unknown> => {
    const segments = toSegments(path);
    return engineSignal(engine, pathId(segments), () => valueAt(engine.snapshot, segments));
  };
  const current = signalAt();
  const status = engineSignal(engine, STATE, () => engine.state.status);
  const error = engineSignal(engine, STATE, () => engine.state.error);
  const refreshing = engineSignal(engine, STATE, () => engine.state.refreshing);
  let ready: [engines: Promise<Tree>, own: Promise<Tree>] | undefined;

  function subscribe(path: Path | Listener | undefined, listener?: Listener): () => void {
    if (typeof path === "function") return subscribe(undefined, path);
    const followed = signalAt(path);
    let previous = followed.peek();
    const stop = effect(() => {
      const [value, before] = [followed.value, previous];
      previous = value;
      try {
        if (value !== before) untracked(() => listener!(value, before));
      } catch (thrown) {
        console.error(thrown);
      }
    });
    subscriptions.add(stop);
    return () => (subscriptions.delete(stop), stop());
  }

  const disposedEarly = (): Promise<never> =>
    Promise.reject(sourceError("not-ready", "store.dispose()", "the store was disposed before it loaded"));

  const store = {
    get current() {
      return current.value;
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
      if (ready?.[0] !== engine.ready) {
        const disposed = new Promise<void>((resolve) =>
          engine.disposed ? resolve() : (onDispose = resolve),
        );
        ready = [
          engine.ready,
          Promise.race([engine.ready, disposed.then(() => engine.first ?? disposedEarly())]),
        ];
        ready[1].catch(() => {});
      }
      return ready[1];
    },
    proxy: createProxy(
      () => engine.snapshot,
      (key) => void (key === undefined || !engine.snapshot ? current : signalAt([key])).value,
    ),
    get: (path: Path) => signalAt(path).value,
    signal: signalAt,
    subscribe,
    refresh: () => untracked(engine.state.refresh),
    fork: (values: unknown) => storeOf(forkEngine(engine, values, () => store.ready)),
    dispose() {
      void engine.snapshot;
      stopEngine(engine);
      for (const stop of subscriptions) stop();
      subscriptions.clear();
      onDispose?.();
    },
  } as ConfigStore;
  // Not enumerable, so that logging a store does not print its sources.
  return Object.defineProperty(store, ENGINE, { value: engine });
}

import type { ReadonlySignal } from "@preact/signals-core";
import type { Resolved, Steps } from "../resolve/evaluate.ts";
import type { Source, SourceLayer } from "../sources/source.ts";
import type { Visitor } from "../sources/visitor.ts";
import { type ConfigError, sourceError } from "../values/error.ts";
import { type Segments, valueAt } from "../values/path.ts";
import type { Tree } from "../values/tree.ts";
import { onChange } from "./on-change.ts";

/** How loading is going, and the way to load again. */
export interface ConfigStatus {
  /** `"error"` only while there is no snapshot: a failed refresh stays `"ready"` and sets `error`. */
  readonly status: "loading" | "ready" | "error";
  /** The last failure, until a load succeeds. */
  readonly error: ConfigError | null;
  /** Whether a load after the first is under way. */
  readonly refreshing: boolean;
  /** Loads the sources again. Resolves to whether all went well, and never rejects. */
  readonly refresh: () => Promise<boolean>;
}

/** A store's signals. Hooks and composables read this; users get a `ConfigStore` around it. */
export interface Store {
  sources: readonly Source[];
  check?: Steps;
  /** Gives a fork a visitor of its own. */
  setVisitor?: (visitor: Visitor) => void;
  /** The visitor that a fork, or a fork below it, was given. */
  getVisitor?: () => Visitor | undefined;
  /** The name of a hand-made store's `pageSources`. */
  pageName?: string;
  resolved: ReadonlySignal<Resolved | undefined>;
  snapshot: ReadonlySignal<Tree | null>;
  status: ReadonlySignal<ConfigStatus>;
  signalAt: (path: Segments) => ReadonlySignal<unknown>;
  /** Calls `listener` when the signal of a path changes, and returns the unsubscribe. */
  subscribe: (path: Segments, listener: (value: unknown, previous: unknown) => void) => () => void;
  /** `computed`, from the copy of the signals library that tracks this store. Hooks may be bundled with another. */
  derive: <Value>(compute: () => Value) => ReadonlySignal<Value>;
  /** The first snapshot, which is what a server rendered with. */
  first: () => Tree | undefined;
  /** A promise of it. After a failed first load, the next load replaces that. */
  ready: () => Promise<Tree>;
  /** Stops following the sources. The last snapshot stays readable. */
  stop: () => void;
}

/** A registered symbol, so that a store from one copy of the package works with the hooks of another. */
export const STORE: symbol = Symbol.for("signalconf");

/** The store inside a `ConfigStore`. Generated modules pass the store itself. */
export const storeOf = (given: object): Store => (given as Record<symbol, Store>)[STORE] ?? (given as Store);

/** The layers of a store's snapshot. None before the first. */
export const layersOf = (store: Store): readonly SourceLayer[] => store.resolved.peek()?.layers ?? [];

/** The part of a store that gives its values. */
export type Signals = Pick<Store, "resolved" | "snapshot" | "signalAt" | "subscribe" | "derive">;

/** The signals of a store that follows another, given that of its result. */
export function derivedSignals(derive: Store["derive"], resolved: Store["resolved"]): Signals {
  const snapshot = derive(() => resolved.value?.snapshot ?? null);
  const signalAt: Store["signalAt"] = (path) => derive(() => valueAt(snapshot.value, path));
  return {
    resolved,
    snapshot,
    derive,
    signalAt,
    subscribe: (path, listener) => onChange(signalAt(path), listener),
  };
}

export const isSameStatus = (a: ConfigStatus, b: ConfigStatus): boolean =>
  a.status === b.status && a.error === b.error && a.refreshing === b.refreshing;

/** The status that a server renders and a browser hydrates with, whatever loads are under way in either. */
export const settledStatus = (store: Store): ConfigStatus => ({
  ...store.status.peek(),
  status: "ready",
  error: null,
  refreshing: false,
});

export const stoppedEarly = (): ConfigError =>
  sourceError("not-ready", "store.dispose()", "the store was disposed before it loaded");

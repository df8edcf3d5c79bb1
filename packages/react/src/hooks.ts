import {
  type ConfigStatus,
  type ConfigStore,
  onChange,
  type Path,
  type PathOf,
  type Segments,
  select,
  selectedPath,
  type Selection,
  settledStatus,
  type Snapshot,
  type Store,
  storeOf,
  type Tree,
  type ValueAt,
} from "@signalconf/core";
import {
  createContext,
  createElement,
  Fragment,
  type ReactElement,
  type ReactNode,
  useContext,
  useMemo,
  useSyncExternalStore,
} from "react";
import { checkProviderProps } from "./provider-props.ts";

/** The hooks and components of one store. */
export interface ConfigHooks<T> {
  /** The snapshot, one path of it, or a selector's result. Suspends until the first snapshot. */
  useConfig: {
    (): Snapshot<T>;
    <Result>(selector: (config: Snapshot<T>) => Result): Result;
    <const P extends Path>(path: PathOf<T, P>): ValueAt<T, P>;
  };
  /** How loading is going, and `refresh`. Never suspends. */
  useConfigStatus: () => ConfigStatus;
  /** Swaps the store for a subtree, usually for a fork. On a server it also holds one snapshot for the whole render. */
  ConfigProvider: (props: { store?: ConfigStore<T>; children?: ReactNode }) => ReactElement;
  /** Writes what a server render used into the page, for the browser to hydrate with. */
  ConfigScript: () => ReactElement;
}

const nextStatus = (store: Store): Promise<void> =>
  new Promise((resume) => {
    const stop = onChange(store.status, () => {
      stop();
      resume();
    });
  });

/** Suspends until the store has a snapshot, and throws a failed first load. */
export function readyStore(store: Store): Store {
  const { status, error, refreshing } = store.status.peek();
  if (status === "ready") return store;
  if (error && !refreshing) throw error;
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- React 18 suspends on a thrown promise
  throw nextStatus(store);
}

/** One component's subscription, and what it last read. One hook holds both, since each hook adds to the cost of mounting. */
interface Reader {
  path: Segments;
  subscribe: (wake: () => void) => () => void;
  snapshot?: Tree;
  selection?: Selection;
  value?: unknown;
}

function createReader(store: Store, path: Segments): Reader {
  const subscribe: Reader["subscribe"] = (wake) => store.subscribe(path, wake);
  return { path, subscribe, snapshot: undefined, selection: undefined, value: undefined };
}

function useReader(store: Store, selection: Selection): Reader {
  // A list or a selector that is written inline is a new object on each render.
  const id = typeof selection === "string" ? selection : JSON.stringify(selection);
  return useMemo(() => createReader(store, selectedPath(selection)), [store, id]);
}

function read(reader: Reader, snapshot: Tree, selection: Selection): unknown {
  if (snapshot !== reader.snapshot || selection !== reader.selection) {
    reader.value = select(snapshot, typeof selection === "function" ? selection : reader.path, reader.value);
    reader.snapshot = snapshot;
    reader.selection = selection;
  }
  return reader.value;
}

export function bindHooks<T>(root: Store, scripts: (store: Store) => ReactElement): ConfigHooks<T> {
  const Context = createContext(root);
  const settled = settledStatus(root);

  function useConfig(selection?: Selection): unknown {
    const store = readyStore(useContext(Context));
    const reader = useReader(store, selection);
    return useSyncExternalStore(
      reader.subscribe,
      () => read(reader, store.snapshot.peek()!, selection),
      () => read(reader, store.first()!, selection),
    );
  }

  function useConfigStatus(): ConfigStatus {
    const store = useContext(Context);
    return useSyncExternalStore(
      useMemo(() => (wake) => onChange(store.status, wake), [store]),
      () => store.status.peek(),
      () => (store.first() ? settled : store.status.peek()),
    );
  }

  return {
    useConfig: useConfig as ConfigHooks<T>["useConfig"],
    useConfigStatus,
    ConfigProvider: (props) => {
      checkProviderProps(props);
      return createElement(Context.Provider, { value: storeOf(props.store ?? root) }, props.children);
    },
    ConfigScript: () => scripts(useContext(Context)),
  };
}

/** The store has read the server's `count` scripts already, so hydration need only step over them. */
export function createBrowserHooks<T>(root: Store, count: number): ConfigHooks<T> {
  const script = createElement("script", {
    type: "application/json",
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html: "" },
  });
  return bindHooks(root, () => createElement(Fragment, null, ...Array<ReactElement>(count).fill(script)));
}

import {
  type ConfigStatus,
  type ConfigStore,
  type Engine,
  engineOf,
  type Path,
  type PathOf,
  select,
  type Selection,
  selectionId,
  settledState,
  type Snapshot,
  STATE,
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

/** Suspends until the engine has a snapshot, and throws a failed first load. */
export function readyEngine(engine: Engine): Engine {
  const { status, error, refreshing } = engine.state;
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- React 18 suspends on a thrown promise
  if (status !== "ready") throw error && !refreshing ? error : engine.ready;
  return engine;
}

/** One component's subscription, and what it last read. One hook holds both, since each hook adds to the cost of mounting. */
interface Reader {
  subscribe: (wake: () => void) => () => void;
  snapshot?: Tree;
  selection?: Selection;
  value?: unknown;
}

const useReader = (engine: Engine, id: string): Reader =>
  useMemo(() => ({ subscribe: (wake) => engine.listen(id, wake) }), [engine, id]);

function read(reader: Reader, snapshot: Tree, selection: Selection): unknown {
  if (snapshot !== reader.snapshot || selection !== reader.selection) {
    reader.value = select(snapshot, selection, reader.value);
    reader.snapshot = snapshot;
    reader.selection = selection;
  }
  return reader.value;
}

export function bindHooks<T>(root: Engine, scripts: (engine: Engine) => ReactElement): ConfigHooks<T> {
  const Context = createContext(root);
  const settled = settledState(root);

  function useConfig(selection?: Selection): unknown {
    const engine = readyEngine(useContext(Context));
    const reader = useReader(engine, selectionId(selection));
    return useSyncExternalStore(
      reader.subscribe,
      () => read(reader, engine.snapshot!, selection),
      () => read(reader, engine.first!, selection),
    );
  }

  return {
    useConfig: useConfig as ConfigHooks<T>["useConfig"],
    useConfigStatus() {
      const engine = useContext(Context);
      return useSyncExternalStore(
        useReader(engine, STATE).subscribe,
        () => engine.state,
        () => (engine.first ? settled : engine.state),
      );
    },
    ConfigProvider: (props) =>
      createElement(Context.Provider, { value: engineOf(props.store ?? root) }, props.children),
    ConfigScript: () => scripts(useContext(Context)),
  };
}

/** The store has read the server's `count` scripts already, so hydration need only step over them. */
export function createBrowserHooks<T>(root: Engine, count: number): ConfigHooks<T> {
  const script = createElement("script", {
    type: "application/json",
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html: "" },
  });
  return bindHooks(root, () => createElement(Fragment, null, ...Array<ReactElement>(count).fill(script)));
}

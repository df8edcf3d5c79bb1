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
  type Snapshot,
  STATE,
  type Tree,
  type ValueAt,
} from "@signalconf/core";
import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useCallback,
  useContext,
  useRef,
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
  /** Swaps the store for a subtree, usually for a fork. */
  ConfigProvider: (props: { store: ConfigStore<T>; children?: ReactNode }) => ReactElement;
}

/** Binds React hooks to a store. They need no provider. */
export function createConfigHooks<T>(store: ConfigStore<T>): ConfigHooks<T> {
  const Context = createContext(engineOf(store));

  const useEngine = <Value>(engine: Engine, id: string, read: () => Value): Value =>
    useSyncExternalStore(
      useCallback((wake: () => void) => engine.listen(id, wake), [engine, id]),
      read,
      read,
    );

  function useConfig(selection?: Selection): unknown {
    const engine = useContext(Context);
    const last = useRef<[snapshot?: Tree, selection?: Selection, value?: unknown]>([]);
    const { status, error, refreshing } = engine.state;
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- React 18 suspends on a thrown promise
    if (status !== "ready") throw error && !refreshing ? error : engine.ready;
    return useEngine(engine, selectionId(selection), () => {
      const snapshot = engine.snapshot!;
      const [lastSnapshot, lastSelection, value] = last.current;
      if (snapshot !== lastSnapshot || selection !== lastSelection)
        last.current = [snapshot, selection, select(snapshot, selection, value)];
      return last.current[2];
    });
  }

  return {
    useConfig: useConfig as ConfigHooks<T>["useConfig"],
    useConfigStatus() {
      const engine = useContext(Context);
      return useEngine(engine, STATE, () => engine.state);
    },
    ConfigProvider: (props) =>
      createElement(Context.Provider, { value: engineOf(props.store) }, props.children),
  };
}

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
  type ValueAt,
} from "@signalconf/core";
import {
  computed,
  type ComputedRef,
  type FunctionalComponent,
  getCurrentInstance,
  h,
  hasInjectionContext,
  inject,
  type InjectionKey,
  type MaybeRefOrGetter,
  onMounted,
  type Plugin,
  type Ref,
  shallowRef,
  toRef,
  triggerRef,
  unref,
  type VNode,
  watchEffect,
} from "vue";

/** A read-only ref that is `undefined` until config is ready. Awaiting it gives one that never is. */
export type ConfigRef<Value> = Readonly<Ref<Value | undefined>> & PromiseLike<Readonly<Ref<Value>>>;

type RefOf<Value, IsReady> = IsReady extends true ? Readonly<Ref<Value>> : ConfigRef<Value>;

/** With `IsReady`, for an app that starts only once config is ready. */
export interface UseConfig<T, IsReady = false> {
  (): RefOf<Snapshot<T>, IsReady>;
  // As at run time, a function is a getter if it takes no argument. An inline function keeps the types that
  // the first overload gives it, so this one both keeps a returned path literal and types a selector's parameter.
  <const P extends Path, Getter>(
    getter: ((config: Snapshot<T>) => P) &
      Getter &
      (Getter extends () => NoInfer<PathOf<T, P>> ? unknown : never),
  ): RefOf<ValueAt<T, P>, IsReady>;
  <const P extends Path>(path: PathOf<T, P>): RefOf<ValueAt<T, P>, IsReady>;
  <P extends Path>(
    path: Readonly<Ref<P>> & { readonly value: NoInfer<PathOf<T, P>> },
  ): RefOf<ValueAt<T, P>, IsReady>;
  <Selector extends (config: Snapshot<T>) => unknown>(
    selector: Selector & (Selector extends () => unknown ? never : unknown),
  ): RefOf<ReturnType<Selector>, IsReady>;
}

/** The composables of one store. */
export interface ConfigComposables<T> {
  /** A ref of the snapshot, of one path (which may be a ref or getter), or of a selector's result. */
  useConfig: UseConfig<T>;
  /** Refs of how loading is going, and `refresh`. */
  useConfigStatus: () => { [K in "status" | "error" | "refreshing"]: Readonly<Ref<ConfigStatus[K]>> } & Pick<
    ConfigStatus,
    "refresh"
  >;
  /** `app.use(configPlugin(store))` swaps the store for one app, usually for a fork. */
  configPlugin: (store: ConfigStore<T>) => Plugin;
  /** Writes what a server render used into the page, for the browser to hydrate with. */
  ConfigScript: FunctionalComponent;
}

/**
 * Whether the current component is hydrating. The ref also triggers whenever the engine wakes `id()`, until the
 * current scope ends.
 */
function useWakes(engine: Engine, id: () => string): Ref<unknown> {
  const instance = getCurrentInstance();
  // Only a component that hydrates has an element before it mounts, however late that is.
  const wakes = shallowRef<unknown>(!instance?.isMounted && instance?.vnode.el);
  if (wakes.value) onMounted(() => (wakes.value = null), instance);
  watchEffect((onCleanup) => onCleanup(engine.listen(id(), () => triggerRef(wakes))), { flush: "sync" });
  return wakes;
}

/** A server passes `view`, which gives the engine that its render sees, and the `scripts` to write. */
export function bindComposables<T>(
  root: Engine,
  view = (engine: Engine): Engine => engine,
  scripts?: (engine: Engine) => VNode[],
): ConfigComposables<T> {
  const key: InjectionKey<Engine> = Symbol();
  const useEngine = (): Engine => view((hasInjectionContext() && inject(key, null)) || root);

  function useConfig(input?: MaybeRefOrGetter<Selection>): ConfigRef<unknown> {
    const engine = useEngine();
    // A getter of a path takes no argument; a selector takes the config.
    const selection = (): Selection =>
      typeof input === "function" && !input.length ? (input as () => Path)() : unref(input);
    const wakes = useWakes(engine, () => selectionId(selection()));
    const read = (last: unknown): unknown => {
      const selected = selection();
      const snapshot = wakes.value ? engine.first : engine.snapshot;
      return snapshot ? select(snapshot, selected, last) : undefined;
    };
    let seen: unknown;
    const tracked = computed((last) => ((seen = engine.snapshot), read(last)));
    // Refs are woken one by one, and a synchronous watcher may read one whose turn has not come.
    const createRef = (): Readonly<Ref<unknown>> =>
      toRef(() => {
        const { value } = tracked;
        return seen === engine.snapshot ? value : read(value);
      });
    // Awaiting gives a second ref, since a promise cannot resolve to something that has a `then`.
    const then: ConfigRef<unknown>["then"] = (resolve, reject) =>
      engine.ready.then(createRef).then(resolve, reject);
    return Object.assign(createRef(), { then });
  }

  return {
    useConfig: useConfig as ConfigComposables<T>["useConfig"],
    useConfigStatus() {
      const engine = useEngine();
      const wakes = useWakes(engine, () => STATE);
      const field = <K extends keyof ConfigStatus>(
        name: K,
        settled: ConfigStatus[K],
      ): ComputedRef<ConfigStatus[K]> =>
        computed(() => (wakes.value && engine.first ? settled : engine.state[name]));
      return {
        status: field("status", "ready"),
        error: field("error", null),
        refreshing: field("refreshing", false),
        refresh: engine.state.refresh,
      };
    },
    configPlugin: (other) => (app) => app.provide(key, engineOf(other)),
    // A datalist may hold scripts and never shows. Given no children, Vue leaves the server's as they are.
    ConfigScript: () => h("datalist", scripts?.(useEngine())),
  };
}

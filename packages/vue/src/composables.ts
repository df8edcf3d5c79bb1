import {
  type ConfigStatus,
  type ConfigStore,
  onChange,
  type Path,
  type PathOf,
  select,
  selectedPath,
  type Selection,
  settledStatus,
  type Snapshot,
  type Store,
  storeOf,
  type ValueAt,
} from "@signalconf/core";
import {
  computed,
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

/** What a server does otherwise than a browser. */
export interface ServerSide {
  /** The store as the current render sees it. */
  view: (store: Store) => Store;
  /** Whether anything would end a subscription that is made now. */
  maySubscribe: () => boolean;
  scripts: (store: Store) => VNode[];
}

/** Binds composables to `root`. */
export function bindComposables<T>(root: Store, server?: ServerSide): ConfigComposables<T> {
  const key: InjectionKey<Store> = Symbol();

  function useStore(): Store {
    const store = hasInjectionContext() ? inject(key, root) : root;
    return server?.view(store) ?? store;
  }

  /** Whether the current component is hydrating. The ref also triggers through `subscribe`, until the current scope ends. */
  function useHydrating(subscribe: (wake: () => void) => () => void): Ref<boolean> {
    const instance = getCurrentInstance();
    // Only a component that hydrates has an element before it mounts, however late that is.
    const isHydrating = shallowRef(Boolean(instance && !instance.isMounted && instance.vnode.el));
    if (isHydrating.value) onMounted(() => (isHydrating.value = false), instance);
    if (server?.maySubscribe() ?? true)
      watchEffect((onCleanup) => onCleanup(subscribe(() => triggerRef(isHydrating))), {
        flush: "sync",
      });
    return isHydrating;
  }

  function useConfig(input?: MaybeRefOrGetter<Selection>): ConfigRef<unknown> {
    const store = useStore();
    // A getter of a path takes no argument; a selector takes the config.
    const selection = (): Selection =>
      typeof input === "function" && input.length === 0 ? (input as () => Path)() : unref(input);
    const isHydrating = useHydrating((wake) => store.subscribe(selectedPath(selection()), wake));

    function read(last: unknown): unknown {
      const selected = selection();
      const snapshot = isHydrating.value ? store.first() : store.snapshot.peek();
      return snapshot ? select(snapshot, selected, last) : undefined;
    }
    let readFrom: unknown;
    const tracked = computed((last) => {
      readFrom = store.snapshot.peek();
      return read(last);
    });
    // Refs are woken one by one, and a synchronous watcher may read one whose turn has not come.
    const createRef = (): Readonly<Ref<unknown>> =>
      toRef(() => {
        const { value } = tracked;
        return readFrom === store.snapshot.peek() ? value : read(value);
      });
    // Awaiting gives a second ref, since a promise cannot resolve to something that has a `then`.
    const then: ConfigRef<unknown>["then"] = (resolve, reject) =>
      store.ready().then(createRef).then(resolve, reject);
    return Object.assign(createRef(), { then });
  }

  function useConfigStatus(): ReturnType<ConfigComposables<T>["useConfigStatus"]> {
    const store = useStore();
    const isHydrating = useHydrating((wake) => onChange(store.status, wake));
    const shown = (): ConfigStatus =>
      isHydrating.value && store.first() ? settledStatus(store) : store.status.peek();
    return {
      status: computed(() => shown().status),
      error: computed(() => shown().error),
      refreshing: computed(() => shown().refreshing),
      refresh: store.status.peek().refresh,
    };
  }

  return {
    useConfig: useConfig as ConfigComposables<T>["useConfig"],
    useConfigStatus,
    configPlugin: (other) => (app) => app.provide(key, storeOf(other)),
    // A datalist may hold scripts and never shows. Given no children, Vue leaves the server's as they are.
    ConfigScript: () => h("datalist", server?.scripts(useStore())),
  };
}

import {
  diff,
  type Engine,
  type EngineSource,
  freeze,
  pageSources,
  type Path,
  type PathOf,
  type Snapshot,
  type Tree,
  type ValueAt,
} from "@signalconf/core";
import type { Ref } from "vue";

/** The parts of a Nuxt app that the runtime plugins use. */
export interface NuxtApp {
  vueApp: { use: (plugin: unknown) => unknown };
  payload: { signalconf?: Tree };
  isHydrating?: boolean;
  ssrContext?: { event: object };
  hooks: { hookOnce: (name: "app:suspense:resolve", listener: () => void) => unknown };
}

/** Names the script that holds what the server's environment sets, where no document can carry that. */
export const SERVER_VARIABLES = "#nuxt";

let release: () => void;
const hydrated = new Promise<void>((resolve) => (release = resolve));

/** Starts a source's watch once the page is hydrated, so that no reader of any format meets a newer value before. */
const afterHydration = (source: EngineSource): EngineSource =>
  source.watch && globalThis.document
    ? {
        ...source,
        watch(update) {
          let stopped = false;
          let stop: (() => void) | void;
          void hydrated.then(() => stopped || (stop = source.watch!(update)));
          return () => ((stopped = true), stop?.());
        },
      }
    : source;

/** The sources of a Nuxt page. */
export const nuxtSources = (sources: EngineSource[]): EngineSource[] => [
  ...sources.map(afterHydration),
  ...pageSources(SERVER_VARIABLES),
];

/** The browser's plugin. It waits for a request only in a page that came without config. */
export async function startPage(
  nuxtApp: NuxtApp,
  configPlugin: (engine: Engine) => unknown,
  engine: Engine,
): Promise<void> {
  if (nuxtApp.isHydrating) nuxtApp.hooks.hookOnce("app:suspense:resolve", release);
  else release();
  await engine.ready;
  // A page's inline document can be replaced after it was prerendered. Its markup then still shows the payload.
  const rendered = nuxtApp.payload.signalconf;
  if (rendered && diff(rendered, engine.first)) {
    const first = freeze(JSON.parse(JSON.stringify(rendered)) as Tree);
    nuxtApp.vueApp.use(configPlugin(Object.create(engine, { first: { value: first } }) as Engine));
  }
}

type Ready<Value> = Readonly<Ref<Value>>;

/** Vue's `useConfig` for an app that starts only once config is ready. */
export interface UseReadyConfig<T> {
  (): Ready<Snapshot<T>>;
  <const P extends Path, Getter>(
    getter: ((config: Snapshot<T>) => P) &
      Getter &
      (Getter extends () => NoInfer<PathOf<T, P>> ? unknown : never),
  ): Ready<ValueAt<T, P>>;
  <const P extends Path>(path: PathOf<T, P>): Ready<ValueAt<T, P>>;
  <P extends Path>(path: Ready<P> & { readonly value: NoInfer<PathOf<T, P>> }): Ready<ValueAt<T, P>>;
  <Selector extends (config: Snapshot<T>) => unknown>(
    selector: Selector & (Selector extends () => unknown ? never : unknown),
  ): Ready<ReturnType<Selector>>;
}

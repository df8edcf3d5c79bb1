import {
  deferred,
  freeze,
  isEqual,
  livePageSources,
  type Source,
  type Store,
  type Tree,
} from "@signalconf/core";

/** The parts of a Nuxt app that the runtime plugins use. */
export interface NuxtApp {
  vueApp: { use: (plugin: unknown) => unknown; runWithContext: <Result>(run: () => Result) => Result };
  payload: { signalconf?: Tree; serverRendered?: boolean };
  isHydrating?: boolean;
  ssrContext?: { event: object };
  hooks: { hookOnce: (name: "app:suspense:resolve", listener: () => void) => unknown };
}

/** Names the script that holds what the server's environment sets, where no document can carry that. */
export const SERVER_VARIABLES = "#nuxt";

const hydration = deferred<void>();

/** Starts a source's watch once the page is hydrated, so that no reader of any format meets a newer value before. */
export function afterHydration(source: Source): Source {
  const { watch } = source;
  if (!watch || !globalThis.document) return source;
  return {
    ...source,
    watch(update) {
      let isStopped = false;
      let stop: (() => void) | void;
      void hydration.promise.then(() => {
        if (!isStopped) stop = watch(update);
      });
      return () => {
        isStopped = true;
        stop?.();
      };
    },
  };
}

/** The sources of a Nuxt page. */
export const nuxtSources = (sources: Source[], app: string): Source[] => [
  ...sources.map(afterHydration),
  ...livePageSources(SERVER_VARIABLES, app),
];

/** The browser's plugin. It waits for a request only in a page that came without config. */
export async function startPage(
  nuxtApp: NuxtApp,
  configPlugin: (store: Store) => unknown,
  store: Store,
  isHydrating: boolean | undefined = nuxtApp.isHydrating,
): Promise<void> {
  if (isHydrating) nuxtApp.hooks.hookOnce("app:suspense:resolve", hydration.resolve);
  else hydration.resolve();
  await store.ready();
  // A page's inline document can be replaced after it was prerendered. Its markup then still shows the payload.
  const rendered = nuxtApp.payload.signalconf;
  if (rendered && !isEqual(rendered, store.first())) {
    const first = freeze(JSON.parse(JSON.stringify(rendered)) as Tree);
    nuxtApp.vueApp.use(configPlugin({ ...store, first: () => first }));
  }
}

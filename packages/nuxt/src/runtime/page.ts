import { diff, type Engine, type Source, freeze, pageSources, type Tree } from "@signalconf/core";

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
const afterHydration = (source: Source): Source =>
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
export const nuxtSources = (sources: Source[]): Source[] => [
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

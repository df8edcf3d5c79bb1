import {
  attributeText,
  type ConfigStore,
  type Engine,
  heldEngine,
  type Page,
  pageScripts,
  runtimeLayer,
  type Tree,
} from "@signalconf/core";
import { type NuxtApp, SERVER_VARIABLES } from "./page.ts";
import { documentRoute, type RequestEvent } from "./document-route.ts";

/** The documents that a browser would fetch. Those with a `file` lie in the public folder. */
export interface Documents {
  documents: { url: string; file?: string }[];
  /** Whether the last source is such a file, whose route can then carry everything that the server adds. */
  endsInRoute: boolean;
}

interface Server extends Documents {
  engine: Engine;
  raw: unknown;
  server: ConfigStore | Promise<ConfigStore>;
  folders: (string | URL)[];
  base: string;
  prerenders: boolean;
}

/** What Nitro hands to the app's server bundle. */
interface Shared extends Server {
  /** The scripts that take a browser to the present snapshot. */
  scripts: () => string;
  serverStore: () => ConfigStore;
}

export interface NitroApp {
  h3App: { stack: object[] };
  hooks: {
    hook: ((name: "request" | "close", listener: () => unknown) => unknown) &
      ((
        name: "render:html",
        listener: (html: { head: string[] }, context: { event: Rendering }) => void,
      ) => unknown);
  };
}

interface Rendering {
  context: { signalconfScripts?: string };
}

function scriptsOf({ engine, documents, endsInRoute }: Server): string {
  // Of a server's sources only documents say whether they are optional.
  const positions = engine.sources.flatMap(({ optional }, index) => (optional === undefined ? [] : index));
  const page: Page = {
    name: SERVER_VARIABLES,
    documents: documents.map(({ url }, nth) => [url, positions[nth]!]),
  };
  // The page then holds what the route would answer, and the variables need no script of their own.
  const layers = endsInRoute ? engine.layers.with(positions.at(-1)!, runtimeLayer(engine)) : engine.layers;
  return pageScripts({ ...engine, layers }, engine, page)
    .filter(([name]) => !endsInRoute || name !== SERVER_VARIABLES)
    .map(
      ([name, text]) =>
        `<script type="application/json" data-signalconf="${attributeText(name)}">${text}</script>`,
    )
    .join("");
}

/** Computes once for each set of layers, not for each request. */
function perChange<T>(engine: Engine, compute: () => T): () => T {
  let kept: [layers: Engine["layers"], value: T] | undefined;
  return () => (kept?.[0] === engine.layers ? kept : (kept = [engine.layers, compute()]))[1];
}

/** The snapshot of an engine whose sources all answer at once. */
export function firstSnapshot(engine: Engine): Tree {
  if (!engine.first) throw engine.state.error!;
  return engine.first;
}

/** Nitro cannot wait for a plugin, and outlives a rejection. So requests wait, and a failure ends the process. */
export function holdRequests(nitroApp: NitroApp, ready: Promise<unknown>): void {
  ready.catch((error: unknown) => {
    console.error(error);
    (globalThis.process as Partial<NodeJS.Process> | undefined)?.exit?.(1);
  });
  nitroApp.hooks.hook("request", (): unknown => ready);
}

/** Gives the store of `~config/server`. The prerenderer's may have failed, which only its readers are told. */
function openServerStore(nitroApp: NitroApp, store: Server["server"]): () => ConfigStore {
  if (!(store instanceof Promise)) {
    if (!store.current) holdRequests(nitroApp, store.ready);
    return () => store;
  }
  let opened: () => ConfigStore;
  const settled = store
    .then(async (loaded) => (await loaded.ready, (opened = () => loaded)))
    .catch((error: unknown) => {
      opened = () => {
        throw error;
      };
    });
  holdRequests(nitroApp, settled);
  return () => opened();
}

/** Nitro's plugin: stops the start on invalid config, answers for the document, and puts config into every page. */
export function startServer(nitroApp: NitroApp, key: symbol, server: Server): void {
  const { engine, documents, prerenders } = server;
  if (engine.state.status === "error") throw engine.state.error!;
  if (!engine.snapshot) holdRequests(nitroApp, engine.ready);
  const serverStore = openServerStore(nitroApp, server.server);
  const scripts = perChange(engine, () => scriptsOf(server));
  Object.assign(globalThis, { [key]: { ...server, scripts, serverStore } satisfies Shared });

  const base = `<meta data-signalconf-base="${attributeText(server.base)}">`;
  nitroApp.hooks.hook("render:html", ({ head }, { event }) => {
    // A prerendered page with no markup has nothing to hydrate, so it starts from the deployed document.
    head.push(base + (event.context.signalconfScripts ?? (prerenders ? "" : scripts())));
  });

  if (!server.endsInRoute || prerenders) return;
  const handler: (event: RequestEvent) => unknown = documentRoute({
    file: documents.at(-1)!.file!,
    base: server.base,
    folders: server.folders,
    reload: () => Promise.all([engine.state.refresh(), serverStore().refresh()]),
    body: perChange(engine, () => JSON.stringify(runtimeLayer(engine))),
  });
  // After the route rules, and before the public folder, which would answer with the file as it is.
  nitroApp.h3App.stack.splice(1, 0, { route: "/", handler });
}

/** The renderer's plugin. One page is rendered from one snapshot, even if config changes in the meantime. */
export function startRender(
  nuxtApp: NuxtApp,
  configPlugin: (engine: Engine) => unknown,
  engine: Engine,
  shared: Shared,
): void {
  const held = heldEngine(engine);
  nuxtApp.vueApp.use(configPlugin(held));
  nuxtApp.payload.signalconf = held.snapshot!;
  (nuxtApp.ssrContext!.event as Rendering).context.signalconfScripts = shared.scripts();
}

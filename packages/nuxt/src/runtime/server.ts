import {
  attributeText,
  type ConfigStore,
  heldStore,
  onChange,
  pageScript,
  pageScripts,
  pathOfUrl,
  runtimeLayer,
  scriptsHtml,
  scriptText,
  servedLayers,
  type Store,
  storeOf,
  toConfigStore,
  type Tree,
} from "@signalconf/core";
import { documentText, perChange, warnOfUnknownKeys } from "@signalconf/node";
import { documentRoute, type RequestEvent } from "./document-route.ts";
import { type NuxtApp, SERVER_VARIABLES } from "./page.ts";
import { learnPrivateKeys } from "./private-keys.ts";
import { withSecondPath } from "./static-front.ts";

/** The documents that a browser would fetch. Those with a `file` lie in the public folder. */
export interface Documents {
  documents: { url: string; file?: string }[];
  /** Whether the last source is such a file, whose route can then carry everything that the server adds. */
  endsInRoute: boolean;
}

interface Server extends Documents {
  store: Store;
  raw: unknown;
  server: ConfigStore | Promise<ConfigStore>;
  folders: (string | URL)[];
  base: string;
  /** The id of the app's package. */
  app: string;
  prerenders: boolean;
}

/** What Nitro hands to the app's server bundle. */
export interface Shared extends Server {
  /** The scripts that take a browser to the present snapshot. */
  scripts: () => string;
  /** Made beside the store, since the app's bundle may have its own copy of the signals library. */
  configStore: ConfigStore;
  serverStore: () => ConfigStore;
}

export interface NitroApp {
  h3App: { stack: object[] };
  hooks: {
    hook: ((name: "request" | "beforeResponse" | "close", listener: (event: never) => unknown) => unknown) &
      ((
        name: "render:html",
        listener: (html: { head: string[] }, context: { event: Rendering }) => unknown,
      ) => unknown);
  };
}

export interface Rendering {
  context: { signalconfScripts?: string };
}

function scriptsOf({ store, documents, endsInRoute, app }: Server): string {
  // Of a server's sources only documents say whether they are optional.
  const positions = store.sources.flatMap(({ optional }, index) => (optional === undefined ? [] : index));
  const scripts = pageScripts(store, store, {
    name: SERVER_VARIABLES,
    app,
    documents: documents.map(({ url }, nth) => ({ url, position: positions[nth]! })),
  });
  // The page then holds what the route would answer, and the variables need no script of their own.
  if (endsInRoute) {
    const layers = servedLayers(store.resolved.peek()!, Boolean(store.check?.rules));
    scripts.splice(-2, 2, pageScript(documents.at(-1)!.url, scriptText(runtimeLayer(layers)), app));
  }
  // These scripts are those of every request, and each adds its own visit.
  delete scripts.at(-1)!.attributes["data-visit"];
  return scriptsHtml(scripts);
}

/** The snapshot of a store whose sources all answer at once. */
export function firstSnapshot(store: Store): Tree {
  const first = store.first();
  if (!first) throw store.status.peek().error!;
  return first;
}

/** Nitro cannot wait for a plugin, and outlives a rejection. So requests wait, and a failure ends the process. */
export function holdRequests(nitroApp: NitroApp, ready: Promise<unknown>): void {
  ready.catch((error: unknown) => {
    console.error(error);
    (globalThis.process as Partial<NodeJS.Process> | undefined)?.exit?.(1);
  });
  nitroApp.hooks.hook("request", (): unknown => ready);
}

/** Stops the start if `store` has failed, and holds requests while it is loading. */
export function requireSnapshot(nitroApp: NitroApp, store: Store): void {
  const { status, error } = store.status.peek();
  if (status === "error") throw error!;
  if (status === "loading") holdRequests(nitroApp, store.ready());
}

/** Gives the store of `~config/server`. The prerenderer's may have failed, which only its readers are told. */
function openServerStore(nitroApp: NitroApp, store: Server["server"]): () => ConfigStore {
  if (!(store instanceof Promise)) {
    if (!store.current) holdRequests(nitroApp, store.ready);
    return () => store;
  }
  let opened: () => ConfigStore;
  const settled = store
    .then(async (loaded) => {
      await loaded.ready;
      opened = () => loaded;
    })
    .catch((error: unknown) => {
      opened = () => {
        throw error;
      };
    });
  holdRequests(nitroApp, settled);
  return () => opened();
}

/** Keeps out of `store` the keys that the server-only store finds to be private as it loads. */
function followPrivateKeys(nitroApp: NitroApp, store: Store, server: ConfigStore): void {
  const serverStore = storeOf(server);
  if (!serverStore.sources.some(({ sensitive }) => sensitive)) return;
  const learn = (): unknown => learnPrivateKeys(serverStore) && store.status.peek().refresh();
  onChange(serverStore.resolved, () => void learn());
  holdRequests(nitroApp, server.ready.then(learn));
}

/** Nitro's public folder also answers for a file with a slash after it, with escapes in it, or compressed. */
function isOtherSpelling(asked: string, path: string): boolean {
  try {
    return (
      decodeURIComponent(asked.split("?", 1)[0]!).replace(/\.(gz|br|zst)\/*$|\/+$/, "") === decodeURI(path)
    );
  } catch {
    return false;
  }
}

/** Nitro's plugin: stops the start on invalid config, answers for the document, and puts config into every page. */
export function startServer(nitroApp: NitroApp, key: symbol, server: Server): void {
  const { store, documents, prerenders } = server;
  requireSnapshot(nitroApp, store);
  const serverStore = openServerStore(nitroApp, server.server);
  if (!(server.server instanceof Promise)) followPrivateKeys(nitroApp, store, server.server);
  if (!prerenders) warnOfUnknownKeys(store);
  const scripts = perChange(store, () => scriptsOf(server));
  const shared: Shared = { ...server, scripts, configStore: toConfigStore(store), serverStore };
  Object.assign(globalThis, { [key]: shared });

  const served = prerenders ? "" : " data-signalconf-served";
  const base = `<meta data-signalconf-base="${attributeText(server.base)}"${served}>`;
  nitroApp.hooks.hook("render:html", ({ head }, { event }) => {
    // A prerendered page with no markup has nothing to hydrate, so it starts from the deployed document.
    head.push(base + (event.context.signalconfScripts ?? (prerenders ? "" : scripts())));
  });

  if (!server.endsInRoute || prerenders) return;
  const route = documentRoute({
    file: documents.at(-1)!.file!,
    base: server.base,
    folders: server.folders,
    reload: () => Promise.all([shared.configStore.refresh(), serverStore().refresh()]),
    body: documentText(store),
  });
  const folder = new URL(server.base.replace(/\/?$/, "/"), "http://localhost");
  const { pathname } = new URL(pathOfUrl(documents.at(-1)!.file!), folder);
  const handler = withSecondPath(route, pathname);
  const hideFile = ({ method, path }: RequestEvent): Response | undefined =>
    /^(GET|HEAD)$/.test(method) && isOtherSpelling(path, pathname)
      ? new Response(null, { status: 404 })
      : undefined;
  // After the route rules, and before the public folder, which would answer with the file as it is.
  nitroApp.h3App.stack.splice(1, 0, { route: "/", handler }, { route: "/", handler: hideFile });
}

/** The renderer's plugin. One page is rendered from one snapshot, even if config changes in the meantime. */
export function startRender(
  nuxtApp: NuxtApp,
  configPlugin: (store: Store) => unknown,
  store: Store,
  shared: Shared,
): void {
  const held = heldStore(store);
  nuxtApp.vueApp.use(configPlugin(held));
  nuxtApp.payload.signalconf = held.snapshot.peek()!;
  (nuxtApp.ssrContext!.event as Rendering).context.signalconfScripts = shared.scripts();
}

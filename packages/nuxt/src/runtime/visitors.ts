// Nitro's side of rules: each request is rendered from a fork for its visitor.
import {
  attributeText,
  type ConfigStore,
  pageScript,
  scriptsHtml,
  sourceError,
  type Store,
  storeOf,
  type Tree,
  visitAttribute,
  warnOnce,
} from "@signalconf/core";
import type { NuxtApp } from "./page.ts";
import { type ContextSettings, createRequestContexts, type VisitorEvent } from "./request-context.ts";
import { type NitroApp, type Rendering, type Shared, startRender } from "./server.ts";

/** Where a page that was made for no visitor asks for its visitor's context, below the app's base. */
const CONTEXT_ROUTE = "_signalconf-context";

interface Settings extends ContextSettings {
  /** The name of the script in which a browser's store looks for the visit. */
  pageName: string;
  /** Whether the app has a function for contexts, and a server to run it. */
  servesContext: boolean;
}

/** What Nitro hands to the app's server bundle and to `useServerConfig`, with rules. */
interface SharedWithVisitors extends Shared {
  /** The public store for a request, and what its page must hold for the browser to start from the same visit. */
  visit: (event: VisitorEvent) => Promise<{ store: Store; html: () => string }>;
  serverConfigOf: (event: VisitorEvent) => Promise<unknown>;
}

const sharedAt = (key: symbol): SharedWithVisitors => Reflect.get(globalThis, key) as SharedWithVisitors;

async function readyFork(store: ConfigStore, context: Tree = {}): Promise<ConfigStore> {
  const fork = store.withContext(context);
  await fork.ready;
  return fork;
}

/** Nitro's plugin, after `startServer`. */
export function startVisitors(nitroApp: NitroApp, key: symbol, settings: Settings): void {
  const shared = sharedAt(key);
  const { given, servesContext, prerenders } = settings;
  if (given && typeof given.contextOf !== "function")
    throw sourceError(
      "usage",
      given.file,
      "expected a function from the event to a context as the default export",
    );
  const { onRequest, contextOf, beforeResponse } = createRequestContexts(settings, () =>
    shared.serverStore(),
  );
  nitroApp.hooks.hook("request", onRequest);
  nitroApp.hooks.hook("beforeResponse", beforeResponse);

  const { pathname } = new URL(CONTEXT_ROUTE, new URL(shared.base.replace(/\/?$/, "/"), "http://localhost"));
  const pointer = servesContext ? `<meta data-signalconf-context="${attributeText(pathname)}">` : "";

  shared.serverConfigOf = async (event) =>
    (await readyFork(shared.serverStore(), await contextOf(event))).current;
  shared.visit = async (event) => {
    const context = await contextOf(event);
    const store = storeOf(await readyFork(shared.configStore, context));
    function html(): string {
      const { attributes, text } = pageScript(settings.pageName, "", shared.app);
      const script = { attributes: { ...attributes, ...visitAttribute(store.resolved.peek()!) }, text };
      return scriptsHtml([script]) + (context ? "" : pointer);
    }
    return { store, html };
  };

  // A page with `ssr: false`, for which the app's plugin has not run.
  nitroApp.hooks.hook("render:html", async ({ head }, { event }) => {
    if (event.context.signalconfScripts !== undefined) return;
    head.push(prerenders ? pointer : (await shared.visit(event as Rendering & VisitorEvent)).html());
  });

  if (!servesContext || prerenders) return;
  // POST, since no cache keeps the answer to that.
  function handler(event: VisitorEvent): Promise<Tree | undefined> | undefined {
    if (event.method !== "POST" || ![pathname, decodeURI(pathname)].includes(event.path)) return undefined;
    event.node.res.setHeader("cache-control", "private, no-store");
    return contextOf(event);
  }
  // Just before the router, since the function may read what the app's middleware has found.
  nitroApp.h3App.stack.splice(-1, 0, { route: "/", handler });
}

/** `useServerConfig` with rules. */
export const bindServerConfig =
  (store: ConfigStore, key: symbol) =>
  (event?: VisitorEvent): unknown =>
    event ? sharedAt(key).serverConfigOf(event) : (store.current ?? store.proxy);

/** `startRender` for the visitor of the request. */
export async function startVisitorRender(
  nuxtApp: NuxtApp,
  configPlugin: (store: Store) => unknown,
  shared: SharedWithVisitors,
): Promise<void> {
  const { store, html } = await shared.visit(nuxtApp.ssrContext!.event as VisitorEvent);
  startRender(nuxtApp, configPlugin, store, { ...shared, scripts: () => shared.scripts() + html() });
}

/** After an `await` in a plugin or route middleware, Nuxt knows the request but Vue does not, and `composable` would miss the fork. */
export const inRequest =
  <Input, Result>(composable: (input: Input) => Result, currentApp: () => NuxtApp | null) =>
  (input: Input): Result => {
    const nuxtApp = currentApp();
    if (nuxtApp) return nuxtApp.vueApp.runWithContext(() => composable(input));
    warnOnce(
      "useConfig() was called where Nuxt knows no request, so it has the values of no visitor. Call it in setup, a plugin or route middleware, and before any await in a function of your own.",
    );
    return composable(input);
  };

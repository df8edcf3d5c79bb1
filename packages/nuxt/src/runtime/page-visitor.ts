// The browser's side of rules.
import { cookieId, printWarning, type Source, type Store } from "@signalconf/core";
import { afterHydration, type NuxtApp, nuxtSources, startPage } from "./page.ts";

const TIMEOUT = 5000;

/** Whether the store has been given a context, by the app or from the server. */
let hasContext = false;

/** Where to ask for the context, if the page was made for no visitor and nothing has given one since. */
function contextUrl(): string | undefined {
  const page = globalThis.document as Document | undefined;
  const pointer = page?.querySelector<HTMLElement>("[data-signalconf-context]");
  return hasContext ? undefined : pointer?.dataset.signalconfContext;
}

/** The cookie's id. None is made while the server may yet name one, or percent rules would switch twice. */
export const visitorId = (): string | undefined => (contextUrl() ? undefined : cookieId());

/** `nuxtSources` for a list that ends in the visitor's source. */
export function sourcesWithVisitor(sources: Source[], app: string): Source[] {
  const visitor = sources.at(-1)!;
  const contexts = { ...visitor.contexts! };
  contexts.set = (next) => {
    hasContext = true;
    visitor.contexts!.set(next);
  };
  return [...nuxtSources(sources.slice(0, -1), app), afterHydration({ ...visitor, contexts })];
}

async function fetchContext(url: string): Promise<unknown> {
  const response = await fetch(url, { method: "POST", signal: AbortSignal.timeout(TIMEOUT) });
  if (!response.ok) throw new Error(`status ${response.status}`);
  return response.json();
}

async function takeServersContext(store: Store): Promise<void> {
  const url = contextUrl();
  if (!url) return;
  const { visitorOf, set } = store.sources.at(-1)!.contexts!;
  const visitor = await fetchContext(url)
    .then(visitorOf)
    .catch((error: unknown) => {
      printWarning(`POST ${url} failed, so this visitor has no attributes: ${String(error)}`);
      return visitorOf({});
    });
  // What the app has set meanwhile is newer.
  if (!hasContext) set(visitor);
}

/** `startPage` with rules. A page without markup has nothing to hydrate, so its first render is for its visitor. */
export async function startVisitorPage(
  nuxtApp: NuxtApp,
  configPlugin: (store: Store) => unknown,
  store: Store,
): Promise<void> {
  const hasMarkup = Boolean(nuxtApp.isHydrating && nuxtApp.payload.serverRendered);
  const taking = takeServersContext(store);
  await startPage(nuxtApp, configPlugin, store, hasMarkup);
  if (!hasMarkup) await taking;
}

import type { IncomingMessage, ServerResponse } from "node:http";
import {
  type ConfigStore,
  copyContext,
  idCookie,
  idInCookies,
  randomId,
  refuseSecrets,
  type Store,
  storeOf,
  type Tree,
  warnOnce,
} from "@signalconf/core";
import { type CacheRules, keepsAnswers, makePrivate, sharingHeaders } from "./caching.ts";

type Fetch = (request: unknown, init?: object) => unknown;

/** The parts of an h3 event that a visitor's context depends on. */
export interface VisitorEvent {
  method: string;
  path: string;
  headers: Headers;
  /** `cache` is there inside a cached handler. */
  context: { cache?: unknown };
  /** `__unenv__` is the `context` that a request of Nitro to itself was fetched with. */
  node: { req: IncomingMessage & { __unenv__?: object }; res: ServerResponse };
  fetch: Fetch;
  $fetch: Fetch;
}

export interface ContextSettings {
  /** The app's function, and the file that exports it. */
  given?: { file: string; contextOf: (event: VisitorEvent) => unknown };
  anonymousId: boolean;
  prerenders: boolean;
  getRouteRules: (event: VisitorEvent) => CacheRules;
}

export interface RequestContexts {
  onRequest: (event: VisitorEvent) => void;
  /** The context of a request's visitor, or nothing where others may get the same answer. */
  contextOf: (event: VisitorEvent) => Promise<Tree | undefined>;
  beforeResponse: (event: VisitorEvent) => void;
}

function isHttps({ headers, node }: VisitorEvent): boolean {
  const isEncrypted = (node.req.socket as { encrypted?: boolean } | undefined)?.encrypted;
  return Boolean(isEncrypted) || /^https/i.test(headers.get("x-forwarded-proto") ?? "");
}

/** The id in the request's cookie, or a new one that the response sets. */
function anonymousIdOf(event: VisitorEvent): string {
  const known = idInCookies(event.headers.get("cookie"));
  if (known) return known;
  const id = randomId();
  const { res } = event.node;
  const others = [res.getHeader("set-cookie") ?? []].flat().map(String);
  if (!res.headersSent) res.setHeader("set-cookie", [...others, idCookie(id, isHttps(event))]);
  return id;
}

/** Finds the context of each request once, and only if something asks for it. */
export function createRequestContexts(
  settings: ContextSettings,
  serverStore: () => ConfigStore,
): RequestContexts {
  // Cached handlers and `nuxt/server` wrap an event, but keep its `context`.
  const events = new WeakMap<object, VisitorEvent>();
  const found = new WeakMap<VisitorEvent, Promise<Tree>>();
  /** What the app's function was given. It would wait for itself if it asked for the visitor through that. */
  const lent = new WeakSet<object>();

  /** A request, and then those that it was made for, as by `useFetch` while a page renders. */
  function chainOf(event: VisitorEvent): VisitorEvent[] {
    const own = events.get(event.context) ?? event;
    const parent = own.node.req.__unenv__ && events.get(own.node.req.__unenv__);
    return parent ? [own, ...chainOf(parent)] : [own];
  }

  function isForAll(event: VisitorEvent): boolean {
    if (event.context.cache || lent.has(event.node.req.__unenv__ ?? event)) return true;
    if (event.method !== "GET" && event.method !== "HEAD") return false;
    // The error page is rendered under a path of its own, whichever route's cache it ends up in.
    const isErrorPage = /^[^?]*\/__nuxt_error(\?|$)/.test(event.path);
    return (
      isErrorPage || keepsAnswers(settings.getRouteRules(event)) || sharingHeaders(event.node.res).length > 0
    );
  }

  function lend(event: VisitorEvent): VisitorEvent {
    const context = { ...event.context };
    const marked =
      (send: Fetch): Fetch =>
      (request, init) =>
        send(request, { ...init, context });
    const view = Object.assign(Object.create(event) as VisitorEvent, {
      fetch: marked(event.fetch),
      $fetch: marked(event.$fetch),
    });
    lent.add(context).add(view);
    return view;
  }

  /** Server-only config that has failed to load holds no secret, and must not cost a page its visitor. */
  function openedStore(): Store | undefined {
    try {
      return storeOf(serverStore());
    } catch {
      return undefined;
    }
  }

  async function givenContext(event: VisitorEvent): Promise<Tree> {
    const { given } = settings;
    if (!given) return {};
    try {
      const result = await given.contextOf(lend(event));
      // As from `(event) => { id: user.id }`, or a forgotten `return`.
      if (result === undefined)
        warnOnce(
          `${given.file} returned nothing, so this visitor has no attributes. Return {} if that is meant.`,
        );
      const context = copyContext(result ?? {});
      const store = openedStore();
      if (store) refuseSecrets(context, store, given.file);
      return context;
    } catch (error) {
      console.error(`[signalconf] ${given.file} failed, so this visitor has no attributes:`, error);
      return {};
    }
  }

  async function find(event: VisitorEvent): Promise<Tree> {
    const context = await givenContext(event);
    makePrivate(event.node.res);
    return settings.anonymousId ? { ...context, id: context.id ?? anonymousIdOf(event) } : context;
  }

  return {
    onRequest: (event) => void events.set(event.context, event),
    async contextOf(event) {
      const chain = chainOf(event);
      if (settings.prerenders || lent.has(event) || chain.some(isForAll)) return undefined;
      const outermost = chain.at(-1)!;
      if (!found.has(outermost)) found.set(outermost, find(outermost));
      return found.get(outermost);
    },
    beforeResponse(event) {
      if (found.has(event)) makePrivate(event.node.res);
    },
  };
}

// What a request to a Next app with rules gets: its visit, and the config of that.
import {
  type ConfigStore,
  type Context,
  copyContext,
  ID_COOKIE,
  idInCookies,
  isError,
  randomId,
  refuseSecrets,
  resolveFor,
  type SentVisit,
  sharedVisitorSource,
  type Source,
  sourceError,
  storeOf,
  type Tree,
} from "@signalconf/core";
import { perProcess } from "./next-app.ts";

interface Cookie {
  name: string;
  value: string;
}

/** What a context is made from: the same in both routers, and as Next's `headers()` and `cookies()` give it. */
export interface ContextRequest {
  headers: Omit<Headers, "append" | "delete" | "set">;
  cookies: {
    get: (name: string) => Cookie | undefined;
    getAll: () => Cookie[];
    has: (name: string) => boolean;
  };
}

/** The default export of `config-context.ts`. Its result is written into the page. */
export type ContextFunction = (request: ContextRequest) => Context | Promise<Context>;

/** What the build gives the modules of both routers. */
export interface VisitSettings {
  serverStore: ConfigStore;
  /** The exports of `config-context.ts`, if the app has it. */
  contextFile?: { default?: ContextFunction };
  makesId: boolean;
}

/** A request, as either router knows it. */
export interface Incoming extends ContextRequest {
  /** An object that is the same throughout the request, and that no other request has. */
  key: object;
  /** Sets the cookie, where that can still be done. */
  setId: (id: string, isHttps: boolean) => void;
}

/** `getVisit` and `getConfig`. Without a request, as on a static page, there is no visitor. */
export interface Visitors {
  visitOf: (request?: Incoming) => Promise<SentVisit | undefined>;
  configOf: (request?: Incoming) => Promise<Tree>;
}

/**
 * The last source of a server's stores. With `cacheComponents`, `Date.now()` fails the prerendering of a shell, though
 * a browser matches the rules again. A new file has the same time, and unlike `performance` it follows a sleep.
 */
export const nextVisitorSource = (): Source => sharedVisitorSource(() => new File([], "").lastModified);

/** What the function throws goes to Next, which shows its error page, or follows a `redirect()`. */
async function contextOf(given: ContextFunction | undefined, { headers, cookies }: Incoming): Promise<Tree> {
  if (typeof given !== "function")
    throw sourceError(
      "usage",
      "config-context",
      "expected a default export such as ({ headers, cookies }) => ({})",
    );
  const context = await given({ headers, cookies });
  try {
    return copyContext(context);
  } catch (error) {
    const reason = isError(error) ? ` (${error.issues[0]!.message})` : "";
    throw sourceError(
      "usage",
      "config-context",
      `expected the function to return JSON such as { id: "user-1" }, or {}${reason}`,
    );
  }
}

function anonymousIdOf({ key, headers, cookies, setId }: Incoming): string {
  // A server action and the render after it run in separate copies of this module.
  const made = perProcess("ids", () => new WeakMap<object, string>());
  const known = made.get(key) ?? idInCookies(`${ID_COOKIE}=${cookies.get(ID_COOKIE)?.value ?? ""}`);
  if (known) return known;
  const id = randomId();
  made.set(key, id);
  setId(id, /^https\b/.test(headers.get("x-forwarded-proto") ?? ""));
  return id;
}

/** One request's results, for as long as its cookies stay as they are. A server action may sign the visitor in. */
interface Held {
  cookies: string;
  visit: Promise<SentVisit>;
  config?: Promise<Tree>;
}

export function createVisitors({ serverStore, contextFile, makesId }: VisitSettings): Visitors {
  const requests = new WeakMap<object, Held>();

  async function createVisit(request: Incoming): Promise<SentVisit> {
    const own = contextFile ? await contextOf(contextFile.default, request) : {};
    await serverStore.ready;
    refuseSecrets(own, storeOf(serverStore), "config-context");
    const isAnonymous = makesId && (own.id ?? null) === null;
    const id = isAnonymous ? anonymousIdOf(request) : (own.id ?? null);
    return { context: { ...own, id }, time: Date.now(), isAnonymous };
  }

  function heldFor(request: Incoming): Held {
    const others = request.cookies.getAll().filter(({ name }) => name !== ID_COOKIE);
    const cookies = JSON.stringify(others.map(({ name, value }) => [name, value]));
    if (requests.get(request.key)?.cookies !== cookies)
      requests.set(request.key, { cookies, visit: createVisit(request) });
    return requests.get(request.key)!;
  }

  async function createConfig({ context, time }: SentVisit): Promise<Tree> {
    const { resolved, check } = storeOf(serverStore);
    return (await resolveFor(resolved.peek()!, check!, context, time)).snapshot;
  }

  return {
    visitOf: async (request) => request && heldFor(request).visit,
    async configOf(request) {
      await serverStore.ready;
      if (!request) return serverStore.current!;
      const held = heldFor(request);
      return (held.config ??= held.visit.then(createConfig));
    },
  };
}

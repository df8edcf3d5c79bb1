// What Nitro imports when it mounts the service. An entry of its own, so that other servers get none of it.
import type { IncomingMessage, ServerResponse } from "node:http";
import {
  layersOf,
  onChange,
  replaying,
  type RootStore,
  type Source,
  type Store,
  type Tree,
} from "@signalconf/core";
import {
  type ConfigService,
  consoleLog,
  type Log,
  type LogFormat,
  sameOriginAccess,
  startService,
  tokenAccess,
} from "@signalconf/server";
import { privatePaths } from "./private-keys.ts";
import { holdRequests, type NitroApp } from "./server.ts";

/** What the build has decided. Without `dev` or `storage` there are only the public routes. */
export interface ServiceSettings {
  dev?: boolean;
  storage?: string;
  startDegraded?: boolean;
  trustProxy?: string[];
  log?: LogFormat;
}

interface NodeEvent {
  path: string;
  node: { req: IncomingMessage; res: ServerResponse };
  _handled?: boolean;
}

const NAME = "the service's overrides";
let overrides: Tree = {};
const updates = new Set<(values: Tree) => unknown>();

/** `sources` with the service's overrides on top, or below the `overrides` option, which wins in browsers too. */
export function withOverrides(sources: Source[], endsInOption: boolean): Source[] {
  const { keepText, keepDots } = sources[0]!;
  const pushed: Source = {
    name: NAME,
    untyped: true,
    keepText,
    keepDots,
    load: () => overrides,
    watch: (update) => (updates.add(update), () => void updates.delete(update)),
  };
  return [...sources, pushed, ...(endsInOption ? sources.slice(-1) : [])];
}

/** What Nitro has read, so that the service never reads a file or a variable differently. */
function sourcesBelow(store: Store): Source[] {
  const end = store.sources.findIndex(({ name }) => name === NAME);
  return layersOf(store)
    .slice(0, end)
    .map((layer, position) => replaying(layer, () => layersOf(store)[position]!.values));
}

/** In development the service starts again with each edit of the server, so only its trouble is printed. */
function logOf({ dev, log: format }: ServiceSettings): Log {
  const log = consoleLog(format);
  return (entry) => {
    if (!dev || entry.level !== "info") log(entry);
  };
}

async function start(store: RootStore, basePath: string, settings: ServiceSettings): Promise<ConfigService> {
  await store.ready();
  const { SIGNALCONF_TOKEN, SIGNALCONF_STORAGE, SIGNALCONF_TRUST_PROXY } = process.env;
  const token = SIGNALCONF_TOKEN?.trim();
  const log = logOf(settings);
  const storage = settings.storage && (SIGNALCONF_STORAGE || settings.storage);
  const service = await startService({
    sources: sourcesBelow(store),
    checks: store.check?.checks ?? {},
    privatePaths,
    storage,
    startDegraded: settings.startDegraded,
    isWritable: settings.dev || Boolean(storage && token),
    trustProxy: SIGNALCONF_TRUST_PROXY?.match(/[^\s,]+/g) ?? settings.trustProxy,
    access: settings.dev ? sameOriginAccess : storage ? tokenAccess(token, log) : undefined,
    basePath,
    log,
    onOverrides: (values) => {
      overrides = values;
      return Promise.all([...updates].map((update) => update(values)));
    },
  });
  // No request has been answered yet, so the imports that keep the first snapshot can still get what was stored.
  store.setFirst(store.snapshot.peek()!);
  onChange(store.snapshot, () => void service.context.overrides.store().status.peek().refresh());
  // Nitro's shutdown waits for open responses, and an event stream never ends by itself.
  for (const signal of ["SIGTERM", "SIGINT"])
    if (process.listenerCount(signal)) process.once(signal, service.context.broadcast.close);
  return service;
}

/** Answers `_signalconf/` under `base`. The document keeps its own route, whose store has the overrides too. */
export function mountService(
  nitroApp: NitroApp,
  store: RootStore,
  base: string,
  settings: ServiceSettings,
): void {
  const basePath = new URL(base.replace(/\/?$/, "/"), "http://localhost").pathname;
  const prefixes = [basePath, decodeURI(basePath)].map((path) => `${path}_signalconf/`);
  const starting = start(store, basePath, settings);
  holdRequests(nitroApp, starting);
  nitroApp.hooks.hook("close", (): unknown => starting.then(({ close }) => close()));

  // The service is not built on Nitro's h3, so the two meet at Node's request and response.
  async function answer(event: NodeEvent): Promise<void> {
    const { nodeHandler } = await starting;
    event._handled = true;
    nodeHandler(event.node.req, event.node.res);
  }
  const handler = (event: NodeEvent): unknown =>
    prefixes.some((prefix) => `${event.path.split("?", 1)[0]}/`.startsWith(prefix))
      ? answer(event)
      : undefined;
  nitroApp.h3App.stack.splice(1, 0, { route: "/", handler });
}

import { child, isEqual, onChange, type RootStore, RULES, type Tree } from "@signalconf/core";
import { hasLiteralServerFile, serverSourcesBelow, sourcesBelow } from "@signalconf/node";
import type { Team } from "../access/access.ts";
import { addPeerHeader } from "../access/peer-header.ts";
import { sameOriginAccess } from "../access/same-origin.ts";
import { teamSettings } from "../access/team-options.ts";
import type { ServedConfig } from "../overrides/served-config.ts";
import { consoleLog } from "../telemetry/console-log.ts";
import type { Log } from "../telemetry/log.ts";
import type { ServiceSettings } from "./service-option.ts";
import { type RunningService, startService } from "./start-service.ts";

/** The stores of a framework's server, which have the overrides among their sources. */
export interface HostedConfig {
  store: RootStore;
  /** That of `~config/server`. Development goes on without one that is invalid. */
  serverStore?: RootStore;
  privatePaths: (values: Tree) => string[][];
}

export interface HostedService extends RunningService {
  /** The address to take a request to come from, in a host that does not tell that of the connection. */
  peerOf: (request: Request) => string | undefined;
  /** Goes over to another store, and keeps the overrides. */
  replace: (config: HostedConfig) => Promise<void>;
}

/** In development the service starts again with each edit of the server, so only its trouble is printed. */
function logOf({ dev, log: format }: ServiceSettings): Log {
  const log = consoleLog(format);
  return (entry) => {
    if (!dev || entry.level !== "info") log(entry);
  };
}

const served = ({ store, serverStore, privatePaths }: HostedConfig): ServedConfig => ({
  sources: sourcesBelow(store),
  checks: store.check?.checks ?? {},
  appliesRules: store.sources.some(({ visitor }) => visitor),
  privatePaths,
  server: serverStore && {
    sources: serverSourcesBelow(serverStore),
    checks: serverStore.check?.checks ?? {},
    isLiteral: () => hasLiteralServerFile(serverStore),
  },
  serverAdvice: "correct the server-only config, whose error the pages that read it show",
});

const storesOf = ({ store, serverStore }: HostedConfig): RootStore[] =>
  serverStore ? [store, serverStore] : [store];

/** Calls `listener` when `store` has another snapshot, or other rules below the overrides. Returns how to stop. */
function onOtherConfig(store: RootStore, listener: () => void): () => void {
  const read = (): unknown[] => [
    store.snapshot.peek(),
    sourcesBelow(store).map((source) => child(source.load(), RULES)),
  ];
  let last = read();
  return onChange(store.resolved, () => {
    const now = read();
    // Each push of the overrides comes here too, and must not bring about the next.
    const isSame = now[0] === last[0] && isEqual(now[1], last[1]);
    last = now;
    if (!isSame) listener();
  });
}

function teamOf(settings: ServiceSettings): Team {
  const { SIGNALCONF_TOKEN, SIGNALCONF_NAME, SIGNALCONF_USER_HEADER, SIGNALCONF_WRITERS } = process.env;
  const team = teamSettings({
    name: SIGNALCONF_NAME || settings.name,
    userHeader: SIGNALCONF_USER_HEADER || settings.userHeader,
    // An empty list must not give the build's writers their role back.
    writers: SIGNALCONF_WRITERS ?? settings.writers,
  });
  return { ...team, token: SIGNALCONF_TOKEN?.trim() };
}

/** Starts the service inside a framework's server. `onOverrides` brings its values to that server's stores. */
export async function startHostedService(
  config: HostedConfig,
  basePath: string,
  settings: ServiceSettings,
  onOverrides: (values: Tree, serverValues: Tree) => unknown,
): Promise<HostedService> {
  await Promise.all(storesOf(config).map((store) => store.ready()));
  const { SIGNALCONF_STORAGE, SIGNALCONF_TRUST_PROXY } = process.env;
  const log = logOf(settings);
  const storage = settings.storage && (SIGNALCONF_STORAGE || settings.storage);
  const proxies = SIGNALCONF_TRUST_PROXY?.match(/[^\s,]+/g) ?? settings.trustProxy ?? [];
  const team = storage && !settings.dev ? teamOf(settings) : undefined;
  const service = await startService({
    ...served(config),
    build: settings.build,
    storage,
    startDegraded: settings.startDegraded,
    trustProxy: proxies,
    team,
    access: settings.dev ? sameOriginAccess : undefined,
    basePath,
    log,
    onOverrides,
  });
  const { overrides, broadcast, backends, refetches } = service.context;
  const follow = ({ store }: HostedConfig): (() => void) =>
    onOtherConfig(store, () => void overrides.store().status.peek().refresh());
  let stopFollowing = follow(config);
  // No request has been answered yet, so the imports that keep the first snapshot can still get what was stored.
  for (const store of storesOf(config)) store.setFirst(store.snapshot.peek()!);
  // A server's shutdown waits for open responses, and an event stream never ends by itself.
  for (const signal of ["SIGTERM", "SIGINT"])
    if (process.listenerCount(signal))
      for (const streams of [broadcast, backends, refetches]) process.once(signal, streams.close);

  async function replace(next: HostedConfig): Promise<void> {
    await overrides.replace(served(next));
    stopFollowing();
    stopFollowing = follow(next);
  }

  // To count wrong tokens, it is enough to take each request for the proxy's. To believe a user's name, it is not.
  const peerHeader = team?.userHeader ? addPeerHeader() : undefined;
  const peerOf = peerHeader?.read ?? ((): string | undefined => proxies[0]?.split("/")[0]);
  function close(): Promise<void> {
    peerHeader?.stop();
    return service.close();
  }
  return { ...service, close, peerOf, replace };
}

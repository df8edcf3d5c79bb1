import { resolve } from "node:path";
import type { Tree } from "@signalconf/core";
import { trackBuilds } from "../builds/known-builds.ts";
import { type Content, toContent } from "../content/content.ts";
import type { Site } from "../content/static-files.ts";
import { letsAnyoneIn, noAccess, type Team, teamAccess } from "../access/access.ts";
import type { Access } from "../access/caller.ts";
import { clientAddresses } from "../access/client-address.ts";
import { checkSignIn } from "../access/team-options.ts";
import { openTokens } from "../access/tokens.ts";
import { nodeAdapter, type NodeHandler } from "../http/node-adapter.ts";
import { createRoutes, type RouteContext } from "../http/routes.ts";
import { refetchEvents } from "../ofrep/refetch-events.ts";
import { type Broadcast, createBroadcast, type Published } from "../overrides/broadcast.ts";
import { overridesIn } from "../overrides/document.ts";
import { openOverrides } from "../overrides/overrides.ts";
import type { ServedConfig } from "../overrides/served-config.ts";
import { backendStreams } from "../overrides/server-only/backend-streams.ts";
import { openStorage } from "../storage/open-storage.ts";
import { type Log, type LogEntry, warnerOf } from "../telemetry/log.ts";
import { createMetrics } from "../telemetry/metrics.ts";

/** A running config service. */
export interface ConfigService {
  /** Answers `/config.json`, `/_signalconf/…` and `/ofrep/v1/…`. Pass the connection's address, to count wrong tokens for each client and to trust a proxy. */
  fetch: (request: Request, context?: { address?: string }) => Promise<Response>;
  /** The same for `node:http`, Connect and Express. It serves the built app too. */
  nodeHandler: NodeHandler;
  /** Ends the event streams, stops watching and lets go of the storage. */
  close: () => Promise<void>;
}

/** What `serve`, the dev server and Nuxt each decide for themselves. */
export interface ServiceSetup extends ServedConfig {
  /** A folder or a Redis URL. Without it, versions are kept in memory. */
  storage?: string;
  /** The folder for this instance's own files. Default: `.signalconf` in the working folder. */
  localFolder?: string;
  startDegraded?: boolean;
  /** The addresses or ranges of the proxies whose `X-Forwarded-For` is believed. */
  trustProxy?: readonly string[];
  /** Who may use the private routes of a deployed service. */
  team?: Team;
  /** In its place, in development. With neither, there are no private routes. */
  access?: Access;
  cors?: readonly string[];
  basePath?: string;
  documentFile?: string;
  site?: Site;
  historyLimit?: number;
  maxConnections?: number;
  /**
   * Given the overrides in effect at the start and after each change, for a host with stores of its own.
   * `serverValues` are those of server-only keys, which must reach no store that pages are made from.
   */
  onOverrides?: (values: Tree, serverValues: Tree) => unknown;
  log: Log;
}

/** A running service, with what its host may need beyond the public members. */
export interface RunningService extends ConfigService {
  context: RouteContext;
}

/** Gives the same `Content` for as long as the document stays the same, so that it is compressed once. */
function documentReader(broadcast: Broadcast): RouteContext["document"] {
  const contents = new WeakMap<Published, Content>();
  return (withRules) => {
    const published = broadcast.current(withRules);
    if (!contents.has(published)) contents.set(published, toContent(published.body, published.etag));
    return contents.get(published)!;
  };
}

/** Rejects with a `ConfigError` if the config is invalid, or the storage unreachable or damaged. */
export async function startService(setup: ServiceSetup): Promise<RunningService> {
  const { team, cors = [], trustProxy = [], basePath = "/", documentFile = "config.json", log } = setup;
  const clientAddress = clientAddresses(trustProxy);
  if (team) checkSignIn(team, trustProxy);
  const localFolder = setup.localFolder ?? resolve(".signalconf");
  const metrics = createMetrics();
  let sync = (): void => {};
  const storage = await openStorage(setup.storage, {
    keep: setup.historyLimit ?? 1000,
    localFolder,
    startDegraded: setup.startDegraded,
    isWritable: team ? letsAnyoneIn(team) : Boolean(setup.access),
    onChange: () => sync(),
    log,
  });
  const overrides = await openOverrides(setup, storage, log).catch(async (error: unknown) => {
    await storage.close();
    throw error;
  });
  const broadcast = createBroadcast(overrides, setup.maxConnections ?? 10_000, metrics.timePush);
  const backends = backendStreams(overrides, setup.maxConnections ?? 10_000);
  const refetches = refetchEvents(overrides, setup.maxConnections ?? 10_000);
  const tellHost = (): unknown =>
    setup.onOverrides?.(
      overridesIn(overrides.store().resolved.peek()!, overrides.config()),
      overrides.server().values,
    );
  overrides.onSettled(tellHost);
  await tellHost();
  sync = () => void overrides.sync().catch((error: Error) => warnerOf(log)(error.message));
  sync();

  const builds = trackBuilds({
    records: storage.records,
    current: () => overrides.config().build,
    streams: broadcast.builds,
    streamsWithoutRules: broadcast.buildsWithoutRules,
    warn: warnerOf(log),
  });
  overrides.onChange(builds.noteBuild);
  await builds.sync();

  const tokens =
    team && letsAnyoneIn(team) ? await openTokens(setup.storage, { localFolder, log }) : undefined;
  const access = team ? (tokens ? teamAccess(team, trustProxy, tokens, log) : noAccess) : setup.access;
  const document = documentReader(broadcast);
  const context = {
    name: team?.name,
    tokens,
    overrides,
    storage,
    broadcast,
    backends,
    builds,
    access,
    cors,
    basePath,
    documentFile,
    document,
    clientAddress,
    refetches,
    metrics,
    log,
  };
  const routes = createRoutes(context);
  const fields = (): LogEntry["fields"] => ({ version: overrides.version(), storage: storage.name });
  log({ level: "info", event: "start", message: "The service has started.", fields: fields() });

  async function stop(): Promise<void> {
    overrides.stop();
    broadcast.close();
    backends.close();
    refetches.close();
    await builds.close();
    await Promise.all([storage.close(), tokens?.close()]);
    log({ level: "info", event: "stop", message: "The service has stopped.", fields: fields() });
  }
  let stopping: Promise<void> | undefined;
  return {
    context,
    fetch: (request, client) => routes(request, client?.address),
    nodeHandler: nodeAdapter(context, routes, setup.site),
    close: () => (stopping ??= stop()),
  };
}

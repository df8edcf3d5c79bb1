import { resolve } from "node:path";
import { type Checks, layersOf, type Source, type Tree } from "@signalconf/core";
import type { Access } from "../http/access.ts";
import { nodeAdapter, type NodeHandler } from "../http/node-adapter.ts";
import { createRoutes, type RouteContext } from "../http/routes.ts";
import type { Site } from "../http/static-files.ts";
import { createBroadcast } from "../overrides/broadcast.ts";
import { openOverrides } from "../overrides/overrides.ts";
import { memoryStorage, type Storage, type StorageOptions } from "../storage/versions.ts";

/** A running config service. */
export interface ConfigService {
  /** Answers `/config.json` and `/_signalconf/…`. Pass the client's address, so that wrong tokens are counted for each. */
  fetch: (request: Request, context?: { address?: string }) => Promise<Response>;
  /** The same for `node:http`, Connect and Express. It serves the built app too. */
  nodeHandler: NodeHandler;
  /** Ends the event streams, stops watching and lets go of the storage. */
  close: () => Promise<void>;
}

/** What `serve`, the dev server and Nuxt each decide for themselves. */
export interface ServiceSetup {
  /** Public sources, lowest first. Those that browsers have in their bundle are marked `built`. */
  sources: Source[];
  checks: Checks;
  /** A folder or a Redis URL. Without it, versions are kept in memory. */
  storage?: string;
  access?: Access;
  cors?: readonly string[];
  basePath?: string;
  documentFile?: string;
  site?: Site;
  historyLimit?: number;
  maxConnections?: number;
  /** Given the overrides at the start and after each change, for a host with stores of its own. */
  onOverrides?: (values: Tree) => unknown;
  log: (message: string) => void;
}

export const isRedisUrl = (storage: string): boolean => /^rediss?:\/\//i.test(storage);

async function openStorage(storage: string | undefined, options: StorageOptions): Promise<Storage> {
  if (storage === undefined) return memoryStorage(options);
  return isRedisUrl(storage)
    ? (await import("../storage/redis-storage.ts")).redisStorage(storage, options)
    : (await import("../storage/file-storage.ts")).fileStorage(resolve(storage), options);
}

/** Rejects with a `ConfigError` if the config is invalid, or the storage unreachable or damaged. */
export async function startService(setup: ServiceSetup): Promise<ConfigService & { context: RouteContext }> {
  const { access, cors = [], basePath = "/", documentFile = "config.json", log } = setup;
  let sync = (): void => {};
  let publish = (): void => {};
  const storage = await openStorage(setup.storage, {
    keep: setup.historyLimit ?? 1000,
    onChange: () => sync(),
    log,
  });
  const overrides = await openOverrides(setup.sources, setup.checks, storage, () => publish()).catch(
    async (error: unknown) => {
      await storage.close();
      throw error;
    },
  );
  const { store } = overrides;
  const broadcast = createBroadcast(store, setup.maxConnections ?? 10_000);
  const tellHost = (): unknown => setup.onOverrides?.(layersOf(store).at(-1)?.values ?? {});
  publish = () => (tellHost(), broadcast.publish());
  await tellHost();
  sync = () => void overrides.sync().catch((error: Error) => log(error.message));
  sync();

  const context = { overrides, storage, broadcast, access, cors, basePath, documentFile, log };
  const routes = createRoutes(context);
  return {
    context,
    fetch: (request, client) => routes(request, client?.address),
    nodeHandler: nodeAdapter(context, routes, setup.site),
    async close() {
      store.stop();
      broadcast.close();
      await storage.close();
    },
  };
}

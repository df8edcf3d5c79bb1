import { sourceError } from "@signalconf/core";
import type { Cluster, Redis, RedisOptions } from "ioredis";
import type { RedisAddress } from "./address.ts";
import { faultOf } from "./faults.ts";

export type Client = Redis | Cluster;
export type Driver = { Redis: typeof Redis; Cluster: typeof Cluster };

/** The sockets to one primary. They never reconnect, so no command is sent late or twice. */
export interface Connection {
  /** Rejects with the real cause if the primary is not reached. */
  open: () => Promise<void>;
  /** Rejects after one timeout, or as soon as the connection is closed. */
  run: <Result>(work: (client: Client) => Promise<Result>) => Promise<Result>;
  /** Subscribes to the hash's channel. Doing so again shows that the subscriber is still heard. */
  listen: () => Promise<unknown>;
  close: (reason: Error) => void;
}

export interface ConnectionEvents {
  onMessage: () => void;
  onLost: (error: Error) => void;
}

const TIMEOUT = 2000;

const OPTIONS = {
  lazyConnect: true,
  retryStrategy: () => null,
  connectTimeout: TIMEOUT,
  // A connection that is already lost would otherwise hold up the exit for two seconds.
  disconnectTimeout: 100,
} satisfies RedisOptions;

export async function loadDriver(name: string): Promise<Driver> {
  try {
    // The package is CommonJS: its default export is the client, with the rest as properties.
    const exported = (await import("ioredis")).default as typeof Redis & Pick<Driver, "Cluster">;
    return { Redis: exported, Cluster: exported.Cluster };
  } catch (cause) {
    throw sourceError("usage", name, "Redis needs the ioredis package: npm install ioredis", { cause });
  }
}

function createClient({ Redis, Cluster }: Driver, address: RedisAddress): Client {
  const { kind, hosts, login, sentinelLogin, tls } = address;
  if (kind === "single") return new Redis(address.href, { ...OPTIONS, tls });
  if (kind === "sentinel")
    return new Redis({
      ...OPTIONS,
      ...login,
      tls,
      db: address.db,
      name: address.primary,
      sentinels: hosts.map((host) => ({ ...host })),
      sentinelUsername: sentinelLogin.username,
      sentinelPassword: sentinelLogin.password,
      sentinelTLS: tls,
      enableTLSForSentinelMode: Boolean(tls),
      sentinelCommandTimeout: TIMEOUT / 2,
      sentinelRetryStrategy: () => null,
    });
  return new Cluster(hosts, {
    lazyConnect: true,
    clusterRetryStrategy: () => null,
    retryDelayOnFailover: 0,
    retryDelayOnClusterDown: 0,
    // Moves the subscriber off a node that has failed in silence.
    slotsRefreshInterval: 15_000,
    // The check asks any node, which may be the one that failed.
    enableReadyCheck: false,
    // A certificate is for the name, not for its address.
    dnsLookup: (host, callback) => callback(null, host),
    redisOptions: { ...OPTIONS, ...login, tls },
  });
}

/**
 * A replaced primary takes writes until it is told, so the sentinels' word is followed. ioredis's own
 * `failoverDetector` prints to the console whenever a sentinel is down.
 */
function watchSentinels({ Redis }: Driver, address: RedisAddress, onLost: (error: Error) => void): Redis[] {
  return address.hosts.map((host) => {
    const { sentinelLogin, tls } = address;
    const sentinel = new Redis({ ...OPTIONS, ...host, ...sentinelLogin, tls, enableReadyCheck: false });
    sentinel.on("error", () => {});
    sentinel.on("message", (_, text: string) => {
      if (text.startsWith(`${address.primary} `)) onLost(new Error("the sentinels chose another primary"));
    });
    sentinel.subscribe("+switch-master").catch(() => {});
    return sentinel;
  });
}

export function createConnection(
  driver: Driver,
  address: RedisAddress,
  { onMessage, onLost }: ConnectionEvents,
): Connection {
  const client = createClient(driver, address);
  // A cluster's client has a subscriber of its own.
  const subscriber = address.kind === "cluster" ? client : createClient(driver, address);
  const clients = [...new Set([client, subscriber])];
  const sentinels = address.kind === "sentinel" ? watchSentinels(driver, address, onLost) : [];
  /** The rejections of the work that is under way. */
  const waiting = new Set<(reason: Error) => void>();
  /** ioredis rejects with "Connection is closed", and tells the cause only as an event. */
  let cause: Error | undefined;
  let nodeCause: Error | undefined;

  for (const each of clients) {
    each.on("error", (error: Error) => (cause ??= error));
    each.on("node error", (error: Error) => {
      if (!nodeCause || faultOf(error).isSetup) nodeCause = error;
    });
    each.on("end", () => onLost(cause ?? new Error("the connection was closed")));
  }
  subscriber.on("message", onMessage);

  function within<Result>(limit: number, work: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => fail(new Error(`no answer within ${limit / 1000} s`)), limit);
      function end(): void {
        clearTimeout(timer);
        waiting.delete(fail);
      }
      function fail(reason: Error): void {
        end();
        reject(reason);
      }
      waiting.add(fail);
      void work.then(resolve, fail).finally(end);
    });
  }

  return {
    async open() {
      // Each sentinel or node that is silent takes its time before the next is asked.
      const limit = TIMEOUT * (address.kind === "single" ? 1 : address.hosts.length + 1);
      await within(limit, Promise.all(clients.map((each) => each.connect()))).catch((error: Error) => {
        throw nodeCause ?? cause ?? error;
      });
      // After a failed SELECT, ioredis goes on in database 0.
      if (cause) throw cause;
    },
    run: (work) => within(TIMEOUT, work(client)),
    async listen() {
      const subscribed = within(TIMEOUT, subscriber.subscribe(address.key));
      // A cluster's subscriber is on any node, whose failure stops no write. The heartbeat finds what it misses.
      if (address.kind === "cluster") subscribed.catch(() => {});
      else await subscribed;
    },
    close(reason) {
      for (const fail of waiting) fail(reason);
      for (const each of [...clients, ...sentinels]) each.disconnect();
    },
  };
}

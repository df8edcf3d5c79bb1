import { sourceError } from "@signalconf/core";
import type { Redis } from "ioredis";
import { warnerOf } from "../telemetry/log.ts";
import { decode, encode, type Storage, type StorageOptions } from "./versions.ts";

// One hash holds everything: the field `version` is the newest number, and each version is the field of its number.
const APPEND = `
local version = tonumber(ARGV[1])
if version ~= tonumber(redis.call("HGET", KEYS[1], "version") or "0") + 1 then return 0 end
redis.call("HSET", KEYS[1], "version", ARGV[1], ARGV[1], ARGV[2])
local old = version - tonumber(ARGV[3])
while old > 0 and redis.call("HDEL", KEYS[1], old) == 1 do old = old - 1 end
redis.call("PUBLISH", KEYS[1], ARGV[1])
return 1`;

const TIMEOUT = 2000;

/** Catches a message that a connection lost without noticing. */
const RESYNC = 15_000;

async function loadRedis(name: string): Promise<typeof Redis> {
  try {
    return (await import("ioredis")).default;
  } catch (cause) {
    throw sourceError("usage", name, "Redis needs the ioredis package: npm install ioredis", { cause });
  }
}

/** `?key=` in the URL names the hash and its channel, so that several apps can share a server. */
export async function redisStorage(
  address: string,
  { keep, onChange, log }: StorageOptions,
): Promise<Storage> {
  if (!URL.canParse(address))
    throw sourceError("usage", "the storage", "expected a URL such as redis://host:6379");
  const url = new URL(address);
  const key = url.searchParams.get("key") ?? "signalconf";
  url.searchParams.delete("key");
  const name = `${url.protocol}//${url.host}${url.pathname}`;

  const client = new (await loadRedis(name))(url.href, {
    lazyConnect: true,
    // A write that was refused or timed out must not go through later.
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    autoResubscribe: false,
    maxRetriesPerRequest: 0,
    commandTimeout: TIMEOUT,
    connectTimeout: TIMEOUT,
    // A connection that is already lost would otherwise hold up the exit for two seconds.
    disconnectTimeout: 100,
    retryStrategy: (attempt) => Math.min(attempt * 100, 1000),
  });
  const subscriber = client.duplicate();
  let trouble: string | undefined;
  for (const connection of [client, subscriber])
    connection.on("error", ({ message, name: kind }: Error) => {
      if (!trouble && timer)
        warnerOf(log)(`Lost ${name}, and serving the last good values: ${message || kind}`);
      trouble = message || kind;
    });
  // ioredis keeps a command's arguments on its errors, the password among them, so no cause is kept.
  const guard = <Result>(work: Promise<Result>): Promise<Result> =>
    work.catch((error: unknown) => {
      throw sourceError(
        "unreachable",
        name,
        `cannot use Redis (${trouble ?? (error as Error).message}): check that it runs`,
      );
    });
  let timer: NodeJS.Timeout | undefined = undefined;
  const close = (): Promise<void> =>
    Promise.resolve((clearInterval(timer), client.disconnect(), subscriber.disconnect()));

  try {
    await guard(Promise.all([client.connect(), subscriber.connect()]).then(() => subscriber.subscribe(key)));
  } catch (error) {
    await close();
    throw error;
  }
  timer = setInterval(onChange, RESYNC).unref();
  subscriber.on("message", onChange);
  // What was published during an outage is lost.
  client.on("ready", () => ((trouble = undefined), onChange()));
  subscriber.on(
    "ready",
    () => void subscriber.subscribe(key).then(onChange, () => subscriber.disconnect(true)),
  );

  return {
    name,
    async read(before, limit) {
      const newest = Number(await guard(client.hget(key, "version")));
      if (!Number.isSafeInteger(newest))
        throw sourceError(
          "malformed",
          `${name} ${key}`,
          "the field `version` is not a number: restore it from a backup",
        );
      const top = Math.min(newest, before - 1);
      const wanted = Array.from({ length: Math.max(Math.min(limit, top), 0) }, (_, index) => top - index);
      const texts = wanted[0] ? await guard(client.hmget(key, ...wanted.map(String))) : [];
      return wanted.flatMap((version, index) =>
        texts[index] === null && version !== newest
          ? []
          : decode(texts[index] ?? "", version, `${name} ${key} ${version}`),
      );
    },
    append: async (next) =>
      (await guard(client.eval(APPEND, 1, key, next.version, encode(next), keep))) === 1,
    state: () => (trouble ? "unreachable" : "ok"),
    probe: () => guard(client.ping()),
    close,
  };
}

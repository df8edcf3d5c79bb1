import { resolve } from "node:path";
import { sourceError } from "@signalconf/core";
import { memoryStorage } from "./memory-storage.ts";
import type { Storage, StorageOptions } from "./versions.ts";

export const isRedisUrl = (storage: string): boolean => /^rediss?(\+(sentinel|cluster))?:\/\//i.test(storage);

/** `address` is a folder or a Redis URL. Without one, versions are kept in memory. */
export async function openStorage(address: string | undefined, options: StorageOptions): Promise<Storage> {
  if (address === undefined) return memoryStorage(options);
  if (isRedisUrl(address)) return (await import("./redis/redis-storage.ts")).redisStorage(address, options);
  // A mistyped URL must not become a folder with a password in its name.
  if (address.includes("://"))
    throw sourceError("usage", "the storage", "expected a folder, or a URL such as redis://host:6379");
  return (await import("./file-storage.ts")).fileStorage(resolve(address, options.part ?? ""), options);
}

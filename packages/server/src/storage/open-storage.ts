import { resolve } from "node:path";
import { memoryStorage, type Storage, type StorageOptions } from "./versions.ts";

export const isRedisUrl = (storage: string): boolean => /^rediss?:\/\//i.test(storage);

/** `address` is a folder or a Redis URL. Without one, versions are kept in memory. */
export async function openStorage(address: string | undefined, options: StorageOptions): Promise<Storage> {
  if (address === undefined) return memoryStorage(options);
  return isRedisUrl(address)
    ? (await import("./redis-storage.ts")).redisStorage(address, options)
    : (await import("./file-storage.ts")).fileStorage(resolve(address), options);
}

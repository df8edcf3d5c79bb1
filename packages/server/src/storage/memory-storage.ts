import { memoryRecords } from "./side-records.ts";
import { encode, onePage, type Storage, type StorageOptions, type Version } from "./versions.ts";

export function memoryStorage({ keep }: StorageOptions): Storage {
  /** Newest first. */
  const kept: { stored: Version; size: number }[] = [];
  return {
    name: "memory",
    read(before, limit) {
      const wanted = kept.filter(({ stored }) => stored.version < before).slice(0, limit);
      const sizes = wanted.map(({ size }) => size);
      return Promise.resolve(onePage(wanted, sizes).map(({ stored }) => stored));
    },
    append(next) {
      if (next.version !== (kept[0]?.stored.version ?? 0) + 1) return Promise.resolve(false);
      kept.unshift({ stored: next, size: Buffer.byteLength(encode(next)) });
      kept.splice(keep);
      return Promise.resolve(true);
    },
    records: memoryRecords(),
    state: () => "ok",
    probe: () => Promise.resolve(),
    close: () => Promise.resolve(),
  };
}

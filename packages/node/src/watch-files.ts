import { type BigIntStats, statSync } from "node:fs";
import type { EngineSource } from "@signalconf/core";

const INTERVAL = 100;
/** File systems keep coarser time than the clock does. */
const CLOCK_SLACK = 50;

function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

// Reading a named pipe changes its times.
const stampOf = (stat: BigIntStats | undefined): string =>
  stat?.isFile() ? `${stat.ino} ${stat.size} ${stat.mtimeNs} ${stat.ctimeNs}` : `${stat?.ino}`;

/**
 * Calls `onChange` once files have changed and come to rest. It polls, since `fs.watch` loses a file that is renamed
 * over or whose link is swapped, cannot wait for a folder, and hears nothing on many container and network mounts.
 * `readAt` is when the files were last read. Keeps no process alive.
 */
export function watchFiles(files: () => string[], readAt: () => number, onChange: () => unknown): () => void {
  let stamps = new Map<string, string>();
  let pending = false;

  function look(): void {
    const next = new Map<string, string>();
    let changed = false;
    for (const path of files()) {
      const stat = statOf(path);
      next.set(path, stampOf(stat));
      changed ||= stamps.has(path)
        ? stamps.get(path) !== next.get(path)
        : !!stat?.isFile() && stat.ctimeMs >= readAt() - CLOCK_SLACK;
    }
    stamps = next;
    // A save may empty a file before it fills it, and an empty file is a valid layer.
    if (pending && !changed) onChange();
    pending = changed;
  }

  look();
  const timer = setInterval(look, INTERVAL).unref();
  return () => clearInterval(timer);
}

/** Adds nothing to the config. It notes when each load began. */
export function fileWatcher(files: () => string[]): EngineSource {
  let readAt = 0;
  return {
    name: "the file watcher",
    untyped: true,
    load: () => ((readAt = Date.now()), {}),
    watch: (update) => watchFiles(files, () => readAt, update),
  };
}

import type { Source } from "@signalconf/core";
import { stampOf, statOf } from "./file-stamp.ts";

const INTERVAL = 100;
/** File systems keep coarser time than the clock does. */
const CLOCK_SLACK = 50;

/**
 * Calls `onChange` once files have changed and come to rest. It polls, since `fs.watch` loses a file that is renamed
 * over or whose link is swapped, cannot wait for a folder, and hears nothing on many container and network mounts.
 * `readAt` is when the files were last read. Keeps no process alive.
 */
export function watchFiles(
  files: () => string[],
  readAt: () => number,
  onChange: (changed: string[]) => unknown,
): () => void {
  let stamps = new Map<string, string>();
  let pending: string[] = [];
  function isNewer(path: string): boolean {
    const stat = statOf(path);
    return !!stat?.isFile() && stat.ctimeMs >= readAt() - CLOCK_SLACK;
  }
  function look(): void {
    const last = stamps;
    stamps = new Map(files().map((path) => [path, stampOf(path)]));
    const changed = [...stamps.keys()].filter((path) =>
      last.has(path) ? last.get(path) !== stamps.get(path) : isNewer(path),
    );
    // A save may empty a file before it fills it, and an empty file is a valid layer.
    if (changed[0]) pending = [...new Set([...pending, ...changed])];
    else if (pending[0]) onChange(pending.splice(0));
  }
  look();
  const timer = setInterval(look, INTERVAL).unref();
  return () => clearInterval(timer);
}

/** Adds nothing to the config. It notes when each load began. */
export function fileWatcher(files: () => string[]): Source {
  let readAt = 0;
  return {
    name: "the file watcher",
    untyped: true,
    load: () => ((readAt = Date.now()), {}),
    watch: (update) =>
      watchFiles(
        files,
        () => readAt,
        () => update(),
      ),
  };
}

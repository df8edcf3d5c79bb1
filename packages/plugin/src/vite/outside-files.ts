import { resolve, sep } from "node:path";
import { isFile, watchFiles } from "@signalconf/node";
import type { ViteDevServer } from "vite";

/**
 * Gives a function that makes the dev server report files outside its root too. They are polled: its watcher misses an
 * edit made soon after `add`, and stops seeing new files in a folder once it is asked for a missing one there.
 */
export function watchOutside({ watcher, config }: ViteDevServer): (files: string[]) => void {
  const outside = new Set<string>();
  let addedAt = 0;
  const stop = watchFiles(
    () => ((watcher as { closed?: boolean }).closed ? (stop(), []) : [...outside]),
    () => addedAt,
    (changed) => changed.forEach((file) => watcher.emit("all", "change", file)),
  );
  return (files) => {
    for (const file of files) {
      if (outside.has(file) || file.startsWith(resolve(config.root) + sep)) continue;
      outside.add(file);
      addedAt = Date.now();
      // Vite itself restarts on a change of a .env file, if it watches it.
      if (isFile(file)) watcher.add(file);
    }
  };
}

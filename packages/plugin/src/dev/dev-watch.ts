import { resolve, sep } from "node:path";
import { isFile, watchFiles } from "@signalconf/node";
import type { ViteDevServer } from "vite";

/**
 * Gives a function that adds files to watch for as long as the dev server runs. Not with Vite's own watcher, which
 * misses an edit made soon after `add`, and stops seeing new files in a folder once it is asked for a missing one there.
 */
export function watchWhileServing(
  { watcher, config }: ViteDevServer,
  onEdit: () => void,
): (files: string[]) => void {
  const watched = new Set<string>();
  let addedAt = 0;
  const isInRoot = (file: string): boolean => file.startsWith(resolve(config.root) + sep);

  function currentFiles(): string[] {
    // In middleware mode nothing else tells that the server has closed.
    if (!(watcher as { closed?: boolean }).closed) return [...watched];
    stop();
    return [];
  }
  const stop = watchFiles(currentFiles, () => addedAt, onEdit);

  return (files) => {
    for (const file of files) {
      const isTurnedOff = config.server.watch === null && isInRoot(file);
      if (watched.has(file) || isTurnedOff) continue;
      watched.add(file);
      addedAt = Date.now();
      // Vite itself restarts on a change of a .env file, if it watches it.
      if (!isInRoot(file) && isFile(file)) watcher.add(file);
    }
  };
}

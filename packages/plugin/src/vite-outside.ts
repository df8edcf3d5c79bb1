import { resolve, sep } from "node:path";
import { isFile } from "@signalconf/node";
import type { ViteDevServer } from "vite";

const POLL_MS = 200;

/** Gives a function that makes the dev server's watcher report these files too. It watches its root already. */
export function watchOutside({ watcher, config }: ViteDevServer): (files: string[]) => void {
  const known = new Set<string>();
  const missing = new Set<string>();
  // The watcher stops seeing new files in a folder once it is asked for a missing one there.
  const timer = setInterval(() => {
    if ((watcher as { closed?: boolean }).closed) return clearInterval(timer);
    for (const file of [...missing].filter(isFile)) {
      missing.delete(file);
      watcher.add(file).emit("all", "add", file);
    }
  }, POLL_MS).unref();
  watcher.on("unlink", (file) => known.has(resolve(file)) && missing.add(resolve(file)));

  return (files) => {
    for (const file of files) {
      if (known.has(file) || file.startsWith(resolve(config.root) + sep)) continue;
      known.add(file);
      if (isFile(file)) watcher.add(file);
      else missing.add(file);
    }
  };
}

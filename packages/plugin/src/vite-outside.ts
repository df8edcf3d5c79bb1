import { statSync } from "node:fs";
import { resolve, sep } from "node:path";
import { isFile } from "@signalconf/node";
import type { ViteDevServer } from "vite";

const POLL_MS = 200;

function versionOf(file: string): string {
  try {
    const { ino, size, ctimeMs } = statSync(file);
    return `${ino} ${size} ${ctimeMs}`;
  } catch {
    return "";
  }
}

/**
 * Gives a function that makes the dev server report files outside its root too. They are polled: its watcher misses an
 * edit made soon after `add`, and stops seeing new files in a folder once it is asked for a missing one there.
 */
export function watchOutside({ watcher, config }: ViteDevServer): (files: string[]) => void {
  const versions = new Map<string, string>();
  const timer = setInterval(() => {
    if ((watcher as { closed?: boolean }).closed) return clearInterval(timer);
    for (const [file, before] of versions) {
      const now = versionOf(file);
      versions.set(file, now);
      if (now !== before) watcher.emit("all", "change", file);
    }
  }, POLL_MS).unref();

  return (files) => {
    for (const file of files) {
      if (versions.has(file) || file.startsWith(resolve(config.root) + sep)) continue;
      versions.set(file, versionOf(file));
      // Vite itself restarts on a change of a .env file, if it watches it.
      if (isFile(file)) watcher.add(file);
    }
  };
}

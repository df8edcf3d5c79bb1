import { unwatchFile, watchFile } from "node:fs";
import { diff, isError } from "@signalconf/core";
import type { Project } from "@signalconf/plugin";
import type { Nitro, Nuxt } from "./nuxt-types.ts";

const POLL_MS = 100;

/** What a server would be built from now, or nothing while a file is broken. The builder reports that. */
function readGood(project: Project): unknown {
  project.forget();
  try {
    const { inputs, server, documentError } = project.read("");
    return documentError ? undefined : [inputs, server?.values, server?.variables];
  } catch (error) {
    if (!isError(error)) throw error;
  }
}

/** Brings edits to Nitro and to Vite. Polls, since the files lie outside Vite's root and may not exist yet. */
export function followEdits(nuxt: Nuxt, project: Project): void {
  let nitro: Nitro | undefined;
  let tellVite: ((file: string) => void) | undefined;
  nuxt.hook("nitro:init", (created) => void (nitro = created));
  nuxt.hook("vite:serverCreated", ({ watcher }, { isClient }) => {
    if (isClient) tellVite = (file) => watcher.emit("all", "change", file);
  });
  if (project.optionsFile) nuxt.options.watch.push(project.optionsFile);

  let last = readGood(project);
  const followed = new Set<string>();
  function follow(file: string): void {
    if (followed.has(file)) return;
    followed.add(file);
    const onEdit = (): void => {
      const now = readGood(project);
      // The edit may have named another layer.
      project.files("").forEach(follow);
      if (now && diff(last, now)) {
        last = now;
        project.writeTypes();
        void nitro?.hooks.callHook("rollup:reload");
      }
      tellVite?.(file);
    };
    watchFile(file, { interval: POLL_MS, persistent: false }, onEdit);
    nuxt.hook("close", () => unwatchFile(file, onEdit));
  }
  project.files("").forEach(follow);
}

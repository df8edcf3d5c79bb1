import { isEqual, isError } from "@signalconf/core";
import { watchFiles } from "@signalconf/node";
import type { Project } from "@signalconf/plugin";
import type { Nitro, Nuxt } from "./nuxt-types.ts";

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

  let readAt = Date.now();
  let last = readGood(project);
  let files = project.files("");
  function onEdit(changed: string[]): void {
    readAt = Date.now();
    const now = readGood(project);
    // The edit may have named another layer.
    files = project.files("");
    if (now && !isEqual(last, now)) {
      last = now;
      project.writeTypes();
      void nitro?.hooks.callHook("rollup:reload");
    }
    for (const file of changed) tellVite?.(file);
  }
  nuxt.hook(
    "close",
    watchFiles(
      () => files,
      () => readAt,
      onEdit,
    ),
  );
}

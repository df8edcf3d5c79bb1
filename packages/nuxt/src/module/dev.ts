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

/** Brings edits to Nitro. The app's builder follows them itself. */
export function followEdits(nuxt: Nuxt, project: Project): void {
  let nitro: Nitro | undefined;
  nuxt.hook("nitro:init", (created) => void (nitro = created));
  if (project.optionsFile) nuxt.options.watch.push(project.optionsFile);

  let readAt = Date.now();
  let last = readGood(project);
  let files = project.files("");
  function onEdit(): void {
    readAt = Date.now();
    const now = readGood(project);
    // The edit may have named another layer.
    files = project.files("");
    if (now && !isEqual(last, now)) {
      last = now;
      project.writeTypes();
      void nitro?.hooks.callHook("rollup:reload");
    }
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

import type { Options } from "@signalconf/node";
import type { UnpluginOptions } from "unplugin";
import { watchable } from "./arrivals.ts";
import { buildModule } from "./build-module.ts";
import { sharedHooks } from "./hooks.ts";
import type { Target } from "./host.ts";
import type { Project } from "./project.ts";

/** The hooks that Rollup and Rolldown share. */
export const rollupHooks = (
  options: Options,
  project: () => Project,
  target: () => Target,
): UnpluginOptions =>
  sharedHooks(options, project, (request, context) => {
    const { meta } = context as { meta?: { watchMode?: boolean; rolldownVersion?: string } };
    const files = project().files(request.search);
    for (const file of meta?.watchMode && meta.rolldownVersion ? watchable(files) : files)
      context.addWatchFile(file);
    return buildModule(project(), request, target());
  });

import type { UnpluginOptions } from "unplugin";
import { buildModule } from "./build-module.ts";
import { sharedHooks } from "./hooks.ts";
import type { Target } from "./host.ts";
import type { Options } from "@signalconf/node";
import type { Project } from "./project.ts";

/** The hooks that Rollup and Rolldown share. */
export const rollupHooks = (
  options: Options,
  project: () => Project,
  target: () => Target,
): UnpluginOptions =>
  sharedHooks(options, project, (request, context) => {
    for (const file of project().files(request.search)) context.addWatchFile(file);
    return buildModule(project(), request, target());
  });

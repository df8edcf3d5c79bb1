import { resolve } from "node:path";
import type { Options } from "@signalconf/node";
import { plainHost } from "../inputs/host.ts";
import { outputRoot } from "../output/output-root.ts";
import { chunkUrl, type Platform } from "../output/platform.ts";
import { createProject, type Project } from "../project/project.ts";
import { rollupHooks } from "./rollup-hooks.ts";

export type { Options };

const CHUNK_URL = "__SIGNALCONF_CHUNK_URL__";

/** The signalconf plugin for Rolldown. */
export default function signalconf(options: Options = {}): { name: string } {
  let project: Project;
  let platform: Platform;
  let isModule: boolean;
  const hooks = rollupHooks(
    options,
    () => project,
    () => platform,
    outputRoot(CHUNK_URL),
  );
  return Object.assign(hooks, {
    buildStart(input: { cwd?: string; platform: Platform }) {
      platform = input.platform;
      project = createProject(options, plainHost(resolve(input.cwd ?? ".")));
      project.writeTypes();
    },
    renderStart: (output: { format: string }) => void (isModule = output.format === "es"),
    // Rolldown leaves `import.meta.url` undefined in a classic script.
    intro: ({ moduleIds }: { moduleIds: string[] }) =>
      moduleIds.some(project.requestOf) ? `var ${CHUNK_URL} = ${chunkUrl(isModule, platform)};` : "",
  });
}

export { signalconf as "module.exports" };

import { resolve } from "node:path";
import type { Options } from "@signalconf/node";
import { createRolldownPlugin } from "unplugin";
import { plainHost } from "./build-module.ts";
import { finishClientBuild } from "./client-output.ts";
import { writeManifest } from "./manifest.ts";
import { fillOutputRoot, outputRoot } from "./output-root.ts";
import { chunkUrl, type Platform, platformTarget } from "./platform.ts";
import { createProject, type Project } from "./project.ts";
import { rollupHooks } from "./rollup-hooks.ts";
import { type Bundle, bundleOutput, outputFolder, type OutputOptions } from "./rollup-output.ts";

export type { Options };

const CHUNK_URL = "__SIGNALCONF_CHUNK_URL__";

const createPlugin = createRolldownPlugin<Options, false>((options) => {
  let project: Project;
  let platform: Platform;
  let isModule: boolean;
  return {
    ...rollupHooks(
      options,
      () => project,
      () => platformTarget(platform, outputRoot(CHUNK_URL)),
    ),
    rolldown: {
      buildStart(input: { cwd?: string; platform: Platform }) {
        platform = input.platform;
        project = createProject(options, plainHost(resolve(input.cwd ?? ".")));
        project.writeTypes();
      },
      renderStart: (output: { format: string }) => void (isModule = output.format === "es"),
      // Rolldown leaves `import.meta.url` undefined in a classic script.
      intro: ({ moduleIds }: { moduleIds: string[] }) =>
        moduleIds.some(project.requestOf) ? `var ${CHUNK_URL} = ${chunkUrl(isModule, platform)};` : "",
      renderChunk: (code: string, chunk: { fileName: string }) => fillOutputRoot(code, chunk.fileName),
      generateBundle: {
        order: "post",
        handler(output: OutputOptions, bundle: Bundle) {
          if (platform !== "node")
            finishClientBuild(project, options, bundleOutput(project.host.root, output, bundle));
        },
      },
      writeBundle(output: OutputOptions) {
        if (platform !== "node") writeManifest(project, outputFolder(project.host.root, output));
      },
    } as object,
  };
});

/** The signalconf plugin for Rolldown. */
export default function signalconf(options: Options = {}): { name: string } {
  return createPlugin(options) as { name: string };
}

export { signalconf as "module.exports" };

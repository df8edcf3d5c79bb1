import type { Options } from "@signalconf/node";
import { watchable } from "./missing-files.ts";
import { buildModule } from "../project/build-module.ts";
import { finishClientBuild } from "../output/client-output.ts";
import { sharedHooks } from "./hooks.ts";
import { writeManifest } from "../output/manifest.ts";
import { fillOutputRoot } from "../output/output-root.ts";
import { type Platform, platformTarget } from "../output/platform.ts";
import type { Project } from "../project/project.ts";
import { type Bundle, bundleOutput, outputFolder, type OutputOptions } from "./rollup-output.ts";

/** The hooks that Rollup and Rolldown share. `root` is code for the output folder's URL. */
export const rollupHooks = (
  options: Options,
  project: () => Project,
  platform: () => Platform,
  root: string,
): { name: string } => {
  const hooks = sharedHooks(options, project, (request, context) => {
    const { watchMode, rolldownVersion } = context.meta;
    const files = project().files(request.search);
    for (const file of watchMode && rolldownVersion ? watchable(files) : files) context.addWatchFile(file);
    return buildModule(project(), request, platformTarget(platform(), root));
  });
  return Object.assign(hooks, {
    renderChunk: (code: string, chunk: { fileName: string }) => fillOutputRoot(code, chunk.fileName),
    generateBundle: {
      order: "post",
      handler(output: OutputOptions, bundle: Bundle) {
        if (platform() !== "node")
          finishClientBuild(project(), bundleOutput(project().host.root, output, bundle));
      },
    },
    writeBundle(output: OutputOptions) {
      if (platform() !== "node") writeManifest(project(), outputFolder(project().host.root, output));
    },
  });
};

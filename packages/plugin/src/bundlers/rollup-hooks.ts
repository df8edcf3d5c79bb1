import { finishClientBuild } from "../output/finish-build.ts";
import { writeManifest } from "../output/manifest.ts";
import { fillOutputRoot } from "../output/output-root.ts";
import { hasTopLevelAwait, type Output, type Platform } from "../output/platform.ts";
import type { Project } from "../project/project.ts";
import { watchable } from "./missing-files.ts";
import { type Bundle, bundleOutput, type OutputOptions } from "./rollup-output.ts";

/** The part of a Rollup plugin's context that we use. */
export interface LoadContext {
  addWatchFile: (file: string) => void;
  meta: { watchMode?: boolean; rolldownVersion?: string };
}

export function watch(files: string[], context: LoadContext): void {
  const { watchMode, rolldownVersion } = context.meta;
  for (const file of watchMode && rolldownVersion ? watchable(files) : files) context.addWatchFile(file);
}

/** The options of a build. A config file's have the outputs, and those of a script that calls the API do not. */
export interface InputOptions {
  output?: Output | Output[];
}

export const isForModules = ({ output }: InputOptions): boolean => !!output && hasTopLevelAwait(output);

/** The output hooks that Rollup and Rolldown share. */
export const outputHooks = (project: () => Project, platform: () => Platform): object => ({
  renderChunk: (code: string, chunk: { fileName: string }) => fillOutputRoot(code, chunk.fileName),
  generateBundle: {
    order: "post",
    handler(output: OutputOptions, bundle: Bundle) {
      if (platform() !== "node")
        finishClientBuild(project(), bundleOutput(project().host.root, output, bundle));
    },
  },
  writeBundle(output: OutputOptions, bundle: Bundle) {
    if (platform() !== "node") writeManifest(project(), bundleOutput(project().host.root, output, bundle));
  },
});

import { dirname, relative, resolve } from "node:path";
import { isFile } from "@signalconf/node";
import { type ClientOutput, writtenOutput } from "../output/client-output.ts";
import type { BuildOptions } from "./esbuild-target.ts";

export interface BuildResult {
  errors: unknown[];
  outputFiles?: { path: string; contents: Uint8Array }[];
  metafile?: { outputs: object };
}

/** esbuild has no hook before it writes. With `write: false` it hands the files over instead. */
export function resultOutput(
  root: string,
  { outdir, outfile }: BuildOptions,
  { outputFiles, metafile }: BuildResult,
): ClientOutput {
  const folder = resolve(root, outdir ?? dirname(outfile ?? "."));
  if (outputFiles)
    return {
      folder,
      files: outputFiles.map(({ path, contents }) => [relative(folder, path), () => contents]),
    };
  // A bundle that went to stdout is listed under the name of its entry.
  const paths =
    (outdir ?? outfile) ? Object.keys(metafile?.outputs ?? {}).map((path) => resolve(root, path)) : [];
  return writtenOutput(
    folder,
    paths.filter(isFile).map((path) => relative(folder, path)),
  );
}

import { dirname, relative, resolve } from "node:path";
import { isFile } from "@signalconf/node";
import { type ClientOutput, writtenOutput } from "../output/client-output.ts";
import { fitsHashedTemplate } from "../output/hashed-name.ts";
import type { BuildOptions } from "./esbuild-target.ts";

export interface BuildResult {
  errors: unknown[];
  outputFiles?: { path: string; contents: Uint8Array }[];
  metafile?: { outputs: Record<string, Output> };
}

interface Output {
  entryPoint?: string;
  cssBundle?: string;
  imports: { path: string; kind: string }[];
}

/** The paths of the outputs whose template, which goes by their kind, has given them a hash. */
function hashedPaths(
  options: BuildOptions,
  outputs: Record<string, Output>,
  nameOf: (path: string) => string,
): string[] {
  const { entryNames = "[dir]/[name]", chunkNames = "[name]-[hash]", assetNames = "[name]-[hash]" } = options;
  const all = Object.entries(outputs);
  // What is imported on demand has an `entryPoint` too, but is named as a chunk.
  const imported = new Set(all.flatMap(([, { imports }]) => imports.map(({ path }) => path)));
  const entries = new Set(
    all.flatMap(([path, { entryPoint, cssBundle }]) =>
      entryPoint && !imported.has(path) ? [path, cssBundle] : [],
    ),
  );
  function templateOf(path: string): string {
    if (entries.has(path)) return entryNames;
    return /\.([cm]?js|css)$/.test(path) ? chunkNames : assetNames;
  }
  return Object.keys(outputs).filter(
    (path) =>
      !path.endsWith(".map") && fitsHashedTemplate(nameOf(path), `${templateOf(path)}.[ext]`, "[A-Z2-7]{8}"),
  );
}

/** esbuild has no hook before it writes. With `write: false` it hands the files over instead. */
export function resultOutput(
  root: string,
  options: BuildOptions,
  { outputFiles, metafile }: BuildResult,
): ClientOutput {
  const { outdir, outfile } = options;
  const folder = resolve(root, outdir ?? dirname(outfile ?? "."));
  if (outputFiles)
    return {
      folder,
      files: outputFiles.map(({ path, contents }) => [relative(folder, path), () => contents]),
    };
  // A bundle that went to stdout is listed under the name of its entry.
  const paths =
    (outdir ?? outfile) ? Object.keys(metafile?.outputs ?? {}).map((path) => resolve(root, path)) : [];
  const nameOf = (path: string): string => relative(folder, resolve(root, path)).replaceAll("\\", "/");
  return {
    ...writtenOutput(folder, paths.filter(isFile).map(nameOf)),
    hashed: hashedPaths(options, metafile?.outputs ?? {}, nameOf).map(nameOf),
  };
}

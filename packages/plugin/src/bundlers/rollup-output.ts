import { dirname, resolve } from "node:path";
import type { ClientOutput } from "../output/client-output.ts";

export interface OutputOptions {
  dir?: string;
  file?: string;
}

export type Bundle = Record<string, { code?: string; source?: string | Uint8Array }>;

export const outputFolder = (root: string, { dir, file }: OutputOptions): string =>
  resolve(root, dir ?? dirname(file ?? "."));

/** What Vite, Rollup or Rolldown is about to write. Source maps are assets of the bundle, or inline in its code. */
export const bundleOutput = (root: string, output: OutputOptions, bundle: Bundle): ClientOutput => ({
  folder: outputFolder(root, output),
  files: Object.entries(bundle).map(([name, item]) => [name, () => item.code ?? item.source ?? ""]),
});

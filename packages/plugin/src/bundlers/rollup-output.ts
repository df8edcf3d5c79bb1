import { dirname, posix, resolve } from "node:path";
import type { ClientOutput } from "../output/client-output.ts";
import { fitsHashedTemplate } from "../output/hashed-name.ts";

export interface OutputOptions {
  dir?: string;
  file?: string;
  assetFileNames?: string | ((asset: never) => string);
}

interface Item {
  code?: string;
  source?: string | Uint8Array;
  /** A chunk's name with a placeholder for its hash, if it has one. */
  preliminaryFileName?: string;
  /** What an asset was called. One that a plugin gave its final name has none. */
  names?: string[];
}

export type Bundle = Record<string, Item>;

/** A source map has no `names`, and rightly counts as not hashed: it can change while its chunk does not. */
function isHashed(
  name: string,
  item: Item,
  { assetFileNames = "assets/[name]-[hash][extname]" }: OutputOptions,
): boolean {
  if (item.code !== undefined) return /!~\{\w+\}~/.test(item.preliminaryFileName ?? "");
  if (!item.names?.length || item.names.some((given) => posix.basename(given) === posix.basename(name)))
    return false;
  // The function has been called with these same fields for this asset.
  const template = typeof assetFileNames === "string" ? assetFileNames : assetFileNames(item as never);
  return fitsHashedTemplate(name, template, "[\\w-]+");
}

const outputFolder = (root: string, { dir, file }: OutputOptions): string =>
  resolve(root, dir ?? dirname(file ?? "."));

/** What Vite, Rollup or Rolldown is about to write. Source maps are assets of the bundle, or inline in its code. */
export const bundleOutput = (root: string, output: OutputOptions, bundle: Bundle): ClientOutput => ({
  folder: outputFolder(root, output),
  files: Object.entries(bundle).map(([name, item]) => [name, () => item.code ?? item.source ?? ""]),
  hashed: Object.keys(bundle).filter((name) => isHashed(name, bundle[name]!, output)),
});

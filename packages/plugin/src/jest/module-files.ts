import { createHash } from "node:crypto";
import { mkdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isFile, lazy, replaceFiles } from "@signalconf/node";
import type * as Jiti from "jiti";

/** The folder that each written module imports from, by the folder that it lies in. */
const origins = new Map<string, string>();

export const originOf = (folder: string): string | undefined => origins.get(folder);

const hashOf = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 16);

const toCommonJs = (source: string, filename: string): string =>
  lazy<typeof Jiti>("jiti").createJiti(filename, { fsCache: false }).transform({ source, filename });

/**
 * Writes an ES module, which is to behave as if it lay at `path`, in the format that Jest asks for. The name holds a
 * hash of the code, so no cache of Jest's can answer with an older version.
 */
export function writeModuleFile(root: string, path: string, code: string, isEsm: boolean): string {
  const folder = join(root, "node_modules/.cache/signalconf/jest", hashOf(dirname(path)));
  const file = join(folder, `${basename(path)}.${hashOf(code)}.${isEsm ? "mjs" : "cjs"}`);
  origins.set(folder, dirname(path));
  if (isFile(file)) return file;
  // The module of server-only config holds the values of .env files.
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  replaceFiles(new Map([[file, isEsm ? code : toCommonJs(code, path)]]));
  return file;
}

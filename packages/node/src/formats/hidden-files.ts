import { readFileSync, realpathSync } from "node:fs";
import { basename, extname } from "node:path";
import { warnOnceOfFile } from "../files/file-warnings.ts";
import { displayName, isFile, MODULE_EXTENSIONS } from "./config-file.ts";

/** A module that reads the config, or declares variables, is the app's own code. */
const READS_CONFIG =
  /["']~config|["']signalconf\/(file|global|fetch)|\b(loadConfig|create\w*Env|createConfigStore)/;

export const stemOf = (path: string): string => path.slice(0, -extname(path).length);

export const isModule = (path: string): boolean => MODULE_EXTENSIONS.includes(extname(path));

const isCompiled = (path: string, from: string): boolean =>
  stemOf(path) === stemOf(from) && from.endsWith("ts") && path.endsWith("js");

function codeOf(path: string): string {
  try {
    return isModule(path) ? readFileSync(path, "utf8") : "";
  } catch {
    // A file that is not used must not fail the load.
    return "";
  }
}

function isAppCode(path: string, chosen?: string): boolean {
  const code = codeOf(path);
  const importsChosen = !!chosen && ['"', "'"].some((quote) => code.includes(basename(chosen) + quote));
  return importsChosen || READS_CONFIG.test(code);
}

/** Warns of each of `rivals` that would be read if `chosen` were not there. `option` is the one that names a file. */
export function warnOfHidden(chosen: string, rivals: readonly string[], root: string, option?: string): void {
  const present = rivals.filter((path) => isFile(path) && realpathSync(path) !== realpathSync(chosen));
  for (const path of present) {
    if ([chosen, ...present].some((from) => isCompiled(path, from)) || isAppCode(path, chosen)) continue;
    const remedy = option ? `, or choose one with the option ${option}` : "";
    warnOnceOfFile(
      root,
      `${displayName(root, path)} is not read, since ${displayName(root, chosen)} comes first. Join them in one file${remedy}.`,
    );
  }
}

/** Warns of the first of `paths`, which c12 and Node would take for the config of their folder. */
export function warnOfIndex(paths: readonly string[], root: string): void {
  const path = paths.find(isFile);
  if (!path || isAppCode(path)) return;
  warnOnceOfFile(
    root,
    `${displayName(root, path)} is not read. If it is config, name it in the option file, or else set file: false.`,
  );
}

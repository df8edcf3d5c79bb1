import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, relative, resolve, sep } from "node:path";
import { isError, sourceError } from "@signalconf/core";
import type * as Jiti from "jiti";
import { statOf } from "../files/file-stamp.ts";
import { importedFiles } from "../files/import-paths.ts";
import { lazy } from "../files/lazy.ts";
import { syntaxError } from "../files/text-file.ts";
import { literalKeys, offsetsIn } from "./key-offsets.ts";
import { type ModuleCall, moduleValues } from "./module-values.ts";
import type { Parsed } from "./parsed.ts";

export interface ModuleContext extends ModuleCall {
  /** Takes the local files that the module imports, also when it fails. */
  files?: Set<string>;
}

const isLocal = (path: string): boolean =>
  !path.includes(`${sep}node_modules${sep}`) && !path.endsWith(".node");

/** Node keeps JSON and CommonJS files for ever, so local ones are taken out of its cache for the time of `run`. */
function withFreshModules<Result>(run: () => Result, files?: Set<string>): Result {
  const { cache } = createRequire(import.meta.url);
  const takeLocal = () =>
    Object.entries(cache).filter(([path]) => isLocal(path) && Reflect.deleteProperty(cache, path));
  const kept = takeLocal();
  try {
    return run();
  } finally {
    for (const [path] of takeLocal()) files?.add(path);
    Object.assign(cache, Object.fromEntries(kept));
  }
}

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]+)["']/g;

/** A module that fails or is missing leaves no trace in the cache, and its repair must be noticed. */
function addNamedImports(text: string, path: string, files: Set<string>, seen = new Set([path])): void {
  for (const [, specifier] of text.matchAll(RELATIVE_IMPORT)) {
    const paths = importedFiles(specifier!, path);
    const found = paths.find((file) => statOf(file)?.isFile());
    for (const file of found ? [found] : paths) files.add(file);
    if (found && !seen.has(found))
      addNamedImports(readFileSync(found, "utf8"), found, files, seen.add(found));
  }
}

/** Runs a JavaScript or TypeScript module afresh and gives its default export, or else all its exports. */
export const runModule = (text: string, path: string, name: string, context: ModuleContext = {}): unknown =>
  runModuleExports(text, path, name, context.files, (exports) => moduleValues(exports, name, context));

/** Runs a module afresh, and gives what `take` makes of its exports. */
export function runModuleExports(
  text: string,
  path: string,
  name: string,
  files?: Set<string>,
  take = (exports: unknown): unknown => exports,
): unknown {
  const jiti = lazy<typeof Jiti>("jiti").createJiti(path, { moduleCache: true, interopDefault: true });
  try {
    return withFreshModules(() => {
      // Node would answer an untranspiled module from its cache. The entry is read past jiti's interop proxy.
      const cache: Jiti.ModuleCache = {};
      jiti.evalModule(text, { filename: path, forceTranspile: true, cache });
      return take(cache[path]!.exports);
    }, files);
  } catch (cause) {
    if (files) addNamedImports(text, path, files);
    if (isError(cause)) throw cause;
    const message = cause instanceof Error ? cause.message : String(cause);
    const at = /^ParseError: ([^]*?)\s*\n\s*(.*):(\d+):(\d+)$/.exec(message);
    if (at) {
      const file = resolve(at[2]!) === path ? name : `${dirname(name)}/${relative(dirname(path), at[2]!)}`;
      throw syntaxError(file.replace(/^\.\//, ""), { line: +at[3]!, column: +at[4]! + 1 }, at[1]!);
    }
    const problem = message.includes("await is only valid")
      ? "config files are read at once, so they cannot use top-level await: load this through `sources`"
      : `the module failed: ${message}`;
    throw sourceError("source-failed", name, problem, { cause });
  }
}

export const parseModuleFile = (
  text: string,
  name: string,
  path: string,
  context: ModuleContext,
): Parsed => ({
  values: runModule(text, path, name, context),
  offsetOf: offsetsIn(() => literalKeys(text)),
});

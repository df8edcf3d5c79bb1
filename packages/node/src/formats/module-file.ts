import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, posix, relative, resolve, sep } from "node:path";
import { isError, sourceError } from "@signalconf/core";
import type * as Jiti from "jiti";
import { statOf } from "../files/file-stamp.ts";
import { importedFiles } from "../files/import-paths.ts";
import { lazy } from "../files/lazy.ts";
import { syntaxError } from "../files/text-file.ts";
import { literalKeys, offsetsIn } from "./key-offsets.ts";
import { DATA_FILE, DATA_IMPORT, moduleDoubts, RELATIVE_IMPORT } from "./module-doubts.ts";
import { type ModuleCall, moduleValues } from "./module-values.ts";
import type { Parsed } from "./parsed.ts";

export interface ModuleContext extends ModuleCall {
  /** Takes the local files that the module imports, also when it fails. */
  files?: Set<string>;
  /** Whether a .env file sets a variable that the module cannot have seen. */
  isOnlyInFiles?: (name: string) => boolean;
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
    throw moduleError(cause, path, name);
  }
}

/** The innermost place in a stack that lies in the module or a local file near it. jiti keeps the lines. */
function failedLine(cause: unknown, path: string): { file: string; line: string } | undefined {
  const stack = cause instanceof Error ? (cause.stack ?? "") : "";
  // Node puts the place of a syntax error above the message.
  const [, file, line] = /^(.+):(\d+)\n/.exec(stack) ?? [];
  if (file && line && DATA_FILE.test(file)) return { file, line };
  const frames = [...stack.matchAll(/^ +at (?:.*? \()?(.+):(\d+):\d+\)?$/gm)].map(([, file, line]) => ({
    file: file!,
    line: line!,
  }));
  const own = frames.findIndex(({ file }) => resolve(file) === path);
  return frames
    .slice(0, own + 1)
    .find(({ file }) => resolve(file) === path || (isAbsolute(file) && isLocal(file)));
}

function moduleError(cause: unknown, path: string, name: string): Error {
  const nameOf = (file: string): string =>
    resolve(file) === path
      ? name
      : posix.join(dirname(name), relative(dirname(path), file).replaceAll(sep, "/"));
  const message = cause instanceof Error ? cause.message : String(cause);
  const at = /^ParseError: ([^]*?)\s*\n\s*(.*):(\d+):(\d+)$/.exec(message);
  if (at && DATA_FILE.test(at[2]!)) return sourceError("malformed", nameOf(at[2]!), DATA_IMPORT, { cause });
  if (at) return syntaxError(nameOf(at[2]!), { line: +at[3]!, column: +at[4]! + 1 }, at[1]!);
  const place = failedLine(cause, path);
  const source = place ? `${nameOf(place.file)}:${place.line}` : name;
  if (place && DATA_FILE.test(place.file)) return sourceError("malformed", source, DATA_IMPORT, { cause });
  const problem = message.includes("await is only valid")
    ? "config files are read at once, so they cannot use top-level await: load this through `sources`"
    : `the module failed: ${message.replace(/\nRequire stack:[^]*/, ". Create or install it, or correct the import")}`;
  return sourceError("source-failed", source, problem, { cause });
}

export function parseModuleFile(text: string, name: string, path: string, context: ModuleContext): Parsed {
  const values = runModule(text, path, name, context);
  return {
    values,
    doubts: moduleDoubts(text, values, context.isOnlyInFiles),
    offsetOf: offsetsIn(() => literalKeys(text)),
  };
}

import { statSync } from "node:fs";
import { extname, relative, resolve, sep } from "node:path";
import { type Answer, type Source, isError, copyAnswer, type Segments, sourceError } from "@signalconf/core";
import { lineFinder } from "../files/line-finder.ts";
import { readText } from "../files/text-file.ts";
import { parseJsonFile } from "./json.ts";
import { parseJson5File, parseTomlFile } from "./json5-toml.ts";
import { type ModuleContext, parseModuleFile } from "./module-file.ts";
import type { Parsed } from "./parsed.ts";
import { parseYamlFile } from "./yaml.ts";

export type Format = (text: string, name: string, path: string, context: ModuleContext) => Parsed;

export const MODULE_EXTENSIONS: string[] = [".ts", ".mts", ".cts", ".js", ".mjs", ".cjs"];

/** In the order in which they are looked for. */
const FORMATS: Record<string, Format> = {
  ".json": parseJsonFile,
  ".jsonc": parseJsonFile,
  ".json5": parseJson5File,
  ".yaml": parseYamlFile,
  ".yml": parseYamlFile,
  ".toml": parseTomlFile,
  ...Object.fromEntries(MODULE_EXTENSIONS.map((extension): [string, Format] => [extension, parseModuleFile])),
};

export const formatOf = (path: string): Format => FORMATS[extname(path).toLowerCase()] ?? parseJsonFile;

/** Every file that could hold the config with this base name, the preferred one first. */
export const candidates = (
  root: string,
  base: string,
  extensions: string[] = Object.keys(FORMATS),
): string[] => extensions.map((extension) => resolve(root, base + extension));

export function isFile(path: string): boolean {
  try {
    return !!statSync(path, { throwIfNoEntry: false })?.isFile();
  } catch (cause) {
    // A file stands where the path has a folder.
    if ((cause as NodeJS.ErrnoException).code === "ENOTDIR") return false;
    throw cause;
  }
}

/** How messages and bundles call a file: from the project's root, the same on every machine. */
export const displayName = (root: string, path: string): string => relative(root, path).replaceAll(sep, "/");

/** What a file holds, and the way to the line of each key. */
export interface ParsedFile {
  values: unknown;
  locate: (path: Segments) => string | undefined;
}

/** Throws a `ConfigError` if the file is missing or malformed. */
export function parseFile(
  path: string,
  name: string,
  format: Format,
  context: ModuleContext = {},
): ParsedFile {
  const text = readText(path, name);
  if (text === undefined)
    throw sourceError("absent", name, "there is no such file: create it or correct the path");
  const { values, offsetOf } = format(text, name, path, context);
  // `jq` prints null for a key that is missing.
  if (values === null) throw sourceError("malformed", name, "expected an object, got null");
  const lineAt = lineFinder(name, text);
  return { values, locate: (segments) => lineAt(offsetOf?.(segments)) };
}

/** A source that reads a config file on each load, and knows the line of each key. */
export function fileSource(
  path: string,
  name: string,
  format: Format = formatOf(path),
): Omit<Source, "load"> & { load: () => Answer } {
  let parsed: ParsedFile | undefined;
  return {
    name,
    load() {
      try {
        parsed = parseFile(path, name, format);
        return copyAnswer(parsed.values, name);
      } catch (cause) {
        return isError(cause) ? cause : sourceError("malformed", name, String(cause), { cause });
      }
    },
    locate: (segments) => parsed?.locate(segments),
  };
}

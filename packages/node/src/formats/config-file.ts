import { statSync } from "node:fs";
import { extname, relative, resolve, sep } from "node:path";
import {
  type Answer,
  ConfigError,
  type Source,
  isError,
  copyAnswer,
  MAX_DEPTH,
  type Segments,
  sourceError,
} from "@signalconf/core";
import { lineFinder } from "../files/line-finder.ts";
import { readText } from "../files/text-file.ts";
import { type Doubt, tellDoubts } from "./doubts.ts";
import { parseJsonFile } from "./json.ts";
import { parseJson5File, parseTomlFile } from "./json5-toml.ts";
import { type ModuleContext, parseModuleFile } from "./module-file.ts";
import type { Parsed } from "./parsed.ts";
import { parseYamlFile } from "./yaml.ts";

type Context = ModuleContext & { expand?: boolean };

export type Format = (text: string, name: string, path: string, context: Context) => Parsed;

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
export interface ParsedFile extends Parsed {
  locate: (path: Segments) => string | undefined;
  /** Warns of the format's doubts, and of `more`. */
  warn: (more?: Doubt[]) => void;
}

/** `error`, with the line of each key that it refuses. */
export function withLines(error: ConfigError, locate: ParsedFile["locate"]): ConfigError {
  const issues = error.issues.map((issue) => ({
    ...issue,
    source: (issue.path && locate(issue.path.split("."))) || issue.source,
  }));
  return new ConfigError(error.code, issues);
}

/** Throws a `ConfigError` if the file is missing or malformed. */
export function parseFile(path: string, name: string, format: Format, context: Context = {}): ParsedFile {
  const text = readText(path, name);
  if (text === undefined)
    throw sourceError("absent", name, "there is no such file: create it or correct the path");
  let parsed: Parsed;
  try {
    parsed = format(text, name, path, context);
  } catch (cause) {
    // Parsers call themselves for each level.
    if (!(cause instanceof RangeError)) throw cause;
    throw sourceError("malformed", name, `expected at most ${MAX_DEPTH} levels`, { cause });
  }
  const { values, offsetOf, doubts = [] } = parsed;
  // `jq` prints null for a key that is missing.
  if (values === null) throw sourceError("malformed", name, "expected an object, got null");
  const lineAt = lineFinder(name, text);
  return {
    ...parsed,
    locate: (segments) => lineAt(offsetOf?.(segments)),
    warn: (more = []) => tellDoubts(path, name, text, [...doubts, ...more]),
  };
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
        parsed.warn();
        const answer = copyAnswer(parsed.values, name);
        return isError(answer) ? withLines(answer, parsed.locate) : answer;
      } catch (cause) {
        return isError(cause) ? cause : sourceError("malformed", name, String(cause), { cause });
      }
    },
    locate: (segments) => parsed?.locate(segments),
  };
}

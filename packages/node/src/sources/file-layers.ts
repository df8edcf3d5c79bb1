// These are c12's conventions and parsers, but not its loader. That is asynchronous only, which `loadConfigSync` and
// the bundlers cannot use, and it always joins arrays, drops `null`, only warns of a missing layer and has no cycle guard.
import { homedir } from "node:os";
import { resolve } from "node:path";
import {
  type Answer,
  type Source,
  isError,
  mergeParts,
  copyAnswer,
  partLocator,
  sourceError,
  unsetKeys,
} from "@signalconf/core";
import { warnOfHidden, warnOfIndex } from "../formats/hidden-files.ts";
import { warnOfNearNames } from "../files/near-names.ts";
import { displayName } from "../formats/config-file.ts";
import { parseRcFile } from "../formats/rc.ts";
import { indexFiles, rivalFiles, usualFiles } from "./layer-paths.ts";
import { type FilePart, firstFile, type Reading, readLayer } from "./layer-reader.ts";
import { areSelfContained } from "./literal-parts.ts";
import { type Surroundings, typedParts } from "./typed-parts.ts";
import { type ModuleEnvironment, moduleVariables, onlyInFiles } from "./module-variables.ts";

/** Which files hold the config. */
export interface FileOptions {
  /** The project's folder. Default: the working folder. */
  cwd?: string;
  /** The base name of the files. Default `"config"`. `"shop"` finds `shop.config.*`, `.config/shop.*` or `shop.*`. */
  name?: string;
  /** The defaults file. Default `config.*`, else `.config/config.*`. */
  file?: string | false;
  /** The server-only defaults file. Default `config.server.*`, if there is one. */
  server?: string | false;
  /** Chooses the `$name` and `$env` blocks. Default: the bundler's mode, else `NODE_ENV`. */
  envName?: string | false;
  /** Values below all files. */
  defaults?: object;
  /** The project's rc file. Default `.configrc`, after `name`. */
  rcFile?: string | false;
  /** Also read that rc file from `XDG_CONFIG_HOME`, else the home folder. */
  globalRc?: boolean;
  /** Read these fields of package.json. `true` is the field called `name`. */
  packageJson?: boolean | string | readonly string[];
  /** Let `extends` fetch git repositories, whose config may run code. */
  git?: boolean;
  /** `"concat"` joins the arrays of a file's layers and blocks, the winner's items first. Default `"replace"`. */
  arrays?: "replace" | "concat";
}

/** The user's options for files, and what the reader knows besides. */
export interface LayerOptions extends FileOptions {
  environment?: ModuleEnvironment;
  /** The files that other sources read, which so are not hidden. */
  named?: string[];
}

/** Many files as one source, since a store's list of sources is fixed and that of the files is not. */
export interface FilesSource extends Source {
  /** Finds and reads the files afresh. */
  load: () => Answer;
  /** The layers of the last good load, lowest first. None if there is no file. */
  parts: () => readonly FilePart[];
  /** Every path that the last load read or looked for, even if it failed. */
  files: () => string[];
  /** The variables that modules took from their `env` in the last load. */
  variablesRead: () => string[];
  /** Whether every value of the last good load stands in the files themselves. */
  isLiteral: () => boolean;
}

export type Rules = Pick<Source, "keepText" | "keepDots" | "schemaTypes" | "secret">;

/** The public files: `defaults`, extended layers, package.json, rc files, then the main file. */
export const configFiles = (
  options: LayerOptions = {},
  rules: Rules = {},
  surroundings?: Surroundings,
): FilesSource =>
  filesSource(options, rules, surroundings, false, (reading) => {
    const { defaults, packageJson, globalRc, rcFile = `.${reading.name}rc` } = options;
    const values = copyAnswer(defaults, "defaults");
    if (isError(values)) throw values;
    if (defaults) reading.extended.push({ name: "defaults", values, block: [] });

    const fields = [packageJson === true ? reading.name : packageJson || []].flat();
    const manifest = fields.length > 0 && firstFile([resolve(reading.root, "package.json")], reading);
    const folders = [...(globalRc ? [process.env.XDG_CONFIG_HOME || homedir()] : []), reading.root];
    const rcFiles = rcFile
      ? folders.flatMap((folder) => usualFile([resolve(folder, rcFile)], reading) ?? [])
      : [];
    return [
      ...(manifest ? fields.flatMap((field) => readLayer(manifest, reading, { field })) : []),
      // Text of unknown type must not dictate the type of the file above it.
      ...rcFiles
        .flatMap((path) => readLayer(path, reading, { format: parseRcFile }))
        .map((part) => ({ ...part, untyped: true })),
      ...mainParts(options, reading),
    ];
  });

/** The server-only file and what it extends. Its modules may hold values that JSON cannot. */
export const serverConfigFiles = (
  options: LayerOptions = {},
  rules: Rules = {},
  surroundings?: Surroundings,
): FilesSource =>
  filesSource(options, { ...rules, secret: true }, surroundings, true, (reading) =>
    mainParts(options, reading),
  );

/** The first of `paths` that exists. If none does, a file that was meant to be one is named. */
function usualFile(paths: string[], reading: Reading): string | undefined {
  const path = firstFile(paths, reading);
  if (!path) warnOfNearNames(paths, reading.root);
  return path;
}

function mainParts(options: LayerOptions, reading: Reading): FilePart[] {
  const { root, name, isServer } = reading;
  const option = isServer ? "server" : "file";
  const file = options[option];
  if (file === false) return [];
  const suffix = isServer ? ".server" : "";
  const path = file ? resolve(root, file) : usualFile(usualFiles(root, name, suffix), reading);
  const named = (options.named ?? []).map((other) => resolve(root, other));
  const isUnread = (other: string): boolean => !reading.files.has(other) && !named.includes(other);
  if (!path && !isServer) warnOfIndex(indexFiles(root, name).filter(isUnread), root);
  if (!path) return [];
  const parts = readLayer(path, reading);
  // Only now is it known what the file extends and imports.
  if (!file) warnOfHidden(path, rivalFiles(path, root, name, suffix).filter(isUnread), root, option);
  return parts[0] ? parts : [{ name: displayName(root, path), values: {}, block: [] }];
}

function filesSource(
  options: LayerOptions,
  rules: Rules,
  surroundings: Surroundings | undefined,
  isServer: boolean,
  read: (reading: Reading) => FilePart[],
): FilesSource {
  const { name = "config", git } = options;
  const root = resolve(options.cwd ?? ".");
  const { environment = { files: [], root } } = options;
  const concat = options.arrays === "concat" || undefined;
  let parts: FilePart[] = [];
  let unset = {};
  let isLiteral = false;
  let files = new Set<string>();
  let locate = partLocator(parts);
  const names = new Set<string>();
  const source: FilesSource = {
    ...rules,
    name: `${name}${isServer ? ".server" : ""}.json`,
    parts: () => parts,
    unset: () => unset,
    files: () => [...files],
    variablesRead: () => [...names],
    isLiteral: () => isLiteral,
    load() {
      const envName = (options.envName ?? process.env.NODE_ENV) || undefined;
      const paths = new Set<string>();
      names.clear();
      const reading: Reading = {
        root,
        name,
        isServer,
        envName,
        git,
        expand: surroundings?.expand,
        variables: moduleVariables(environment, paths, names),
        isOnlyInFiles: onlyInFiles(environment, names),
        files: paths,
        extended: [],
        seen: new Set(),
      };
      try {
        const own = read(reading);
        const found = typedParts(
          [...reading.extended, ...own].map((part) => ({ ...part, ...rules, concat })),
          surroundings,
        );
        const answer = mergeParts(found);
        if (isError(answer)) throw answer;
        isLiteral = names.size === 0 && areSelfContained(found);
        [parts, files] = [found, reading.files];
        unset = unsetKeys(parts);
        locate = partLocator(parts);
        source.name = parts.at(-1)?.name ?? source.name;
        return answer;
      } catch (cause) {
        // A failed load stops early, and the files beyond that point still matter.
        files = new Set([...files, ...reading.files]);
        return isError(cause) ? cause : sourceError("malformed", source.name, String(cause), { cause });
      }
    },
    locate: (path) => locate(path),
  };
  return source;
}

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import {
  type Checks,
  copyAnswer,
  type ExpandRules,
  isError,
  mergeLayers,
  mergeTrees,
  once,
  printWarning,
  schemaTypesOf,
  shapeOf,
  type Source,
  stripPrefix,
  toSource,
  type Tree,
  withExpansion,
  withoutServerKeys,
  withRefresh,
} from "@signalconf/core";
import { displayName } from "../formats/config-file.ts";
import { envFolder } from "../options/env-folder.ts";
import { knownPrefixes, namedFiles, type Options, planned } from "../options/options.ts";
import { readSchemas } from "../options/schema-file.ts";
import { remoteShelve } from "../shelve/source.ts";
import { envFiles, readEnvironment } from "../sources/environment.ts";
import { environmentSources } from "../sources/environment-sources.ts";
import type { LayerOptions } from "../sources/file-layers.ts";
import { warningOfNearPlaceholders } from "../sources/near-placeholders.ts";
import { deployedSource } from "./deployed-source.ts";
import { fileSources } from "./file-sources.ts";
import type { Settings } from "./load-options.ts";
import type { FollowedService } from "./service-source.ts";

export interface AssemblyOptions {
  /** Leave out the server-only file, the variables that set its keys, and unprefixed variables in `{{VAR}}`. */
  publicOnly?: boolean;
  warn?: (message: string) => void;
  service?: FollowedService;
}

export interface Assembly {
  /** Lowest first. */
  sources: Source[];
  checks: Checks;
  /** The schemas, that of the server included. */
  schemas: Checks;
  /** What the config files are read with. */
  layers: Options & LayerOptions;
  /** Every path that the last load read or looked for. */
  files: () => string[];
}

/** The sources of a Node process, in their fixed order. Throws a `ConfigError`. */
export function assembleSources(
  { root, options, extra, env = process.env, dotenv, mode }: Settings,
  { publicOnly, warn = printWarning, service }: AssemblyOptions = {},
): Assembly {
  const schemas = readSchemas(options, root);
  const checks = publicOnly ? { ...schemas, serverSchema: undefined } : schemas;
  const rules = {
    schemaTypes: schemaTypesOf(checks),
    keepText: options.parseJsonValue === false || undefined,
    keepDots: options.unflat === false || undefined,
  };
  const known = knownPrefixes(options);
  const open = [options.stripPrefix || []].flat();
  const envName: string | false = (options.envName ?? env.NODE_ENV) || false;

  const envDir = dotenv === true && envFolder(options, root, root, warn);
  const namedPaths = dotenv === true ? [] : [dotenv || []].flat().map((path) => resolve(root, path));
  const dotenvPaths = envDir ? envFiles(envDir, mode ?? (envName || undefined)) : namedPaths;
  const moduleEnvironment = { files: dotenvPaths, root, real: () => env };

  const used: string[] = [];
  const layers = { ...options, envName, environment: moduleEnvironment, named: namedFiles(options) };
  const { publicFiles, serverFiles, paths: filePaths } = fileSources(layers, rules, { used, publicOnly });

  const folder = resolve(root, env.SIGNALCONF_PUBLIC_DIR || "public");
  const documents = planned(options, "fetch")
    .map((option) => Object.assign(deployedSource(option || {}, root, folder, filePaths), rules))
    .filter(({ name }) => name !== service?.document);
  const warnOfNew = once(warn);
  const checkedDocuments = options.expand
    ? documents.map((source) => warningOfNearPlaceholders(source, warnOfNew))
    : documents;

  const serverValues = publicOnly ? serverFiles.load() : undefined;
  if (isError(serverValues)) throw serverValues;
  const server =
    serverValues &&
    [serverFiles.unset!(), schemas.serverSchema?.types ?? {}, shapeOf(serverValues) as Tree].reduce(
      mergeTrees,
    );
  const readsEnvironment = planned(options, "global").length > 0;
  // A named pipe counts, since some secret managers mount one.
  for (const path of namedPaths)
    if (!existsSync(path))
      warn(
        `${displayName(root, path)} is named in dotenv, but there is no such file: create it, or take it out`,
      );
  const environment = environmentSources(
    dotenvPaths,
    root,
    env,
    { keepText: rules.keepText, keepDots: rules.keepDots, known, open, strip: open, server, used },
    warn,
  );

  const expandRules: ExpandRules = { prefixes: publicOnly ? [...known, ...open] : undefined, server, used };
  const withModifiers = (source: Source): Source => {
    const stripped = open[0] ? stripPrefix(source, open) : source;
    return options.expand ? withExpansion(stripped, environment.variables, expandRules) : stripped;
  };
  const { refresh, shelve } = options;
  const shelveContext = { publicOnly, environment: () => readEnvironment(dotenvPaths, root, env).variables };
  const top: Source = {
    ...rules,
    name: "overrides",
    load: () => copyAnswer(options.overrides, "overrides"),
    prepare:
      server &&
      ((values, { below }) =>
        withoutServerKeys(
          values,
          mergeTrees(schemas.schema?.types ?? {}, mergeLayers(below)),
          server,
        ) as Tree),
  };
  return {
    checks: { ...checks, prefix: known[0] },
    schemas,
    layers,
    sources: [
      ...[...publicFiles, ...(publicOnly ? [] : [serverFiles]), ...checkedDocuments].map(withModifiers),
      ...extra.map(toSource),
      ...(shelve ? [remoteShelve({ ...(shelve !== true && shelve), cwd: root }, shelveContext)] : []),
      ...(readsEnvironment ? environment.sources : []),
      // Its overrides win over the environment. No `{{VAR}}` is filled, so that its writers cannot read a variable.
      ...(service ? [stripPrefix({ ...service.source(shelveContext.environment), ...rules }, open)] : []),
      // A refresh loads every source, so any one can carry the triggers.
      refresh ? withRefresh(top, refresh) : top,
    ],
    files: () => [...filePaths(), ...documents.flatMap(({ path }) => path ?? []), ...environment.files()],
  };
}

import { join } from "node:path";
import { isObject, type JsonSchema, sourceError, type Tree } from "@signalconf/core";
import { readText } from "../files/text-file.ts";
import type { PrivateKeys } from "./private-keys.ts";

export const MANIFEST = "signalconf.manifest.json";

/** What a build leaves beside its output. It may be served, so it holds nothing server-only. Later releases must read version 1. */
export interface Manifest {
  version: 1;
  /** One for each instance of the plugin, by its alias. */
  configs: Record<string, BuiltConfig>;
}

export interface BuiltConfig {
  /** The sources in the bundle, lowest first. The deployed document lies above the first `documentAt` of them. */
  sources: {
    name: string;
    values: Tree;
    untyped?: boolean;
    /** The types of the keys whose default is `undefined`. */
    unset?: Tree;
  }[];
  documentAt: number;
  /** The document's URL as the app asks for it, and its path in the output folder. Absent if the app fetches none from there. */
  document?: { url: string; file: string };
  /** The URL path under which the app expects to be served. Default `"/"`. */
  basePath?: string;
  /** Tells this build's scripts in a page from those of another app. Builds of the first release have none. */
  app?: string;
  /** With `live`: what its streams call this build, and whether its browsers run the schema. */
  live?: { id: string; runsSchema: boolean };
  /** Whether the build applies `$rules`. */
  rules?: boolean;
  /** The app's base, if that is a full URL, as for a CDN. */
  assetsUrl?: string;
  /** Whether its pages may hold what a server component has rendered, which no document changes. */
  serverComponents?: boolean;
  /** Variables with these prefixes set known keys. The earlier wins. */
  prefixes: string[];
  /** Removed from the start of the document's keys. */
  strip: string[];
  keepText?: boolean;
  keepDots?: boolean;
  /** What the public schema takes as input. */
  jsonSchema?: JsonSchema;
  /** The way from the output folder to the project's schema file. */
  schemaFile?: string;
  /** Digests of the keys that no public document may hold. Builds of the first release have none. */
  private?: PrivateKeys;
  /** The files whose names hold a hash of their content, by their paths in the output folder. */
  hashed?: string[];
}

export const SERVER_COMPONENTS =
  "What a server component has rendered stays as it was built. Read the values that a deployment changes with useConfig.";

/** Reads a JSON file of ours that carries `version: 1`, or gives `undefined` if there is none. */
export function readVersioned(
  path: string,
  remedy: string,
  fits: (content: Tree) => boolean,
): Tree | undefined {
  const text = readText(path, path);
  if (text === undefined) return undefined;
  let content: unknown;
  try {
    content = JSON.parse(text);
  } catch {
    // Reported below, like any other content that does not fit.
  }
  if (isObject(content) && typeof content.version === "number" && content.version > 1)
    throw sourceError("malformed", path, `expected format 1, got ${content.version}: update signalconf`);
  if (!isObject(content) || content.version !== 1 || !fits(content))
    throw sourceError("malformed", path, `the file is damaged: ${remedy}`);
  return content;
}

const isTextList = (list: unknown): boolean =>
  Array.isArray(list) && list.every((item) => typeof item === "string");

const isPrivateKeys = (keys: unknown): boolean =>
  isObject(keys) &&
  [keys.serverOnly, keys.sensitive, keys.variables, keys.spellings, keys.shared ?? []].every(isTextList);

/** The id becomes the name of a file. */
const isLive = (live: unknown): boolean =>
  isObject(live) && typeof live.id === "string" && /^\w{1,32}$/.test(live.id);

const isBuiltConfig = (config: unknown): boolean =>
  isObject(config) &&
  (config.private === undefined || isPrivateKeys(config.private)) &&
  (config.live === undefined || isLive(config.live)) &&
  isTextList(config.hashed ?? []) &&
  isTextList([config.app ?? "", config.assetsUrl ?? ""]) &&
  [config.prefixes, config.strip, config.sources].every(Array.isArray) &&
  (config.sources as unknown[]).every((source) => isObject(source) && isObject(source.values));

/** The config of one alias: by default `~config`, or the only one. */
export function readManifest(folder: string, importPath?: string): BuiltConfig {
  const path = join(folder, MANIFEST);
  const fits = ({ configs }: Tree): boolean =>
    isObject(configs) && Object.values(configs).every(isBuiltConfig);
  const configs = readVersioned(path, "build again", fits)?.configs as Manifest["configs"] | undefined;
  if (!configs)
    throw sourceError(
      "usage",
      path,
      "there is no such file: name the output folder of a build with the signalconf plugin. A library build has no manifest: put a config.json beside its files instead",
    );
  const aliases = Object.keys(configs);
  const alias = importPath ?? (aliases.length === 1 ? aliases[0]! : "~config");
  if (!aliases.includes(alias))
    throw sourceError(
      "usage",
      path,
      `the build has no ${alias}: choose ${aliases.join(" or ")} with --import-path`,
    );
  return configs[alias]!;
}

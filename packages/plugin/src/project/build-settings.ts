// The commands and Jest never run a bundler's config. They take from its text what is certain, and name the rest.
import { existsSync, readdirSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import { isEqual, type Tree } from "@signalconf/core";
import {
  checkOptions,
  displayName,
  envFiles,
  isFile,
  MODULE_EXTENSIONS,
  type Options,
  readOptions,
  readText,
} from "@signalconf/node";
import type { Host } from "../inputs/host.ts";
import { buildCommands, modesOf, movingFlags } from "./build-script.ts";
import { mayImportPlugin, pluginUses } from "./plugin-uses.ts";
import { type Fields, type ParsedFile, staticValue, staticValueAt, UNKNOWN } from "./static-value.ts";
import { exported, parseProgram } from "./syntax.ts";
import { configFileOf, dependenciesOf, detectTool, type Tool } from "./tools.ts";

/** What a build goes by, besides `signalconf.config.*`. */
export interface BuildSettings {
  host: Host;
  /** The plugin's inline options. */
  options: Options;
  /** Whether a bundler builds the project. */
  isBundled: boolean;
  /** The settings that were taken from the bundler's config, such as "envDir from vite.config.ts". */
  taken?: string;
  /** What the build may do otherwise than the reader assumes, each with its remedy. */
  doubts: string[];
  /** The modes that the build script names, or else the bundler's config. */
  modes: { mode: string; source: string }[];
}

/** Who reads the settings, as the doubts name it. */
type Reader = "this command" | "Jest's resolver";

const capitalized = (text: string): string => text[0]!.toUpperCase() + text.slice(1);

type Setting = "root" | "envDir" | "envPrefix" | "publicDir";

const LIKE_VITE = { root: "root", envDir: "envDir", envPrefix: "envPrefix", publicDir: "publicDir" };

/** Where each tool's config has the settings that the plugin asks it for, by our entry for that tool. */
const SETTINGS: Record<string, Partial<Record<Setting, string>>> = {
  vite: LIKE_VITE,
  farm: LIKE_VITE,
  astro: { ...LIKE_VITE, envDir: "vite.envDir", envPrefix: "vite.envPrefix" },
  nuxt: { root: "rootDir", envPrefix: "vite.envPrefix", publicDir: "dir.public" },
  rsbuild: { root: "root", publicDir: "server.publicDir.name" },
  webpack: { root: "context" },
  rspack: { root: "context" },
  rolldown: { root: "cwd" },
};

const MODE_IN_CONFIG = ["vite", "webpack", "rspack"];

/** These change neither a value nor whether it is valid. */
const NO_BEARING = ["refresh", "persist", "live", "service", "runtimeConfigSchema"];

/** These put the .env files of the project's folder into the build's environment, whatever `envDir` says. */
const LOADS_DOTENV = ["Next", "Nuxt", "Vue CLI"];

/** The tool's config file, and the scripts beside it that use the plugin, such as esbuild's or webpack.prod.js. */
function buildFiles(cwd: string, tool: Tool): string[] {
  const usual = configFileOf(tool, cwd);
  if (usual) return [usual];
  return [cwd, join(cwd, "scripts")]
    .flatMap((folder) => (existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : []))
    .filter((path) => MODULE_EXTENSIONS.includes(extname(path)) && isFile(path))
    .filter((path) => readText(path, path)!.includes(`signalconf/${tool.entry}`));
}

interface Reading {
  values: Tree;
  doubts: string[];
}

/** No request is made that signalconf.config.* does not ask for, since CI may have no token or network. */
const isRemote = (key: string, value: unknown): boolean =>
  key === "shelve"
    ? !!value
    : ["fetch", "sources"].includes(key) && /"(https?:)?\/\//.test(JSON.stringify(value));

function readUse({ nodes, isOpen }: Fields, file: ParsedFile, name: string, reader: Reader): Reading {
  const { values, doubts }: Reading = { values: {}, doubts: [] };
  const doubt = (problem: string, them = "it"): unknown =>
    doubts.push(`${capitalized(reader)} ${problem}: move ${them} to signalconf.config.ts.`);
  if (isOpen) doubt(`cannot know the plugin's options, which ${name} computes`, "them");
  for (const [key, node] of nodes) {
    const value = staticValue(node, file);
    // `types` refuses a `dts` that it cannot read.
    if (NO_BEARING.includes(key) || (key === "dts" && value === UNKNOWN)) continue;
    if (value === UNKNOWN) doubt(`cannot know the plugin's option ${key}, which ${name} computes`);
    else if (isRemote(key, value)) doubt(`makes no request for the plugin's option ${key} in ${name}`);
    else values[key] = value;
  }
  return { values, doubts };
}

function readPluginOptions(files: Map<string, ParsedFile>, tool: Tool, reader: Reader): Reading {
  const uses = [...files].flatMap(([name, file]) =>
    pluginUses(file, tool).map((use) => readUse(use, file, name, reader)),
  );
  const names = [...files.keys()].join(" and ");
  const [first] = uses;
  if (!first) {
    const doubt = `${names} does not add the plugin itself. If a module that it imports does, ${reader} cannot know the options there: keep them in signalconf.config.ts.`;
    const mayBeElsewhere = [...files.values()].some((file) => mayImportPlugin(file, tool));
    return { values: {}, doubts: mayBeElsewhere ? [doubt] : [] };
  }
  if (uses.every(({ values }) => isEqual(values, first.values)))
    return { values: first.values, doubts: uses.flatMap(({ doubts }) => doubts) };
  const doubt = `The plugin is used ${uses.length} times with different options in ${names}, and ${reader} reads only those of signalconf.config.ts.`;
  return { values: {}, doubts: [doubt] };
}

function readToolSettings(file: ParsedFile, tool: Tool): { values: Tree; unknown: Setting[] } {
  const config = exported(file.program, file.text);
  const paths = tool.name === "Vue CLI" ? {} : (SETTINGS[tool.entry] ?? {});
  const all = Object.entries(paths).map(([key, path]) => [key, staticValueAt(config, path, file)] as const);
  return {
    values: Object.fromEntries(all.filter(([, value]) => value !== UNKNOWN && value !== undefined)),
    unknown: all.flatMap(([key, value]) => (value === UNKNOWN ? (key as Setting) : [])),
  };
}

function withSettings(usual: Host, tool: Tool, { root: moved, envDir, envPrefix, publicDir }: Tree): Host {
  const root = typeof moved === "string" ? resolve(usual.root, moved) : usual.root;
  const inRoot = (folder: unknown, otherwise: string): string =>
    resolve(root, typeof folder === "string" ? folder : otherwise);
  // Rsbuild's .env files stay in the working directory when its root moves.
  const usualEnvDir = tool.name === "Rsbuild" ? usual.root : root;
  return {
    ...usual,
    root,
    envDir: envDir === false ? false : inRoot(envDir, usualEnvDir),
    publicDir: inRoot(publicDir, displayName(usual.root, usual.publicDir!)),
    prefixes: envPrefix ? [envPrefix].flat().map(String) : usual.prefixes,
  };
}

function ownDotenvDoubts(tool: Tool, { root, mode }: Host, { envDir }: Options, reader: Reader): string[] {
  const isMoved = envDir === false || (envDir !== undefined && resolve(root, envDir) !== root);
  const found = isMoved && LOADS_DOTENV.includes(tool.name) && envFiles(root, mode).find(isFile);
  if (!found) return [];
  return [
    `${tool.name} also loads ${displayName(root, found)}, which ${reader} does not read since envDir is set: keep the config's variables in one folder.`,
  ];
}

function namedModes(commands: string[], files: Map<string, ParsedFile>, tool: Tool): BuildSettings["modes"] {
  const inScript = [...new Set(modesOf(commands, tool))].map((mode) => ({
    mode,
    source: "The build script",
  }));
  const inConfig = [...files].flatMap(([source, file]) => {
    const mode = staticValueAt(exported(file.program, file.text), "mode", file);
    return typeof mode === "string" && MODE_IN_CONFIG.includes(tool.entry) ? { mode, source } : [];
  });
  // With webpack's "none", the plugin goes by NODE_ENV.
  return (inScript.length > 0 ? inScript : inConfig).filter(({ mode }) => mode !== "none");
}

/** `usual` is the host that the project's dependencies suggest. Throws a `ConfigError` for an ill-typed inline option. */
export function buildSettings(usual: Host, reader: Reader): BuildSettings {
  const cwd = usual.root;
  const tool = detectTool(cwd, dependenciesOf(cwd));
  if (!tool) return { host: usual, options: {}, isBundled: false, doubts: [], modes: [] };
  const paths = buildFiles(cwd, tool);
  const commands = buildCommands(cwd);
  const doubts = movingFlags(commands, cwd, paths).map(
    (flag) =>
      `The build script has "${flag}", which ${reader} does not follow. It reads this folder's files.`,
  );
  const files = new Map<string, ParsedFile>();
  for (const path of paths) {
    const name = displayName(cwd, path);
    const text = readText(path, name)!;
    const program = parseProgram(text);
    if (program) files.set(name, { text, program, folder: dirname(path), cwd });
    else doubts.push(`${capitalized(reader)} cannot parse ${name}, so it knows no option that is set there.`);
  }
  const names = [...files.keys()].join(" and ");
  const plugin = readPluginOptions(files, tool, reader);
  const options = checkOptions(plugin.values, names);
  const settings = [...files.values()].map((file) => readToolSettings(file, tool));
  const values = Object.assign({}, ...settings.map((each) => each.values)) as Tree;
  const host = withSettings(usual, tool, values);

  const [all] = readOptions(options, host.root);
  const unknown = [...new Set(settings.flatMap((each) => each.unknown))].filter(
    (setting) => setting !== "envDir" || all.envDir === undefined,
  );
  if (unknown.length > 0) {
    const spelled = unknown.map((setting) => SETTINGS[tool.entry]![setting]).join(", ");
    const orMove = unknown.includes("envDir") ? ", or set envDir in signalconf.config.ts" : "";
    doubts.push(
      `${capitalized(reader)} cannot know ${spelled} without running ${names}, and assumes the default: write plain values there${orMove}.`,
    );
  }
  // Jest runs the generated code, which applies them.
  if (all.modifiers && reader === "this command")
    doubts.push(
      "This command does not apply `modifiers`: use stripPrefix, parseJsonValue and unflat in its place.",
    );
  const taken = [...new Set([...Object.keys(values), ...Object.keys(options)])].filter(
    (key) => key !== "dts",
  );
  return {
    host,
    options,
    isBundled: true,
    taken: taken.length > 0 ? `${taken.join(", ")} from ${names}` : undefined,
    doubts: [...doubts, ...plugin.doubts, ...ownDotenvDoubts(tool, host, all, reader)],
    modes: namedModes(commands, files, tool),
  };
}

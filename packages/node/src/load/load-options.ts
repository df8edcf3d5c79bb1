import { statSync } from "node:fs";
import { resolve } from "node:path";
import {
  ConfigError,
  type ConfigSource,
  type OptionNames,
  printWarning,
  sourceError,
} from "@signalconf/core";
import { OPTION_NAMES } from "../options/option-rules.ts";
import type { Options } from "../options/options.ts";
import { readOptions } from "../options/read-options.ts";

const BUNDLER_ONLY = [
  "importPath",
  "sources",
  "modifiers",
  "persist",
  "dts",
  "env",
  "publicKeys",
  "validateAtBuild",
  "validateAtRuntime",
  "onBuildError",
] as const;

/** Options of `loadConfig`. Those that the plugin has too may stand in `signalconf.config.ts`; those given here win. */
export interface LoadConfigOptions extends Omit<Options, (typeof BUNDLER_ONLY)[number] | "live"> {
  /** The URL of a service to follow until `dispose()`. Its values win over the environment. */
  live?: string | false;
  /** More sources, above the files and below the environment. */
  sources?: readonly ConfigSource[];
  /** The variables to read in place of `process.env`. */
  env?: Readonly<Record<string, string | undefined>>;
  /** The .env files to read, lowest first, or `false`. Default: .env, .env.local and those of `envName`. */
  dotenv?: boolean | string | readonly string[];
  /** Load again whenever a file changes, until `dispose()`. */
  watch?: boolean;
}

const LOAD_ONLY: OptionNames<Omit<LoadConfigOptions, Exclude<keyof Options, (typeof BUNDLER_ONLY)[number]>>> =
  { sources: true, env: true, dotenv: true, watch: true };

/** The options of one load, checked, with those of `signalconf.config.*` under them. */
export interface Settings extends Pick<LoadConfigOptions, "env" | "dotenv" | "watch"> {
  root: string;
  options: Options;
  extra: readonly ConfigSource[];
  /** Whether the caller gave `live`, and not the options file. */
  isLiveInline?: boolean;
  /** The bundler's mode, which chooses the .env files in place of `envName`. */
  mode?: string;
}

export function readSettings(given: LoadConfigOptions, caller: string): Settings {
  if (typeof given !== "object" || !given)
    throw sourceError("usage", caller, "expected an object of options, such as { cwd }");
  const { cwd = ".", sources = [], env, dotenv = true, watch = false, ...shared } = given;
  const checks: [path: string, passes: boolean, expected: string][] = [
    ["cwd", typeof cwd === "string", "the path of a folder"],
    ["sources", Array.isArray(sources), "a list of sources"],
    ["env", env === undefined || (typeof env === "object" && !!env), "an object of variables"],
    [
      "dotenv",
      typeof dotenv === "boolean" || [dotenv].flat().every((path) => path && typeof path === "string"),
      "a path, a list of paths, or false",
    ],
    ["watch", typeof watch === "boolean", "true or false"],
  ];
  const issues = checks.flatMap(([path, passes, expected]) =>
    passes ? [] : { path, message: `expected ${expected}`, source: caller },
  );
  if (issues[0]) throw new ConfigError("usage", issues);
  const root = resolve(cwd);
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory())
    throw sourceError("usage", caller, `expected cwd to be a folder, and ${root} is none`);
  const names = OPTION_NAMES.filter((name) => !(BUNDLER_ONLY as readonly string[]).includes(name));
  const [options] = readOptions(shared, root, caller, [...names, ...Object.keys(LOAD_ONLY)]);
  for (const [name, value] of Object.entries(shared))
    if (value !== undefined && !names.includes(name))
      printWarning(`${name} is an option of the plugin, and does nothing in ${caller}: take it out`);
  const isLiveInline = shared.live !== undefined;
  return { root, options: { ...options, cwd: root }, extra: sources, env, dotenv, watch, isLiveInline };
}

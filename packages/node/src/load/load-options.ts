import { statSync } from "node:fs";
import { resolve } from "node:path";
import {
  ConfigError,
  type ConfigIssue,
  type ConfigSource,
  type Context,
  isObject,
  optionAdvice,
  type OptionNames,
  printWarning,
  sourceError,
} from "@signalconf/core";
import { tokenProblem } from "../hosting/read-token.ts";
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
  /**
   * The URL of a service to follow until `dispose()`. Its values win over the environment. With a token they include
   * the overrides of server-only keys, and a token that is `undefined` or empty is an error.
   */
  live?: string | false | { url: string; token: string | undefined };
  /** More sources, above the files and below the environment. */
  sources?: readonly ConfigSource[];
  /** The variables to read in place of `process.env`. */
  env?: Readonly<Record<string, string | undefined>>;
  /** The .env files to read, lowest first, or `false`. Default: .env, .env.local and those of `envName`. */
  dotenv?: boolean | string | readonly string[];
  /** Load again whenever a file changes, until `dispose()`. */
  watch?: boolean;
  /** Turns rules on, and is what they are matched against until `setContext`. `{}` will do. */
  context?: Context;
}

const LOAD_ONLY: OptionNames<Omit<LoadConfigOptions, Exclude<keyof Options, (typeof BUNDLER_ONLY)[number]>>> =
  { sources: true, env: true, dotenv: true, watch: true, context: true };

/** The options of one load, checked, with those of `signalconf.config.*` under them. */
export interface Settings extends Pick<LoadConfigOptions, "env" | "dotenv" | "watch" | "context"> {
  root: string;
  options: Options;
  extra: readonly ConfigSource[];
  /** Whether the caller gave `live`, and not the options file. */
  isLiveInline?: boolean;
  /** The token that the caller gave with `live`. It is kept out of `options`, which are passed around. */
  token?: string;
  /** The bundler's mode, which chooses the .env files in place of `envName`. */
  mode?: string;
}

/** What is wrong with `live: { url, token }`. No value is quoted, since any of them may be the token. */
function liveIssues({ url, token, ...others }: Record<string, unknown>, source: string): ConfigIssue[] {
  const problems = Object.entries({
    url: typeof url === "string" && url ? undefined : "expected the service's URL",
    token: tokenProblem(token),
  });
  for (const name of Object.keys(others))
    problems.push([name, `is not an option. ${optionAdvice(name, ["url", "token"])}`]);
  return problems.flatMap(([name, message]) => (message ? { path: `live.${name}`, message, source } : []));
}

export function readSettings(given: LoadConfigOptions, caller: string): Settings {
  if (typeof given !== "object" || !given)
    throw sourceError("usage", caller, "expected an object of options, such as { cwd }");
  const { cwd = ".", sources = [], env, dotenv = true, watch = false, context, live, ...rest } = given;
  const access = isObject(live) ? (live as { url: string; token: string }) : undefined;
  const shared = { ...rest, live: access ? access.url : (live as Options["live"]) };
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
    [
      "context",
      context === undefined || (typeof context === "object" && !!context),
      "an object of attributes",
    ],
  ];
  const issues: ConfigIssue[] = checks.flatMap(([path, passes, expected]) =>
    passes ? [] : { path, message: `expected ${expected}`, source: caller },
  );
  if (access) issues.push(...liveIssues(access, caller));
  if (issues[0]) throw new ConfigError("usage", issues);
  const root = resolve(cwd);
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory())
    throw sourceError("usage", caller, `expected cwd to be a folder, and ${root} is none`);
  const names = OPTION_NAMES.filter((name) => !(BUNDLER_ONLY as readonly string[]).includes(name));
  const [options] = readOptions(shared, root, caller, [...names, ...Object.keys(LOAD_ONLY)]);
  for (const [name, value] of Object.entries(shared))
    if (value !== undefined && !names.includes(name))
      printWarning(`${name} is an option of the plugin, and does nothing in ${caller}: take it out`);
  const following = { isLiveInline: live !== undefined, token: access?.token.trim() };
  return {
    root,
    options: { ...options, cwd: root },
    extra: sources,
    env,
    dotenv,
    watch,
    context,
    ...following,
  };
}

import { resolve } from "node:path";
import { ConfigError, optionAdvice, type OptionNames, printWarning, sourceError } from "@signalconf/core";
import {
  buildEnv,
  type Checked,
  entriesOf,
  type Env,
  type EnvDefinition,
  type Variable,
} from "@signalconf/env";
import { isFile } from "../formats/config-file.ts";
import { envFiles, type Environment, readEnvironment } from "../sources/environment.ts";

/** Options of `loadEnv`. */
export interface LoadEnvOptions {
  /** The folder of the .env files. Default: the working directory. */
  cwd?: string;
  /** Picks `.env.NAME` and `.env.NAME.local`. Default: `NODE_ENV`. */
  envName?: string;
  /** The .env files to read in place of the usual ones, lowest first. Each must exist. */
  dotenv?: string | readonly string[];
  /** The names to copy from the files to `process.env`, for libraries that read it. */
  expose?: readonly string[];
  /** Delete sensitive variables from `process.env` once they are read, except those in `expose`. */
  removeSensitive?: boolean;
}

const OPTIONS = Object.keys({
  cwd: true,
  envName: true,
  dotenv: true,
  expose: true,
  removeSensitive: true,
} satisfies OptionNames<LoadEnvOptions>);

/** What .env syntax cut from these variables. The usual warning may name a part of the value, so a secret gets its own. */
export const lossWarnings = ({ warnings, origins }: Environment, variables: Variable[]): string[] =>
  variables.flatMap(({ name, isServerOnly, sensitive }) => {
    const found = warnings.get(name) ?? [];
    return found[0] && (isServerOnly || sensitive[0])
      ? `${origins.get(name)}: a part of ${name} is lost. Quote a value that holds #, and write \\$ for a dollar sign.`
      : found;
  });

/** `createEnv` over .env files and the environment. Only the names in `expose` reach `process.env`. */
export function loadEnv<const Definition extends EnvDefinition>(
  definition: Definition & Checked<Definition>,
  options: LoadEnvOptions = {},
): Env<Definition> {
  const { cwd = ".", envName = process.env.NODE_ENV, dotenv, expose = [], removeSensitive } = options;
  const issues = Object.keys(options)
    .filter((path) => !OPTIONS.includes(path))
    .map((path) => ({
      path,
      message: `is not an option. ${optionAdvice(path, OPTIONS)}`,
      source: "loadEnv()",
    }));
  if (!Array.isArray(options.expose ?? []))
    issues.push({ path: "expose", message: "expected a list of names", source: "loadEnv()" });
  if (issues[0]) throw new ConfigError("usage", issues);
  const entries = entriesOf(definition, "loadEnv()");

  const root = resolve(cwd);
  const named = dotenv === undefined ? undefined : [dotenv].flat().map((file) => resolve(root, file));
  const absent = named?.find((file) => !isFile(file));
  if (absent)
    throw sourceError("absent", absent, "there is no such file: create it, or take it out of dotenv");
  const environment = readEnvironment(named ?? envFiles(root, envName), root);
  const { variables, origins } = environment;
  for (const warning of lossWarnings(environment, entries)) printWarning(warning);

  const env = buildEnv(definition, entries, {
    runtimeEnv: [variables, definition.runtimeEnv].flat(),
    environments: [envName, variables.NODE_ENV],
    origin: (name) => origins.get(name),
  });
  if (removeSensitive)
    for (const { name, sensitive } of entries)
      if (sensitive[0] && !expose.includes(name)) delete process.env[name];
  for (const name of expose) if (origins.has(name)) process.env[name] = variables[name];
  return env as Env<Definition>;
}

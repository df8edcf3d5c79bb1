import { resolve } from "node:path";
import { ConfigError, optionAdvice, type OptionNames, printWarning, sourceError } from "@signalconf/core";
import {
  buildEnv,
  type Checked,
  entriesOf,
  type Env,
  type EnvDefinition,
  exposedText,
  type Reading,
  type Variable,
} from "@signalconf/env";
import { isFile } from "../formats/config-file.ts";
import { envFiles, type Environment, readEnvironment, requireVariables } from "../sources/environment.ts";

/** Options of `loadEnv`. */
export interface LoadEnvOptions {
  /** The folder of the .env files. Default: the working directory. */
  cwd?: string;
  /** Picks `.env.NAME` and `.env.NAME.local`. Default: `NODE_ENV`. */
  envName?: string;
  /** The .env files to read in place of the usual ones, lowest first. Each must exist. `false` reads none. */
  dotenv?: string | readonly string[] | false;
  /** The names to copy to `process.env`, for libraries that read it. A default is copied too. */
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

/** What .env syntax cut from these variables, or leaves in doubt. The usual warning of a loss may name a part of the value, so a secret gets its own. */
export const lossWarnings = ({ expanded, origins }: Environment, variables: Variable[]): string[] =>
  variables.flatMap(({ name, isServerOnly, sensitive }) => {
    const { losses = [], doubts = [] } = expanded.get(name) ?? {};
    const quiet = `${origins.get(name)}: a part of ${name} is lost. Quote a value that holds #, and write \\$ for a dollar sign.`;
    const isSecret = isServerOnly || sensitive.length > 0;
    return [...new Set([...losses].map((loss) => (isSecret ? quiet : loss))), ...doubts];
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
  const named =
    dotenv === undefined
      ? undefined
      : [dotenv === false ? [] : dotenv].flat().map((file) => resolve(root, file));
  const absent = named?.find((file) => !isFile(file));
  if (absent)
    throw sourceError("absent", absent, "there is no such file: create it, or take it out of dotenv");
  const environment = readEnvironment(named ?? envFiles(root, envName), root);
  const { variables, origins } = environment;
  for (const warning of lossWarnings(environment, entries)) printWarning(warning);
  if (!definition.skipValidation)
    requireVariables(environment, [...entries.map(({ name }) => name), ...expose]);

  const reading: Reading = {
    runtimeEnv: [variables, definition.runtimeEnv].flat(),
    environments: [envName, variables.NODE_ENV],
    origin: (name) => origins.get(name),
  };
  const env = buildEnv(definition, entries, reading);
  if (removeSensitive)
    for (const { name, sensitive } of entries)
      if (sensitive[0] && !expose.includes(name)) delete process.env[name];
  for (const name of expose) {
    const text = exposedText(name, entries, env, reading);
    if (text !== undefined) process.env[name] = text;
    else if (!(name in env) && !entries.some((entry) => entry.name === name))
      printWarning(`${name} is in expose, but is neither declared nor set. Correct its name, or declare it.`);
  }
  return env as Env<Definition>;
}

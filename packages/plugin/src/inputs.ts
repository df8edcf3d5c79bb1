import { join, resolve } from "node:path";
import {
  type ConfigError,
  createEngine,
  type EngineSource,
  type EnvRules,
  isError,
  isFullUrl,
  stripPrefix,
  type Tree,
  variablesSource,
  type VariablesSource,
} from "@signalconf/core";
import {
  candidates,
  displayName,
  envFiles,
  type Environment,
  fileSource,
  isFile,
  readEnvironment,
} from "@signalconf/node";
import type { Host } from "./host.ts";
import type { Options } from "./options.ts";
import type { Plan, PlannedSource } from "./plan.ts";

/** What the build has read of one planned source. */
export interface Input {
  name: string;
  /** What the store is to load: a file as it is, the environment as keys, a document as the public folder has it. */
  values?: Tree;
  /** What `~config/raw` gives for the environment: the variables that count, by their own names. */
  variables?: Tree;
}

/** Everything of a plan that is known at build time, checked. */
export interface Inputs {
  inputs: Input[];
  /** The files alone, merged. Types come from it. */
  defaults: Tree;
  /** The files and the environment, merged. */
  snapshot: Tree;
  /** What is wrong with a document in the public folder. The deployed one may differ, so it fails no build. */
  documentError?: ConfigError;
}

export const envRules = (plan: Plan, options: Options, host: Host): EnvRules => ({
  known: [options.envPrefix ?? "CONFIG_"].flat(),
  open: [...new Set([...host.prefixes, ...plan.strip])],
  strip: plan.strip,
  keepText: plan.keepText,
  keepDots: plan.keepDots,
});

/** The file of the public folder that a URL names, less the app's base. */
export const publicFile = (url: string, basePath: string): string | undefined =>
  isFullUrl(url) || url.startsWith("//")
    ? undefined
    : url.startsWith(basePath)
      ? url.slice(basePath.length)
      : url;

/** The files that a source reads or would read if they were there, the preferred one first. */
export function filesOf(source: PlannedSource, host: Host): string[] {
  if (source.kind === "file")
    return source.path ? [resolve(host.root, source.path)] : candidates(host.root, "config");
  if (source.kind === "environment") return host.envDir === false ? [] : envFiles(host.envDir, host.mode);
  const file = source.kind === "fetch" && publicFile(source.url, host.basePath ?? "/");
  return file && host.publicDir
    ? [join(host.publicDir, decodeURIComponent(file.replace(/[?#].*/s, "")))]
    : [];
}

const emptySource = (name: string): EngineSource => ({ name, load: () => ({}) });

/** Runs a plan through core. Throws the `ConfigError` of a file or variable that is at fault. */
export function readInputs(plan: Plan, options: Options, host: Host): Inputs {
  let environment: Environment | undefined;

  const sources = plan.sources.map((planned): EngineSource => {
    const files = filesOf(planned, host);
    if (planned.kind === "global") return emptySource(planned.name);
    if (planned.kind === "environment") {
      const { variables, origins } = (environment ??= readEnvironment(files, host.root));
      // Vite keeps a .env file's NODE_ENV here for its own use.
      delete variables.VITE_USER_NODE_ENV;
      const rules = { ...envRules(plan, options, host), origin: (name: string) => origins.get(name) };
      return variablesSource("the build's environment", () => variables, rules, host.warn);
    }
    const path = planned.kind === "file" && planned.path ? files[0] : files.find(isFile);
    if (!path) return emptySource("config.json");
    const file = fileSource(path, displayName(host.root, path));
    const answer = file.load();
    return stripPrefix(
      { ...file, load: () => answer, keepText: plan.keepText, keepDots: plan.keepDots },
      plan.strip,
    );
  });

  const merge = (...kinds: PlannedSource["kind"][]): Tree | ConfigError => {
    const chosen = sources.filter((_, index) => kinds.includes(plan.sources[index]!.kind));
    const engine = createEngine(chosen, { onRuntimeError: "ignore" });
    return engine.state.error ?? engine.snapshot!;
  };
  const withDocuments =
    plan.sources.some(({ kind }) => kind === "fetch") && merge("file", "environment", "fetch");
  const snapshot = merge("file", "environment");
  // Also before an error: a value that was cut short is the likely cause of it.
  for (const variable of sources.flatMap((source: VariablesSource) => source.reading?.named ?? []))
    environment?.warnings.get(variable)?.forEach((warning) => host.warn(warning));
  if (isError(snapshot)) throw snapshot;

  const inputs = sources.map((source): Input => {
    const answer = source.load() as Tree | ConfigError;
    const { reading } = source as VariablesSource;
    if (!reading) return { name: source.name, values: isError(answer) ? undefined : answer };
    const variables = Object.fromEntries(
      reading.entries.map(({ variable }) => [variable, (answer as Tree)[variable]]),
    );
    return { name: source.name, values: reading.layer, variables };
  });
  return {
    inputs,
    defaults: merge("file") as Tree,
    snapshot,
    documentError: isError(withDocuments) ? withDocuments : undefined,
  };
}

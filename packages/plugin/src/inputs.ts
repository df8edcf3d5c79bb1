import { join } from "node:path";
import { type ConfigError, countedVariables, createEngine, type EngineSource, type EnvRules, fileOfUrl, isError, isFullUrl, mergePlain, ownAnswer, shapeOf, stripPrefix, type Tree, useSchemaTypes, variablesSource, type VariablesSource, withoutServerKeys } from "@signalconf/core";
import { configFiles, displayName, envFiles, type Environment, fileSource, isFile, knownPrefixes, type Options, parseDocumentFile, parseStrictFile, readEnvironment, readMountedFile } from "@signalconf/node";
import { fillPublicFile, placeholders, type Template, unfilled } from "./expansion.ts";
import type { Host } from "./host.ts";
import type { Plan, PlannedSource } from "./plan.ts";
import type { SchemaInput } from "./schema-inputs.ts";
import { readServerFile, type ServerFile } from "./server-inputs.ts";
import type { ShelveInput } from "./shelve.ts";

/** What the build has read of one planned source. */
export interface Input {
  name: string;
  /** What the store is to load: a file as it is, the environment as keys, a document as the public folder has it. */
  values?: Tree;
  /** What `~config/raw` gives for the environment: the variables that count, by their own names. */
  variables?: Tree;
  template?: Template;
}

/** Everything of a plan that is known at build time, checked. */
export interface Inputs {
  inputs: Input[];
  /** The files alone, merged. Types come from it. */
  defaults: Tree;
  server?: ServerFile & {
    /** The keys and kinds of the files, the server-only one included. */
    shape: Tree;
    /** The variables that name one of those keys. Only for code that runs in the process that builds it. */
    variables: Tree;
  };
  shelve?: ShelveInput;
  schema?: SchemaInput;
  /** What a browser gets in their place if it is not to run the schema. */
  unchecked?: Pick<Inputs, "inputs" | "snapshot">;
  /** For each input, the way to the line or variable that holds a path. */
  locators: EngineSource["locate"][];
  /** The files and the environment, merged. */
  snapshot: Tree;
  /** What is wrong with a document in the public folder. The deployed one may differ, so it fails no build. */
  documentError?: ConfigError;
}

export const envRules = (plan: Plan, options: Options, host: Host): EnvRules => ({
  known: knownPrefixes(options),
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

/** The files that the environment or a document is read from, if they are there. */
export function filesOf(source: PlannedSource, host: Host): string[] {
  if (source.kind === "environment") return host.envDir === false ? [] : envFiles(host.envDir, host.mode);
  const file = source.kind === "fetch" && publicFile(source.url, host.basePath ?? "/");
  return file && host.publicDir
    ? [join(host.publicDir, fileOfUrl(file))]
    : [];
}

const emptySource = (name: string): EngineSource => ({ name, load: () => ({}) });

/** A server schema alone makes keys server-only. */
const NO_SERVER_FILE: ServerFile = { source: emptySource("config.server"), values: {}, parts: [] };

function tryMerge(sources: EngineSource[]): Tree | ConfigError {
  const engine = createEngine(sources, { onRuntimeError: "ignore" });
  return engine.state.error ?? engine.snapshot!;
}

function mergeSources(sources: EngineSource[]): Tree {
  const merged = tryMerge(sources);
  if (isError(merged)) throw merged;
  return merged;
}

/** Runs a plan through core. Throws the `ConfigError` of a file or variable that is at fault. `paths` takes the files read or looked for. */
export function readInputs(
  plan: Plan,
  options: Options,
  host: Host,
  paths: Set<string>,
  schema?: SchemaInput,
): Inputs {
  let environment: Environment | undefined;
  const serverFile = readServerFile(plan, paths) ?? (schema?.serverSchema && NO_SERVER_FILE);
  const withServerTypes = (shape: unknown): Tree =>
    mergePlain(schema?.serverSchema?.types ?? {}, shape as Tree);
  const serverKeys = serverFile && withServerTypes(shapeOf(mergeSources([serverFile.source])));
  const publicTypes = schema?.schema?.types ?? {};

  const mergeRules = { keepText: plan.keepText, keepDots: plan.keepDots };
  const fixed = (source: Omit<EngineSource, "load">, answer: Tree | ConfigError): EngineSource =>
    stripPrefix({ ...source, ...mergeRules, load: () => answer }, plan.strip);
  const fileSources: EngineSource[] = [];

  const readVariables = (): Environment =>
    (environment ??= readEnvironment(filesOf({ kind: "environment" }, host), host.root));
  const { known, open = [] } = envRules(plan, options, host);
  const used = options.expand && serverFile ? placeholders(serverFile.values) : [];
  const templates: (Template | undefined)[] = [];

  const sources = plan.sources.map((planned, index): EngineSource => {
    const files = filesOf(planned, host);
    for (const path of files) paths.add(path);
    if (planned.kind === "file") {
      const layers = configFiles(planned.options, mergeRules);
      let answer = layers.load();
      for (const path of layers.files()) paths.add(path);
      if (options.expand && !isError(answer)) {
        for (const path of filesOf({ kind: "environment" }, host)) paths.add(path);
        const rules = { prefixes: [...known, ...open], server: serverKeys, used };
        [answer, templates[index]] = fillPublicFile(layers, answer, readVariables().variables, rules);
      }
      fileSources.push(fixed(layers, answer));
      return fileSources.at(-1)!;
    }
    if (planned.kind === "overrides") {
      const all = ownAnswer(planned.values, "overrides");
      if (isError(all)) throw all;
      return fixed(
        { name: "overrides" },
        withoutServerKeys(all, mergePlain(publicTypes, mergeSources(fileSources)), serverKeys) as Tree,
      );
    }
    if (planned.kind === "global") return emptySource(planned.name);
    if (planned.kind === "environment") {
      const { variables, origins } = readVariables();
      // Vite keeps a .env file's NODE_ENV here for its own use.
      delete variables.VITE_USER_NODE_ENV;
      // Farm keeps the path of its own binary here.
      delete variables.FARM_LIB_CORE_PATH;
      const rules = {
        ...envRules(plan, options, host),
        server: serverKeys,
        used,
        readFile: (path: string) => readMountedFile(path, host.root),
        origin: (name: string) => origins.get(name),
      };
      return variablesSource("the build's environment", () => variables, rules, host.warn);
    }
    const path = files.find(isFile);
    if (!path) return emptySource("config.json");
    const file = fileSource(
      path,
      displayName(host.root, path),
      host.cleansDocument ? parseDocumentFile : parseStrictFile,
    );
    return fixed(file, file.load());
  });

  useSchemaTypes(sources, { schema: schema?.schema });

  const ofKinds = (...kinds: PlannedSource["kind"][]): EngineSource[] =>
    sources.filter((_, index) => kinds.includes(plan.sources[index]!.kind));
  const merge = (...kinds: PlannedSource["kind"][]): Tree | ConfigError => tryMerge(ofKinds(...kinds));
  const withDocuments =
    plan.sources.some(({ kind }) => kind === "fetch") && merge("file", "environment", "fetch", "overrides");
  const snapshot = merge("file", "environment", "overrides");
  // Also before an error: a value that was cut short is the likely cause of it.
  const named = [...sources.flatMap((source: VariablesSource) => source.reading?.named ?? []), ...used];
  for (const variable of named) environment?.warnings.get(variable)?.forEach((warning) => host.warn(warning));
  if (isError(snapshot)) throw snapshot;

  const inputs = sources.map((source, index): Input => {
    const answer = source.load() as Tree | ConfigError;
    const { reading } = source as VariablesSource;
    if (!reading)
      return { name: source.name, values: isError(answer) ? undefined : answer, template: templates[index] };
    const variables = countedVariables(reading, answer as Tree);
    return { name: source.name, values: reading.layer, variables };
  });
  return {
    inputs,
    schema,
    locators: sources.map((source) => source.locate),
    defaults: merge("file", "overrides") as Tree,
    server: serverFile && {
      ...serverFile,
      shape: withServerTypes(
        shapeOf(
          mergeSources([
            ...ofKinds("file"),
            options.expand ? unfilled(serverFile.source) : serverFile.source,
          ]),
        ),
      ),
      variables: Object.fromEntries(named.map((name) => [name, readVariables().variables[name]])),
    },
    snapshot,
    documentError: isError(withDocuments) ? withDocuments : undefined,
  };
}

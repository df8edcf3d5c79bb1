import {
  type Answer,
  ConfigError,
  countedVariables,
  isEmpty,
  isError,
  mergeTrees,
  schemaTypesOf,
  shapeOf,
  type Source,
  type Tree,
} from "@signalconf/core";
import {
  type Environment,
  type Finding,
  type Options,
  type readProjectSettings,
  requireVariables,
  type ShelveOption,
} from "@signalconf/node";
import { placeholders, type Template, unfilled } from "./expansion.ts";
import type { Host } from "./host.ts";
import type { Plan, PlannedSource } from "./plan.ts";
import {
  type BuildSource,
  emptySource,
  mergeSources,
  plannedSources,
  tryMerge,
  typesOnly,
} from "./planned-sources.ts";
import { keysOfRun } from "./run-keys.ts";
import type { SchemaInput } from "./schema/schema-file.ts";
import { readServerFile, type ServerFile } from "./server-file.ts";
import { environmentOf } from "./source-files.ts";

/** What the build has read of one planned source. */
export interface Input {
  name: string;
  /** What the store is to load: a file as it is, the environment as keys, a document as the public folder has it. */
  values?: Tree;
  /** What `~config/raw` gives for the environment: the variables that count, by their own names. */
  variables?: Tree;
  template?: Template;
  /** The types of the keys whose default is `undefined`, if there are any. */
  unset?: Tree;
  /** The private keys that a document's file holds, and `values` does not. */
  leftOut?: Finding[];
}

export interface ShelveInput {
  options: ShelveOption;
  files: ReturnType<typeof readProjectSettings>;
  /** Shelve's variables in the build's environment. They hold the token, so they are never written as code. */
  variables: Record<string, string | undefined>;
  /** What the build has fetched. */
  values?: Tree;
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
  /** The variables that a `{{VAR}}` names or a module reads. */
  used: string[];
  shelve?: ShelveInput;
  schema?: SchemaInput;
  /** What a browser gets in their place if it is not to run the schema. */
  unchecked?: Pick<Inputs, "inputs" | "snapshot">;
  /** For each input, the way to the line or variable that holds a path. */
  locators: Source["locate"][];
  /** For a test runner: the keys that the mode or the real environment sets. */
  keysOfRun: () => Tree[];
  /** The files and the environment, merged. */
  snapshot: Tree;
  /** What is wrong with a document in the public folder. The deployed one may differ, so it fails no build. */
  documentError?: ConfigError;
}

/** A server schema alone makes keys server-only. */
const NO_SERVER_FILE: ServerFile = {
  source: emptySource("config.server"),
  values: {},
  parts: [],
  variablesRead: [],
  isLiteral: true,
};

function inputOf({ name, load, reading: lastReading, template, unset: unsetOf }: BuildSource): Input {
  const reading = lastReading?.();
  const answer = load() as Answer;
  const unset = unsetOf?.();
  return reading
    ? { name, values: reading.values, variables: countedVariables(reading, answer as Tree) }
    : {
        name,
        values: isError(answer) ? undefined : answer,
        template,
        unset: unset && !isEmpty(unset) ? unset : undefined,
      };
}

/** Runs a plan through core. Throws the `ConfigError` of a file or variable that is at fault. `paths` takes the files read or looked for. */
export function readInputs(
  plan: Plan,
  options: Options,
  host: Host,
  paths: Set<string>,
  schema?: SchemaInput,
): Inputs {
  let read: Environment | undefined;
  const environment = (): Environment => (read ??= environmentOf(host));
  const serverFile =
    readServerFile(plan, paths, options.expand, schema && schemaTypesOf(schema)) ??
    (schema?.serverSchema && NO_SERVER_FILE);
  const withServerTypes = (shape: unknown): Tree =>
    [serverFile?.source.unset?.() ?? {}, schema?.serverSchema?.types ?? {}, shape as Tree].reduce(mergeTrees);
  const serverKeys = serverFile && withServerTypes(shapeOf(mergeSources([serverFile.source])));
  const publicTypes = schema?.schema?.types ?? {};

  const used = options.expand && serverFile ? placeholders(serverFile.values) : [];
  used.push(...(serverFile?.variablesRead ?? []));
  const check = typesOnly({ schema: schema?.schema });
  const sources = plannedSources({
    plan,
    options,
    host,
    paths,
    environment,
    publicTypes,
    schemaTypes: check?.schemaTypes,
    serverKeys,
    used,
  });

  const ofKinds = (...kinds: PlannedSource["kind"][]): Source[] =>
    sources.filter((_, index) => kinds.includes(plan.sources[index]!.kind));
  const merge = (...kinds: PlannedSource["kind"][]): Tree | ConfigError => tryMerge(ofKinds(...kinds), check);
  const withDocuments =
    plan.sources.some(({ kind }) => kind === "fetch") && merge("file", "environment", "fetch", "overrides");
  const snapshot = merge("file", "environment", "overrides");
  // Also before an error: a value that was cut short is the likely cause of it.
  const named = [...sources.flatMap((source) => source.reading?.()?.named ?? []), ...used];
  for (const variable of named)
    environment()
      .warnings.get(variable)
      ?.forEach((warning) => host.warn(warning));
  if (named.length > 0) requireVariables(environment(), named);
  if (isError(snapshot)) throw snapshot;

  return {
    inputs: sources.map(inputOf),
    schema,
    used,
    locators: sources.map((source) => source.locate),
    keysOfRun: () => keysOfRun(sources, environment),
    defaults: merge("file", "overrides") as Tree,
    server: serverFile && {
      ...serverFile,
      shape: withServerTypes(
        shapeOf(
          mergeSources(
            [...ofKinds("file"), options.expand ? unfilled(serverFile.source) : serverFile.source],
            check,
          ),
        ),
      ),
      variables: Object.fromEntries(named.map((name) => [name, environment().variables[name]])),
    },
    snapshot,
    documentError: isError(withDocuments) ? withDocuments : undefined,
  };
}

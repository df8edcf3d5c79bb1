import {
  type Answer,
  type Checks,
  type CheckStep,
  ConfigError,
  copyAnswer,
  isError,
  mergeTrees,
  resolveOnce,
  schemaTypesOf,
  type Source,
  type Store,
  stripPrefix,
  type Tree,
  type VariablesSource,
  variablesSource,
  withoutServerKeys,
} from "@signalconf/core";
import {
  configFiles,
  displayName,
  type Environment,
  fileSource,
  isFile,
  type LayerOptions,
  type Options,
  parseDocumentFile,
  parseStrictFile,
  readMountedFile,
  warnOfNearNames,
} from "@signalconf/node";
import { fillPublicFile, type Template } from "./expansion.ts";
import type { Host } from "./host.ts";
import { envRules, type Plan } from "./plan.ts";
import { filesOf } from "./source-files.ts";

export const emptySource = (name: string): Source => ({ name, load: () => ({}) });

/** `resolveOnce` for the build, whose sources and schemas all answer at once. */
export const resolveNow = (
  ...given: Parameters<typeof resolveOnce>
): Awaited<ReturnType<typeof resolveOnce>> =>
  resolveOnce(...given) as Awaited<ReturnType<typeof resolveOnce>>;

/** The step of a run that converts text to the schemas' types, and leaves the judging to a later one. */
export const typesOnly = (checks: Checks): CheckStep => ({
  schemaTypes: schemaTypesOf(checks),
  run: ({ merged, faults }) => ({ snapshot: merged, faults }),
});

export function tryMerge(sources: Source[], check?: Store["check"]): Tree | ConfigError {
  const { attempted, error } = resolveNow(sources, check);
  return error ?? attempted.snapshot;
}

export function mergeSources(sources: Source[], check?: Store["check"]): Tree {
  const merged = tryMerge(sources, check);
  if (isError(merged)) throw merged;
  return merged;
}

/** One reading of a plan. */
export interface Build {
  plan: Plan;
  options: Options;
  host: Host;
  /** Takes the files that are read or looked for. */
  paths: Set<string>;
  environment: () => Environment;
  publicTypes: Tree;
  schemaTypes?: Source["schemaTypes"];
  /** The keys and kinds of server-only config. */
  serverKeys?: Tree;
  /** Takes the variables that a `{{VAR}}` names or a module reads. */
  used: string[];
}

export type BuildSource = VariablesSource & { template?: Template };

const fixed = (
  { keepText, keepDots, strip }: Plan,
  source: Omit<BuildSource, "load">,
  answer: Answer,
): BuildSource => stripPrefix({ ...source, keepText, keepDots, load: () => answer }, strip);

function defaultsFile(fileOptions: LayerOptions, lower: Source[], build: Build): BuildSource {
  const { plan, options, host, paths, serverKeys, used, schemaTypes } = build;
  const layers = configFiles(
    fileOptions,
    { keepText: plan.keepText, keepDots: plan.keepDots },
    { schemaTypes, expand: options.expand, below: () => lower.flatMap((source) => source.parts?.() ?? []) },
  );
  const answer = layers.load();
  for (const path of layers.files()) paths.add(path);
  used.push(...layers.variablesRead());
  if (!options.expand || isError(answer)) return fixed(plan, layers, answer);
  for (const path of filesOf({ kind: "environment" }, host)) paths.add(path);
  const { known, open = [] } = envRules(plan, options, host);
  const rules = { prefixes: [...known, ...open], server: serverKeys, used };
  const [filled, template] = fillPublicFile(layers, answer, build.environment().variables, rules);
  return fixed(plan, { ...layers, template }, filled);
}

function publicOverrides(
  values: object,
  files: Source[],
  { plan, publicTypes, serverKeys }: Build,
): BuildSource {
  const all = copyAnswer(values, "overrides");
  if (isError(all)) throw all;
  const publicKeys = mergeTrees(publicTypes, mergeSources(files));
  return fixed(plan, { name: "overrides" }, withoutServerKeys(all, publicKeys, serverKeys) as Tree);
}

function buildEnvironment({ plan, options, host, environment, serverKeys, used }: Build): BuildSource {
  const { variables, origins } = environment();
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

function publicDocument(files: string[], { plan, host }: Build): BuildSource {
  const path = files.find(isFile);
  if (!path) warnOfNearNames(files, host.root);
  if (!path) return emptySource("config.json");
  const file = fileSource(
    path,
    displayName(host.root, path),
    host.cleansDocument ? parseDocumentFile : parseStrictFile,
  );
  return fixed(plan, file, file.load());
}

/** A source for each that the plan lists, with what the build can know of it. */
export function plannedSources(build: Build): BuildSource[] {
  const defaults: BuildSource[] = [];
  return build.plan.sources.map((planned) => {
    const files = filesOf(planned, build.host);
    for (const path of files) build.paths.add(path);
    switch (planned.kind) {
      case "file":
        defaults.push(defaultsFile(planned.options, [...defaults], build));
        return defaults.at(-1)!;
      case "overrides":
        return publicOverrides(planned.values, defaults, build);
      case "global":
        return emptySource(planned.name);
      case "environment":
        return buildEnvironment(build);
      case "fetch":
        return publicDocument(files, build);
    }
  });
}

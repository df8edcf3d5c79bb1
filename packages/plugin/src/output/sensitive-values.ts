import {
  ConfigError,
  type Source,
  fillVariables,
  hiddenLeaves,
  matchesGlobs,
  mergeLayers,
  mergePlain,
  secrecyOf,
  type Tree,
  useSchemaTypes,
  valueAt,
  variablesSource,
} from "@signalconf/core";
import {
  checkEnv,
  type Environment,
  type Options,
  readMountedFile,
  readSchemas,
  shelveLayer,
} from "@signalconf/node";
import type { Inputs } from "../inputs/inputs.ts";
import { envRules } from "../inputs/plan.ts";
import type { Project } from "../project/project.ts";
import { environmentOf } from "../inputs/source-files.ts";

const isSearchable = (value: unknown): value is string | number | URL =>
  typeof value === "string" || typeof value === "number" || value instanceof URL;

/** The variables of each .env file, and then those in effect. */
const variableSetsOf = ({ files, variables }: Environment): Tree[] => [
  ...[...files.values()].map((file) =>
    Object.fromEntries([...file].map(([name, { value }]) => [name, value])),
  ),
  variables,
];

/** The values that the `env` option marks as sensitive, as they are written and as they are checked. */
const sensitiveVariables = (env: object, environment: Environment): [value: string, key: string][] =>
  variableSetsOf(environment).flatMap((variables) => {
    // Every name fits the empty prefix, so a tool that does not take the option refuses no client variable.
    const { declared, values } = checkEnv(env, { runtimeEnv: variables }, "the env option", [""]);
    const isSensitive = matchesGlobs(declared.flatMap(({ sensitive }) => sensitive));
    return (
      [variables, values]
        .flatMap((each) => hiddenLeaves(each, isSensitive))
        // A default is source code, and browsers may import the definition.
        .filter(([[name]]) => variables[name!] !== undefined)
        .flatMap(([path, value]): [string, string][] =>
          isSearchable(value) ? [[`${value}`.trim(), path.join(".")]] : [],
        )
    );
  });

/** Every sensitive value that the build can know, with its key. One that a later source overrides is still a secret. */
export function sensitiveValues(project: Project): Map<string, string> {
  const { host, options } = project;
  const checks = readSchemas(options, host.root);
  const hasKeys =
    options.shelve || [checks, checks.schema, checks.serverSchema].some((each) => each?.sensitive?.length);
  if (!hasKeys && !options.env) return new Map();
  const environment = environmentOf(host);
  const found = new Map(options.env ? sensitiveVariables(options.env, environment) : []);
  if (!hasKeys) return found;

  const plan = project.plan("");
  const { defaults, server, shelve } = project.read("");
  const { variables } = environment;
  const rules = {
    ...envRules(plan, options, host),
    readFile: (path: string) => readMountedFile(path, host.root),
  };
  const fixed = (values: Tree): Source => ({ name: "", keepDots: plan.keepDots, load: () => values });
  const filled = (values: Tree): Source =>
    fixed(options.expand ? fillVariables(values, variables, {}) : values);

  const below = [fixed(defaults), filled(server?.values ?? {})];
  const candidates = [
    ...(server?.parts ?? []).map(({ values }) => [filled(values)]),
    ...plan.sources.flatMap((source) =>
      source.kind === "overrides" ? [[fixed(source.values as Tree)]] : [],
    ),
    [...below, shelveLayer(() => shelve?.values ?? {})],
    ...variableSetsOf(environment).map((set) => [
      ...below,
      variablesSource(
        "",
        () => set,
        rules,
        () => {},
      ),
    ]),
  ];
  for (const sources of candidates) {
    useSchemaTypes(sources, checks);
    // Not through an engine, which would leave out a whole source for one fault in it.
    const layers: Tree[] = [];
    for (const source of sources) {
      const values = source.load() as Tree;
      layers.push(source.modify?.(values, [...layers], sources, []) ?? values);
    }
    const merged = mergeLayers(sources, layers);
    for (const [path, value] of hiddenLeaves(merged, secrecyOf(sources, layers, checks).isSensitive))
      if (isSearchable(value)) found.set(`${value}`.trim(), path.join("."));
  }
  return found;
}

export function refuseSensitive({ snapshot, inputs, schema }: Inputs, { sensitive = [] }: Options): void {
  const globs = [
    ...sensitive,
    ...(schema?.schema?.sensitive ?? []),
    ...(schema?.serverSchema?.sensitive ?? []),
  ];
  if (!globs[0]) return;
  const values = inputs.map((input) => input.values);
  const all = mergePlain(mergePlain(mergeLayers(inputs, values), schema?.schema?.types ?? {}), snapshot);
  const issues = hiddenLeaves(all, matchesGlobs(globs)).map(([path]) => ({
    path: path.join("."),
    message:
      "is sensitive but in public config, which every browser gets: move it to config.server.* or the schema's `server` export",
    source:
      inputs.findLast((input) => valueAt(mergeLayers([input], [input.values]), path) !== undefined)?.name ??
      "the schema",
  }));
  if (issues[0]) throw new ConfigError("invalid", issues);
}

import {
  fillVariables,
  hiddenLeaves,
  mergeTrees,
  matchesGlobs,
  secrecyOf,
  type Source,
  type Tree,
  variablesSource,
} from "@signalconf/core";
import { checkEnv, type Environment, readMountedFile, readSchemas, shelveLayer } from "@signalconf/node";
import { envRules } from "../inputs/plan.ts";
import { resolveNow, typesOnly } from "../inputs/planned-sources.ts";
import { environmentOf } from "../inputs/source-files.ts";
import type { Project } from "../project/project.ts";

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
  const { defaults, inputs, server, shelve } = project.read("");
  const { variables } = environment;
  const rules = {
    ...envRules(plan, options, host),
    readFile: (path: string) => readMountedFile(path, host.root),
  };
  const fixed = (values: Tree): Source => ({ name: "", keepDots: plan.keepDots, load: () => values });
  const filled = (values: Tree): Source =>
    fixed(options.expand ? fillVariables(values, variables, {}) : values);

  const unset = inputs.map((input) => input.unset ?? {}).reduce(mergeTrees, server?.shape ?? {});
  const below = [{ ...fixed(defaults), unset: () => unset }, filled(server?.values ?? {})];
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
    // As it is given, since one fault would leave out a whole source.
    const { layers, merged } = resolveNow(sources, typesOnly(checks)).attempted;
    for (const [path, value] of hiddenLeaves(merged, secrecyOf(layers, checks).isSensitive))
      if (isSearchable(value)) found.set(`${value}`.trim(), path.join("."));
  }
  return found;
}

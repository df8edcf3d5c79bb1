import {
  ConfigError,
  type ConfigIssue,
  hiddenLeaves,
  isObject,
  issuePath,
  issuesOf,
  leftoverWarning,
  mergeLayers,
  parseUnknown,
  scrub,
  type Tree,
  warnOnce,
} from "@signalconf/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type FieldIssue, VENDOR } from "../fields/field-schema.ts";
import { nodeEnv, runsOnServer } from "../fields/platform.ts";
import type { Entry, Variable } from "./definition.ts";
import type { RuntimeEnv } from "./types.ts";

/** Where variables are read. */
export interface Reading {
  runtimeEnv: RuntimeEnv | undefined;
  /** The names that `requiredIn` is compared with. Default: `NODE_ENV` and `MODE`. */
  environments?: unknown[];
  /** The file and line that set a variable. */
  origin?: (name: string) => string | undefined;
}

/** The schemas' output, with the input in the place of a variable that has issues. */
export interface Outcome {
  values: Tree;
  issues: ConfigIssue[];
}

type Result = StandardSchemaV1.Result<unknown>;

export const sourcesOf = (runtimeEnv: RuntimeEnv | undefined): Tree[] =>
  [runtimeEnv].flat().filter(Boolean) as Tree[];

/** What the sources hold for a name, the winner first. Plain reads, since a platform's object may be a proxy. */
const candidates = (name: string, runtimeEnv: RuntimeEnv | undefined): unknown[] =>
  sourcesOf(runtimeEnv)
    .map((source) => source[name])
    .filter((value) => value !== undefined && value !== ({} as Tree)[name])
    .reverse();

/** A browser's variables, and those of a .env file, have been through a syntax that takes off quotes and line ends. */
function warnOfLeftover({ name, type, runtimeEnv }: Variable, reading: Reading): void {
  const [text] = candidates(name, runtimeEnv ?? reading.runtimeEnv);
  if (typeof text !== "string" || !runsOnServer() || reading.origin?.(name)) return;
  const warning = leftoverWarning(name, type == null ? parseUnknown(text) : text, type);
  if (warning) warnOnce(warning);
}

/** A variable as its input type. Empty text for anything but a string is unset, so an earlier source shows. */
function inputOf({ name, type, runtimeEnv, skipsEmpty }: Variable, reading: Reading): unknown {
  const rules = {
    name,
    keepDots: true,
    schemaTypes: { complete: () => ({ value: type }), decides: () => true },
  };
  return candidates(name, runtimeEnv ?? reading.runtimeEnv)
    .filter((value) => value !== "" || !skipsEmpty)
    .map((value) => mergeLayers([{ ...rules, values: { value } }]).value)
    .find((value) => value !== undefined);
}

function run(schema: StandardSchemaV1, input: unknown, path: string, reading: Reading): Result {
  const [mode] = candidates("MODE", reading.runtimeEnv);
  const environments = reading.environments ?? [
    candidates("NODE_ENV", reading.runtimeEnv)[0] ?? nodeEnv(),
    mode,
  ];
  const { validate, vendor } = schema["~standard"];
  let result: Result | Promise<Result>;
  try {
    result = validate(input, vendor === VENDOR ? { libraryOptions: { environments } } : undefined);
  } catch (error) {
    return { issues: [{ message: `the schema threw ${String(error)}` }] };
  }
  if (!("then" in result)) return result;
  result.catch(() => {});
  const message =
    "has a schema that is asynchronous, or that threw. Variables are checked at once: make it synchronous, or use createConfigStore({ schema })";
  throw new ConfigError("usage", [{ path, message, source: "" }]);
}

/** Gives a function that turns a validator's issue into ours, with no secret in it. */
function explainer(
  variables: Variable[],
  inputs: Tree,
  reading: Reading,
): (path: string[], issue: FieldIssue) => ConfigIssue {
  const hidden = variables.filter(({ isServerOnly, sensitive }) => isServerOnly || sensitive[0]);
  const secretsOf = ({ name, runtimeEnv }: Variable): unknown[] => [
    ...candidates(name, runtimeEnv ?? reading.runtimeEnv),
    ...hiddenLeaves(inputs[name], () => true, [name]).map(([, value]) => value),
  ];
  const hiddenByName = new Map(hidden.map((variable) => [variable.name, variable]));
  let allSecrets: unknown[] | undefined;
  return (path, issue) => {
    const [name = ""] = path;
    const { quiet } = issue;
    if (name && inputs[name] === undefined && (!quiet || quiet.startsWith("is required")))
      return { path: path.join("."), message: `${quiet ?? "is required"}   set ${name}`, source: "" };
    const own = name ? [hiddenByName.get(name) ?? []].flat() : hidden;
    allSecrets ??= hidden.flatMap(secretsOf);
    const origin = reading.origin?.(name);
    return {
      path: path.join("."),
      message: (own[0] && quiet) ?? scrub(issue.message, own.flatMap(secretsOf), allSecrets),
      source: origin ? `${name} (${origin})` : name,
    };
  };
}

function inputsOf(variables: Variable[], reading: Reading): Tree {
  for (const variable of variables) warnOfLeftover(variable, reading);
  return Object.fromEntries(variables.map((variable) => [variable.name, inputOf(variable, reading)]));
}

export function checkEntries(entries: Entry[], reading: Reading): Outcome {
  const inputs = inputsOf(entries, reading);
  const explain = explainer(entries, inputs, reading);
  const issues: ConfigIssue[] = [];
  const values = entries.map(({ name, schema, type }): [string, unknown] => {
    const input = inputs[name];
    // A schema of no single type gets the JSON reading of the text, and failing that the text. Ours read JSON themselves.
    const isOpen = type == null && typeof input === "string";
    const parsed = isOpen ? (input.trim() ? parseUnknown(input) : undefined) : input;
    const [first, second] = schema["~standard"].vendor === VENDOR ? [input, parsed] : [parsed, input];
    let result = run(schema, first, name, reading);
    if (result.issues && first !== second) {
      const retried = run(schema, second, name, reading);
      if (!retried.issues) result = retried;
    }
    if (!result.issues) return [name, result.value];
    for (const issue of issuesOf(result)) issues.push(explain([name, ...issuePath(issue)], issue));
    return [name, input];
  });
  return { values: Object.fromEntries(values), issues };
}

/** Checks variables with one schema for them all, which sees no others. */
export function checkObject(schema: StandardSchemaV1, variables: Variable[], reading: Reading): Outcome {
  const inputs = Object.fromEntries(
    Object.entries(inputsOf(variables, reading)).filter(([, value]) => value !== undefined),
  );
  const result = run(schema, inputs, "", reading);
  if (!result.issues) return { values: isObject(result.value) ? result.value : {}, issues: [] };
  const explain = explainer(variables, inputs, reading);
  return { values: inputs, issues: issuesOf(result).map((issue) => explain(issuePath(issue), issue)) };
}

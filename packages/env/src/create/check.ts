import {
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
import { type Entry, givenEntry, type Group, type Variable } from "./entries.ts";
import { callSchema, type Result } from "./call-schema.ts";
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
  /** The keys that the transform of an object schema has added. */
  derived: Entry[];
}

export const sourcesOf = (runtimeEnv: RuntimeEnv | undefined): Tree[] =>
  [runtimeEnv].flat().filter(Boolean) as Tree[];

/** What the sources hold for a name, the winner first. Plain reads, since a platform's object may be a proxy. */
export const candidates = (name: string, runtimeEnv: RuntimeEnv | undefined): unknown[] =>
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
  if (name.endsWith("_PORT") && /^(tcp|udp|sctp):\/\/([\d.]+|\[.+\]):\d+$/.test(text))
    warnOnce(
      `${name} holds an address, as Kubernetes sets for a Service of that name. If you meant a port, set ${name} yourself, or give the pod enableServiceLinks: false.`,
    );
}

/** What the winning source holds, and that as the input type. Empty text for anything but a string is unset, so an earlier source shows. */
function read(
  { name, type, runtimeEnv, skipsEmpty }: Variable,
  reading: Reading,
): { given?: unknown; input?: unknown } {
  const rules = {
    name,
    keepDots: true,
    schemaTypes: { complete: () => ({ value: type }), decides: () => true },
  };
  const found = candidates(name, runtimeEnv ?? reading.runtimeEnv)
    .filter((value) => value !== "" || !skipsEmpty)
    .map((value) => ({ given: value, input: mergeLayers([{ ...rules, values: { value } }]).value }))
    .find(({ input }) => input !== undefined);
  return found ?? {};
}

export const givenValue = (variable: Variable, reading: Reading): unknown => read(variable, reading).given;

const inputOf = (variable: Variable, reading: Reading): unknown => read(variable, reading).input;

function run(schema: StandardSchemaV1, input: unknown, path: string, reading: Reading): Result {
  const [mode] = candidates("MODE", reading.runtimeEnv);
  const environments = reading.environments ?? [
    candidates("NODE_ENV", reading.runtimeEnv)[0] ?? nodeEnv(),
    mode,
  ];
  const isOurs = schema["~standard"].vendor === VENDOR;
  return callSchema(schema, input, path, isOurs ? { libraryOptions: { environments } } : undefined);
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

/** For a schema of no single type, the JSON reading of the text. Any other input stays as it is. */
function parsedInput({ type }: Variable, input: unknown): unknown {
  if (type != null || typeof input !== "string") return input;
  return input.trim() ? parseUnknown(input) : undefined;
}

/** Checks each variable with its own schema. The secrets of `all` stay out of the messages. */
function checkEach(entries: Entry[], all: Entry[], reading: Reading): Outcome {
  const inputs = inputsOf([...all, ...entries], reading);
  const explain = explainer(all, inputs, reading);
  const issues: ConfigIssue[] = [];
  const values = entries.map((entry): [string, unknown] => {
    const { name, schema } = entry;
    const input = inputs[name];
    // A schema gets the JSON reading, and failing that the text. Ours read JSON themselves.
    const parsed = parsedInput(entry, input);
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
  return { values: Object.fromEntries(values), issues, derived: [] };
}

interface ObjectCheck {
  /** Further variables, whose secrets stay out of the messages. */
  others?: Entry[];
  /** A variable of no single type is tried as text first, and then as JSON. */
  prefersText?: boolean;
}

/** Runs the schema, and again with the other reading of each variable that it has refused. */
function runObject(
  { schema, variables }: Group,
  inputs: Tree,
  reading: Reading,
  prefersText?: boolean,
): Result {
  const readings = variables.map((variable) => {
    const both = [parsedInput(variable, inputs[variable.name]), inputs[variable.name]];
    const isTextFirst = prefersText || variable.schema["~standard"].vendor === VENDOR;
    return { name: variable.name, both: isTextFirst ? both.reverse() : both };
  });
  function attempt(refused: Set<string | undefined>): Result {
    const chosen = readings.map(({ name, both }) => [name, both[refused.has(name) ? 1 : 0]]);
    return run(schema, Object.fromEntries(chosen.filter(([, value]) => value !== undefined)), "", reading);
  }
  const result = attempt(new Set());
  const refused = new Set(result.issues && issuesOf(result).map((issue) => issuePath(issue)[0]));
  return readings.some(({ name, both }) => refused.has(name) && both[0] !== both[1])
    ? attempt(refused)
    : result;
}

/** Checks variables with one schema for them all, which sees no others. */
export function checkObject(
  group: Group,
  reading: Reading,
  { others = [], prefersText }: ObjectCheck,
): Outcome {
  const { variables } = group;
  const all = [...others, ...variables];
  const inputs = inputsOf(all, reading);
  const result = runObject(group, inputs, reading, prefersText);
  if (!result.issues && isObject(result.value)) return { values: result.value, issues: [], derived: [] };
  const explain = explainer(all, inputs, reading);
  const found = result.issues
    ? issuesOf(result)
    : [{ message: "expected the schema to give a plain object" }];
  const issues = found.map((issue) => explain(issuePath(issue), issue));
  // The parts give the values that `skipValidation` keeps, and the issues that a throw has cut short.
  const parts = checkEach(variables, all, reading);
  if (!result.hasThrown) return { ...parts, issues };
  const isLocated = parts.issues.some(({ message }) => message === issues[0]!.message);
  return { ...parts, issues: isLocated ? parts.issues : [...parts.issues, ...issues] };
}

/** Checks `group`, of whose variables `members` have not been replaced. */
function checkGroup(group: Group, members: Entry[], entries: Entry[], reading: Reading): Outcome {
  // They all come from one definition, and so have one source.
  const { runtimeEnv, skipsEmpty, isServerOnly } = members[0]!;
  const variables = group.variables.map((variable) => ({ ...variable, runtimeEnv, skipsEmpty }));
  const { values, issues } = checkObject({ ...group, variables }, reading, { others: entries });
  const own = new Set(variables.map(({ name }) => name));
  const added = Object.keys(values).filter((name) => !own.has(name));
  const message = "is declared, and a transform of an object schema gives it too: rename one of them";
  for (const path of added)
    if (entries.some(({ name }) => name === path)) issues.push({ path, message, source: "" });
  // A transform may build a value from a secret.
  const isSensitive = variables.some(({ sensitive }) => sensitive.length > 0);
  return {
    values: Object.fromEntries(members.map(({ name }) => [name, values[name]])),
    issues,
    derived: added.map((name) => ({
      ...givenEntry(name, values[name], isServerOnly, isSensitive),
      isDerived: true,
    })),
  };
}

export function checkEntries(entries: Entry[], reading: Reading): Outcome {
  const membersOf = (group?: Group): Entry[] => entries.filter((entry) => entry.group === group);
  const outcomes = [...new Set(entries.map(({ group }) => group))].map((group) =>
    group ? checkGroup(group, membersOf(group), entries, reading) : checkEach(membersOf(), entries, reading),
  );
  return {
    values: Object.fromEntries(outcomes.flatMap(({ values }) => Object.entries(values))),
    issues: outcomes.flatMap(({ issues }) => issues),
    derived: outcomes.flatMap(({ derived }) => derived),
  };
}

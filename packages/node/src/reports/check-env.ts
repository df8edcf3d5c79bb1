import {
  ANY_KEY,
  type ConfigIssue,
  describeSchema,
  inputJsonSchema,
  isSchema,
  type JsonSchema,
  sourceError,
  type Tree,
} from "@signalconf/core";
import {
  checkEntries,
  checkObject,
  definitionOf,
  entriesOf,
  outputJsonSchema,
  type Reading,
  type Variable,
} from "@signalconf/env";
import { byParent } from "./dotted-paths.ts";

/** A declared variable, with the JSON Schemas of what it takes and gives. */
export interface DeclaredVariable extends Variable {
  input: JsonSchema;
  output: JsonSchema;
  /** Whether the checked value can be absent. */
  isOptional?: boolean;
}

export interface EnvCheck {
  declared: DeclaredVariable[];
  /** Not redacted. */
  values: Tree;
  issues: ConfigIssue[];
}

/**
 * Checks `reading`'s variables, whatever sources `subject` names. That is a `createEnv` definition, its result,
 * the error that it threw, or one object schema, whose keys are server-only unless they have one of `prefixes`.
 * The first of those is the client prefix of a definition that names none.
 */
export function checkEnv(
  subject: unknown,
  reading: Reading,
  source: string,
  prefixes: readonly string[] = [],
): EnvCheck {
  const definition = definitionOf(subject);
  if (definition) {
    const clientPrefix = definition.clientPrefix ?? prefixes[0];
    const entries = entriesOf({ ...definition, clientPrefix }, source).map((entry) => ({
      ...entry,
      runtimeEnv: undefined,
    }));
    const unset = checkEntries(entries, { runtimeEnv: {}, environments: [] });
    const failing = new Set(unset.issues.map(({ path }) => path.split(".")[0]));
    const declared = entries.map((entry) => ({
      ...entry,
      input: inputJsonSchema(entry.schema),
      output: outputJsonSchema(entry.schema),
      isOptional: unset.values[entry.name] === undefined && !failing.has(entry.name),
    }));
    return { declared, ...checkEntries(entries, reading) };
  }
  if (!isSchema(subject))
    throw sourceError(
      "usage",
      source,
      "expected a createEnv definition, such as { server, client }, or one object schema",
    );
  const { types, sensitive } = describeSchema(subject, source);
  const [input, output] = [inputJsonSchema(subject), outputJsonSchema(subject)];
  const required = new Set(output.required);
  const sensitiveIn = byParent(sensitive);
  const declared = Object.entries(types)
    .filter(([name]) => name !== ANY_KEY)
    .map(([name, type]) => ({
      name,
      type,
      sensitive: input.writeOnly ? [name] : (sensitiveIn.get(name) ?? []),
      isServerOnly: !prefixes.some((prefix) => name.startsWith(prefix)),
      input: input.properties?.[name] ?? {},
      output: output.properties?.[name] ?? {},
      isOptional: output.properties && !required.has(name),
    }));
  return { declared, ...checkObject(subject, declared, reading) };
}

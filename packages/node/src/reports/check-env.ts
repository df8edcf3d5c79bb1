import {
  type ConfigIssue,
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
  type Entry,
  objectEntries,
  outputJsonSchema,
  type Reading,
} from "@signalconf/env";
import type { StandardSchemaV1 } from "@standard-schema/spec";

/** A declared variable, with the JSON Schemas of what it takes and gives. */
export interface DeclaredVariable extends Entry {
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

/** Gives a function that describes each variable of an object schema. */
function describerOf(schema: StandardSchemaV1): (entry: Entry) => DeclaredVariable {
  const [input, output] = [inputJsonSchema(schema), outputJsonSchema(schema)];
  const required = new Set(output.required);
  return (entry) => ({
    ...entry,
    input: input.properties?.[entry.name] ?? {},
    output: output.properties?.[entry.name] ?? {},
    isOptional: output.properties && !required.has(entry.name),
  });
}

function describe(entries: Entry[]): DeclaredVariable[] {
  const groups = new Set(entries.flatMap(({ group }) => group ?? []));
  const describers = new Map([...groups].map((group) => [group, describerOf(group.schema)]));
  const singles = entries.filter(({ group }) => !group);
  const unset = checkEntries(singles, { runtimeEnv: {}, environments: [] });
  const failing = new Set(unset.issues.map(({ path }) => path.split(".")[0]));
  return entries.map((entry) =>
    entry.group
      ? describers.get(entry.group)!(entry)
      : {
          ...entry,
          input: inputJsonSchema(entry.schema),
          output: outputJsonSchema(entry.schema),
          isOptional: unset.values[entry.name] === undefined && !failing.has(entry.name),
        },
  );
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
    // What a transform has added to an extended result is made again here, from these variables.
    const entries = entriesOf({ ...definition, clientPrefix }, source)
      .filter(({ isDerived }) => !isDerived)
      .map((entry) => ({ ...entry, runtimeEnv: undefined }));
    const { values, issues, derived } = checkEntries(entries, reading);
    const added = Object.fromEntries(derived.map(({ name, result }) => [name, result![name]]));
    return { declared: describe([...entries, ...derived]), values: { ...values, ...added }, issues };
  }
  if (!isSchema(subject))
    throw sourceError(
      "usage",
      source,
      "expected a createEnv definition, such as { server, client }, or one object schema",
    );
  const variables = objectEntries(
    subject,
    source,
    (name) => !prefixes.some((prefix) => name.startsWith(prefix)),
  );
  const { values, issues } = checkObject({ schema: subject, variables }, reading, { prefersText: true });
  return { declared: variables.map(describerOf(subject)), values, issues };
}

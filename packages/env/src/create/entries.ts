import { ANY_KEY, describeSchema, factsOf, inputJsonSchema, isSchema, type Tree } from "@signalconf/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { ANYTHING, BOOLEAN, warnOfOptions } from "../fields/option-warnings.ts";
import { arkSchema, isArkProperty } from "./ark-property.ts";
import type { Refuse } from "./options.ts";
import { partsOf } from "./schema-parts.ts";
import type { EntrySettings, RuntimeEnv } from "./types.ts";

export interface Variable {
  name: string;
  /** A sample of its input type; `null` where that is not one kind. */
  type: unknown;
  /** The paths, from its name on, that must not be printed. */
  sensitive: string[];
  isServerOnly: boolean;
  /** Whether empty text is unset even for a string. */
  skipsEmpty?: boolean;
  /** The source that the entry, or an extended definition, names. */
  runtimeEnv?: RuntimeEnv;
}

/** One schema for several variables. */
export interface Group {
  schema: StandardSchemaV1;
  /** All of them, also one that a later entry has replaced: the schema cannot run without it. */
  variables: Entry[];
}

/** One declared variable. */
export interface Entry extends Variable {
  /** In a group, its part of the group's schema. */
  schema: StandardSchemaV1;
  group?: Group;
  /** The extended result that has checked it already. */
  result?: Tree;
  /** Whether code gives the value, so that no variable is read. */
  isGiven?: boolean;
  /** Whether that code is the transform of an object schema. */
  isDerived?: boolean;
}

const giving = (output: (input: unknown) => unknown): StandardSchemaV1 => ({
  "~standard": { version: 1, vendor: "", validate: (input) => ({ value: output(input) }) },
});

/** An entry for a value that is taken as it is. */
export const givenEntry = (
  name: string,
  value: unknown,
  isServerOnly: boolean,
  isSensitive = false,
): Entry => ({
  name,
  type: null,
  sensitive: isSensitive ? [name] : [],
  isServerOnly,
  schema: giving(() => value),
  result: { [name]: value },
  isGiven: true,
});

function factsFor(
  name: string,
  schema: StandardSchemaV1,
  isSensitive?: boolean,
): Pick<Variable, "type" | "sensitive"> {
  const json = inputJsonSchema(schema);
  // The schema's own keys stay at the root too, where its `$ref`s point.
  const root = {
    ...json,
    $ref: undefined,
    enum: undefined,
    writeOnly: false,
    type: "object",
    properties: { [name]: json },
  };
  delete root.const;
  const { types, sensitive } = factsOf(root);
  return { type: types[name], sensitive: isSensitive ? [name] : sensitive };
}

/** The variables that an object schema names. */
export function objectEntries(
  schema: StandardSchemaV1,
  source: string,
  isServerOnly: (name: string) => boolean,
): Entry[] {
  const { types, sensitive } = describeSchema(schema, source);
  const parts = partsOf(schema);
  const sensitiveIn = new Map<string, string[]>();
  for (const path of sensitive) {
    const name = path.split(".")[0]!;
    sensitiveIn.set(name, [...(sensitiveIn.get(name) ?? []), path]);
  }
  const isAllSensitive = sensitiveIn.has("");
  return Object.entries(types)
    .filter(([name]) => name !== ANY_KEY)
    .map(([name, type]) => ({
      name,
      type,
      sensitive: isAllSensitive ? [name] : (sensitiveIn.get(name) ?? []),
      isServerOnly: isServerOnly(name),
      schema: parts.get(name) ?? giving((input) => input),
    }));
}

function singleEntry(name: string, given: unknown, isServerOnly: boolean, refuse: Refuse): Entry[] {
  const settings = (
    isSchema(given) || isArkProperty(given) ? { schema: given } : { ...(given as object) }
  ) as EntrySettings;
  const schema = isArkProperty(settings.schema) ? arkSchema(settings.schema) : settings.schema;
  if (!isSchema(schema)) {
    refuse(name, "expected a Standard Schema, such as field.string(), or { schema, runtimeEnv }");
    return [];
  }
  warnOfOptions(`the entry ${name}`, settings, {
    schema: ANYTHING,
    runtimeEnv: ["an object", (value) => typeof value === "object"],
    sensitive: BOOLEAN,
  });
  const { runtimeEnv, sensitive } = settings;
  return [{ ...factsFor(name, schema, sensitive), name, schema, runtimeEnv, isServerOnly }];
}

/** The variables of `server`, `client` or `shared`. */
export function sectionEntries(side: string, section: object, refuse: Refuse): Entry[] {
  const isServerOnly = side === "server";
  if (!isSchema(section))
    return Object.entries(section).flatMap(([name, given]) => singleEntry(name, given, isServerOnly, refuse));
  const variables = objectEntries(section, side, () => isServerOnly);
  const { properties, additionalProperties } = inputJsonSchema(section);
  const isEmptyObject = properties && Object.keys(properties).length === 0 && !additionalProperties;
  if (variables.length === 0 && !isEmptyObject)
    refuse(
      side,
      "expected an object schema that names its variables, such as z.object({ PORT: z.number() })",
    );
  const group = { schema: section, variables };
  return variables.map((variable) => ({ ...variable, group }));
}

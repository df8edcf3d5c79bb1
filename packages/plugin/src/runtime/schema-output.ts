// Also runs in Next's server, while it prerenders.
import {
  after,
  allOf,
  type Checks,
  child,
  type DescribedSchema,
  inputJsonSchema,
  isObject,
  type JsonSchema,
  type Tree,
} from "@signalconf/core";

export type Schema = DescribedSchema["schema"];
export type Result = Awaited<ReturnType<Schema["~standard"]["validate"]>>;

interface Structure {
  shape?: Record<string, Schema>;
  entries?: Record<string, Schema>;
  wrapped?: Schema;
  unwrap?: () => Schema;
  props?: { key: string; default?: unknown }[];
  get?: (key: string) => Schema;
}

/** The schema of one key, in the words of Zod, Valibot or ArkType. */
function schemaAt(schema: Schema, key: string): Schema | undefined {
  const node = schema as Structure;
  const keys = node.shape ?? node.entries;
  if (keys) return keys[key];
  const inner = node.wrapped ?? node.unwrap?.();
  return inner ? schemaAt(inner, key) : node.get?.(key);
}

/** ArkType keeps a default on the object, and not on the schema of the key or in the JSON Schema of its input. */
function keyDefault(schema: Schema, key: string): unknown {
  const given = (schema as Structure).props?.find((prop) => prop.key === key)?.default;
  return typeof given === "function" ? (given as () => unknown)() : given;
}

/**
 * A schema's output for an input that it may refuse, since a validator gives none while one key is missing. An object
 * that fails is run key by key. What fails on its own stays as it was given.
 */
function partialOutput(schema: Schema, input: unknown, json: JsonSchema = inputJsonSchema(schema)): unknown {
  return after(schema["~standard"].validate(input), (result) => {
    if (!result.issues) return result.value;
    const given = input ?? {};
    if (!json.properties || !isObject(given)) return input;
    const fields = Object.entries(json.properties);
    const values = fields.map(([key, field]) => {
      const [inner, value] = [schemaAt(schema, key), child(given, key)];
      const isOptional = json.required && !json.required.includes(key);
      const filled = value === undefined ? keyDefault(schema, key) : value;
      if (!inner) return value === undefined ? field.default : value;
      if (filled !== undefined || !isOptional) return partialOutput(inner, filled, field);
      return after(inner["~standard"].validate(undefined), (own) => (own.issues ? field.default : own.value));
    });
    return after(allOf(values), (all): Tree =>
      Object.fromEntries([
        ...Object.entries(given),
        ...fields.flatMap(([key], at): [string, unknown][] =>
          all[at] === undefined ? [] : [[key, all[at]]],
        ),
      ]),
    );
  });
}

/** `schema`, made to accept everything and give what output it can. */
export const forgiving = (schema: Schema): Schema => ({
  "~standard": {
    version: 1,
    vendor: "signalconf",
    validate: (input) => after(partialOutput(schema, input), (value) => ({ value })),
  },
});

/** `checks`, with schemas that accept everything. */
export function forgivingChecks(checks: Checks): Checks {
  const eased = (described?: DescribedSchema): DescribedSchema | undefined =>
    described && { ...described, schema: forgiving(described.schema) };
  return { ...checks, schema: eased(checks.schema), serverSchema: eased(checks.serverSchema) };
}

import { inputJsonSchema, isArray, isSchema } from "@signalconf/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type Field, outputJsonSchema, withTraits } from "../fields/field-schema.ts";

/** What ArkType's `.optional()` and `.default()` give. These are no schemas, since it allows them only in objects. */
export type ArkProperty = readonly [StandardSchemaV1, "?"] | readonly [StandardSchemaV1, "=", unknown];

export const isArkProperty = (value: unknown): value is ArkProperty =>
  isArray(value) && isSchema(value[0]) && (value[1] === "?" || value[1] === "=");

/** A schema that treats an unset value as ArkType treats the missing key. A default is input, so morphs run on it. */
export function arkSchema([inner, operator, fallback]: ArkProperty): StandardSchemaV1 {
  const { validate, vendor } = inner["~standard"];
  const schema: Field = {
    "~standard": {
      version: 1,
      vendor,
      validate(value) {
        if (value !== undefined) return validate(value);
        if (operator === "?") return { value };
        return validate(typeof fallback === "function" ? (fallback as () => unknown)() : fallback);
      },
      jsonSchema: {
        input: () => ({ ...inputJsonSchema(inner) }),
        output: () => ({ ...outputJsonSchema(inner) }),
      },
    },
  };
  return withTraits(schema, { default: fallback });
}

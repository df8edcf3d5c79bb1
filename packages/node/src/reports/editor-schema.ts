import {
  inputJsonSchema,
  isArray,
  isObject,
  type JsonSchema,
  kindOf,
  mergeTrees,
  type Tree,
} from "@signalconf/core";
import type { ProjectView } from "./inspect.ts";
import { inspectDefaults } from "./inspect-defaults.ts";
import { rulesSchema } from "./rules-schema.ts";

const mapValues = (tree: Tree, change: (value: unknown) => unknown): Tree =>
  Object.fromEntries(Object.entries(tree).map(([key, value]) => [key, change(value)]));

/** Any one file may leave keys to another source, and may have dotted keys. An array is always given whole. */
function partial(schema: unknown): unknown {
  if (!isObject(schema)) return schema;
  const { oneOf, ...result } = schema;
  delete result.required;
  if (result.writeOnly) delete result.default;
  if (result.additionalProperties === false) delete result.additionalProperties;
  else if (result.additionalProperties) result.additionalProperties = partial(result.additionalProperties);
  // With nothing required, a document may fit several branches.
  if (oneOf) result.anyOf ??= oneOf;
  for (const key of ["properties", "$defs"])
    if (isObject(result[key])) result[key] = mapValues(result[key], partial);
  for (const key of ["anyOf", "allOf"]) if (isArray(result[key])) result[key] = result[key].map(partial);
  return result;
}

function kindsOf(value: unknown): JsonSchema {
  if (value == null) return {};
  if (!isObject(value)) return { type: [kindOf(value), "null"] };
  return { type: ["object", "null"], properties: mapValues(value, kindsOf) as JsonSchema["properties"] };
}

/** A JSON Schema of the public keys, for an editor to complete config files with. */
export async function editorSchema(view: ProjectView): Promise<Tree> {
  const { checks, secrecy, options } = await inspectDefaults(view);
  const own = checks.schema && inputJsonSchema(checks.schema.schema);
  const described = own && (own.properties ?? own.anyOf ?? own.oneOf ?? own.allOf ?? own.$ref);
  const schema = mergeTrees(partial(described ? own : kindsOf(secrecy.publicKeys)) as Tree, {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties: { $schema: { type: "string" }, extends: { description: "Files that this one builds on" } },
  });
  return options.rules ? mergeTrees(schema, rulesSchema()) : schema;
}

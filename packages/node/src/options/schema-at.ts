import { child, type DescribedSchema, inputJsonSchema, type JsonSchema, valueAt } from "@signalconf/core";

/** Finds what a schema says of the key at a path. */
export function schemaLookup(described?: DescribedSchema): (path: string[]) => JsonSchema | undefined {
  const root = described && inputJsonSchema(described.schema);
  const follow = (node?: JsonSchema): JsonSchema | undefined =>
    node?.$ref ? { ...(valueAt(root, node.$ref.split("/").slice(1)) as JsonSchema), ...node } : node;
  const step = (node: JsonSchema | undefined, key: string): JsonSchema | undefined =>
    [node, ...(node?.anyOf ?? node?.oneOf ?? node?.allOf ?? [])]
      .map((part) => follow(child(follow(part)?.properties, key) as JsonSchema | undefined))
      .find(Boolean);
  return (path) => path.reduce(step, follow(root));
}

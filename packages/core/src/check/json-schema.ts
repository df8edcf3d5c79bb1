import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { child, type Tree } from "../values/tree.ts";
import { takesText } from "./takes-text.ts";

/** The keywords of JSON Schema that we read. `writeOnly` marks a sensitive value. */
export interface JsonSchema {
  $ref?: string;
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  description?: string;
  writeOnly?: boolean;
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: JsonSchema | boolean;
  items?: JsonSchema | boolean;
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
  /** Where there is no `type`: text is to stay text, and the schema turns it into this. */
  contentSchema?: JsonSchema;
}

interface ZodNode {
  _zod?: { def: Tree };
  _def?: Tree;
}

const definitionIn = (schema: unknown): Tree =>
  (schema as ZodNode)._zod?.def ?? (schema as ZodNode)._def ?? (schema as Tree);

/** The function that runs first, in Zod 4's words or Zod 3's. */
function preprocessOf(node: Tree): unknown {
  if (node.in) return definitionIn(node.in).transform;
  return child(node.effect, "type") === "preprocess" ? child(node.effect, "transform") : undefined;
}

const asText = (inner: JsonSchema): JsonSchema => {
  const { description, writeOnly } = inner;
  return { ...(description && { description }), ...(writeOnly && { writeOnly }), contentSchema: inner };
};

function markText(zodSchema: unknown, jsonSchema: JsonSchema): void {
  if (!takesText(preprocessOf(definitionIn(zodSchema)))) return;
  const text = asText({ ...jsonSchema });
  for (const key of Object.keys(jsonSchema)) delete (jsonSchema as Tree)[key];
  Object.assign(jsonSchema, text);
}

/** May add to the JSON Schema of one part of a schema. */
type Annotate = (part: unknown, jsonSchema: JsonSchema) => void;

/** What a schema takes as input: its own account where it gives one, else as much as its structure shows. */
export function inputJsonSchema(schema: StandardSchemaV1, annotate?: Annotate): JsonSchema {
  /** Zod calls this for each part of a JSON Schema that it has made. */
  function override({ zodSchema, jsonSchema }: { zodSchema: unknown; jsonSchema: JsonSchema }): void {
    markText(zodSchema, jsonSchema);
    annotate?.(zodSchema, jsonSchema);
  }
  try {
    return (schema as unknown as StandardJSONSchemaV1)["~standard"].jsonSchema.input({
      target: "draft-2020-12",
      // Zod's and Valibot's ways to leave out what JSON Schema cannot say.
      libraryOptions: { unrepresentable: "any", errorMode: "ignore", override },
    });
  } catch {
    return describePart(schema, [], annotate);
  }
}

const KINDS = ["string", "number", "boolean", "null"];

function describePart(schema: unknown, parents: unknown[], annotate?: Annotate): JsonSchema {
  if (!schema || parents.includes(schema)) return {};
  const jsonSchema = structureOf(schema, (part) => describePart(part, [...parents, schema], annotate));
  annotate?.(schema, jsonSchema);
  return jsonSchema;
}

/** Valibot, Zod Mini and older Zod have no JSON Schema built in, and describe themselves in nearly the same words. */
function structureOf(schema: unknown, inner: (part: unknown) => JsonSchema): JsonSchema {
  const node = definitionIn(schema);
  const type = String(node.typeName ?? node.type)
    .replace(/^Zod/, "")
    .toLowerCase();

  if (takesText(preprocessOf(node))) return asText(inner(node.out ?? node.schema));
  if (KINDS.includes(type)) return { type };
  if (type === "array") return { type, items: inner(node.item ?? node.element ?? node.type) };
  if (type === "record") return { type: "object", additionalProperties: inner(node.value ?? node.valueType) };
  if (type.includes("object")) {
    const shape = (node.entries ??
      (typeof node.shape === "function" ? (node.shape as () => Tree)() : node.shape)) as Tree;
    return {
      type: "object",
      properties: Object.fromEntries(Object.keys(shape).map((key) => [key, inner(shape[key])])),
    };
  }
  if (/picklist|enum|literal/.test(type))
    return {
      enum: [
        node.options ?? node.values ?? node.literal ?? node.value ?? Object.values(node.entries ?? {}),
      ].flat(),
    };
  if (/union|variant/.test(type)) return { anyOf: (node.options as unknown[]).map(inner) };
  if (type.startsWith("intersect"))
    return { allOf: ((node.options ?? [node.left, node.right]) as unknown[]).map(inner) };
  const wrapped = inner(node.wrapped ?? node.innerType ?? node.in ?? node.schema);
  return /^null(able|ish)$/.test(type) ? { anyOf: [wrapped, { type: "null" }] } : wrapped;
}

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { mergeTrees, mergeValues } from "../merge/defu.ts";
import { ANY_KEY, commonType, shapeOf } from "../merge/types.ts";
import { sourceError } from "../values/error.ts";
import { mayGoUnheard } from "../values/maybe.ts";
import { nest, valueAt } from "../values/path.ts";
import { isEmpty, isObject, type Tree } from "../values/tree.ts";
import { inputJsonSchema, type JsonSchema } from "./json-schema.ts";

/** What the pipeline needs to know of a schema before it runs it. Plain data, so that a build can work it out. */
export interface SchemaFacts {
  /** A sample of each key's input type; `null` where that is not one kind. */
  types: Tree;
  /** The paths that it marks as sensitive. */
  sensitive: string[];
}

/** A schema with its facts. */
export interface DescribedSchema extends SchemaFacts {
  schema: StandardSchemaV1;
}

const SAMPLES: Tree = { string: "", number: 0, integer: 0, boolean: false };

/** The issues of a failure. An empty list is a failure too, by Standard Schema's rules. */
export const issuesOf = ({ issues }: StandardSchemaV1.FailureResult): StandardSchemaV1.Issue[] =>
  issues.length > 0 ? Array.from(issues) : [{ message: "the schema refused it, and gave no reason" }];

export function factsOf(root: JsonSchema): SchemaFacts {
  const sensitive: string[] = [];

  /** `undefined` stands for a schema that admits only `null`, which says nothing of its siblings in a union. */
  function sample(schema: JsonSchema | boolean | undefined, path: string[], refs: string[]): unknown {
    if (typeof schema !== "object") return null;
    if (schema.writeOnly) sensitive.push(path.join("."));
    if (schema.contentSchema && !schema.type) {
      // What the text becomes may have sensitive parts.
      sample(schema.contentSchema, path, refs);
      return "";
    }
    const { $ref } = schema;
    if ($ref && refs.includes($ref)) return null;
    if ($ref) return sample(valueAt(root, $ref.split("/").slice(1)) as JsonSchema, path, [...refs, $ref]);
    const parts = schema.anyOf ?? schema.oneOf ?? schema.allOf;
    if (parts && !schema.type) return commonType(parts.map((part) => sample(part, path, refs)));
    const values = schema.enum ?? ("const" in schema ? [schema.const] : undefined);
    if (values) return commonType(values.filter((value) => value !== null).map(shapeOf));

    const [type, other] = [schema.type ?? "any"].flat().filter((name) => name !== "null");
    const at = (key: string, inner: JsonSchema | boolean | undefined): unknown =>
      sample(inner, [...path, key], refs) ?? null;
    if (!type) return undefined;
    if (other) return null;
    if (type === "array") return [at("*", schema.items)];
    if (type !== "object") return SAMPLES[type] ?? null;
    const rest = at("*", schema.additionalProperties);
    const known = Object.entries(schema.properties ?? {}).map(([key, inner]) => [key, at(key, inner)]);
    return Object.fromEntries(rest === null ? known : [...known, [ANY_KEY, rest]]);
  }

  const types = sample(root, [], []);
  return { types: isObject(types) ? types : {}, sensitive };
}

/** Takes the keys alone: Valibot's segments also hold the objects that they lead through, secrets included. */
export const issuePath = ({ path }: StandardSchemaV1.Issue): string[] =>
  Array.from(path ?? [], (segment) => String(typeof segment === "object" ? segment.key : segment));

/** The keys of a schema that does not describe itself: those that it misses in an empty object, or fills in. */
function probe(schema: StandardSchemaV1): Tree {
  try {
    const result = schema["~standard"].validate({});
    if (result instanceof Promise) {
      void mayGoUnheard(result);
      return {};
    }
    if (!result.issues) return isObject(result.value) ? (shapeOf(result.value) as Tree) : {};
    // Merging each path into the whole would copy all the keys before it.
    const types = new Map<string, unknown>();
    for (const [key, ...rest] of result.issues.map(issuePath))
      if (key !== undefined) types.set(key, mergeValues(types.get(key), nest(rest, null)));
    return mergeTrees({}, Object.fromEntries(types));
  } catch {
    return {};
  }
}

/** `source` names where the schema was given, for the error if it is not one. */
export function describeSchema(schema: StandardSchemaV1, source: string): DescribedSchema {
  if (!isSchema(schema))
    throw sourceError(
      "usage",
      source,
      "expected a Standard Schema, such as an object schema of Zod, Valibot or ArkType",
    );
  const { types, sensitive } = factsOf(inputJsonSchema(schema));
  return { schema, sensitive, types: isEmpty(types) ? probe(schema) : types };
}

export const isSchema = (value: unknown): value is StandardSchemaV1 =>
  typeof (value as Partial<StandardSchemaV1> | null)?.["~standard"]?.validate === "function";

import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  inputJsonSchema,
  isArray,
  isObject,
  type JsonSchema,
  mayGoUnheard,
  type Tree,
} from "@signalconf/core";

/** What a manifest adds to a JSON Schema, where that alone would refuse what the schema takes. */
export interface Notes {
  /** On the root: the notes below are complete. Builds of the first release have none. */
  "x-annotated"?: true;
  /** The flags of each pattern here and below, by its source. */
  "x-flags"?: Record<string, string[]>;
  /** What may pass besides: text before it is trimmed or its case is changed, a value of another type, or anything. */
  "x-takes"?: "untidy text" | "other types" | "anything";
  /** The key may be absent, though `required` lists it. */
  "x-optional"?: true;
}

interface ZodPart {
  _zod?: { def: Tree; pattern?: unknown };
  _def?: Tree;
}

const definitionOf = (part: unknown): Tree =>
  (part as ZodPart | undefined)?._zod?.def ?? (part as ZodPart | undefined)?._def ?? (part as Tree) ?? {};

const checksOf = (definition: Tree): Tree[] => [
  definition,
  ...(isArray(definition.checks) ? definition.checks.map(definitionOf) : []),
];

function noteFlags(json: Notes, patterns: { source: string; flags: string }[]): void {
  const flagged = patterns.filter(({ source }) =>
    patterns.some((each) => each.source === source && each.flags),
  );
  const flagsOf = (source: string): string[] => [
    ...new Set(flagged.filter((each) => each.source === source).map(({ flags }) => flags)),
  ];
  if (flagged.length > 0)
    json["x-flags"] = Object.fromEntries(flagged.map(({ source }) => [source, flagsOf(source)]));
}

/** Zod makes `trim`, `toLowerCase` and `toUpperCase` of the same stuff as any other rewrite, so only their code tells. */
const isTidying = ({ tx }: Tree): boolean =>
  /^\(?(\w+)\)?\s*=>\s*\1\.(trim|toLowerCase|toUpperCase)\(\)$/.test(String(tx));

function takenBy(definition: Tree, json: JsonSchema): Notes["x-takes"] {
  const kind = String(definition.typeName ?? definition.type);
  const rewrites = checksOf(definition).filter(({ check }) => check === "overwrite");
  const isPreprocessed =
    definitionOf(definition.in).type === "transform" || definitionOf(definition.effect).type === "preprocess";
  const isCaught = /^(catch|ZodCatch|success)$/.test(kind) || "fallback" in definition;
  const skipsKeys = definition.mode === "loose" && "propertyNames" in json;
  if (isPreprocessed || isCaught || skipsKeys || !rewrites.every(isTidying)) return "anything";
  if (definition.coerce) return rewrites.length > 0 ? "anything" : "other types";
  return rewrites.length > 0 ? "untidy text" : undefined;
}

function mayBeAbsent(part: StandardSchemaV1): boolean {
  try {
    const result = part["~standard"].validate(undefined);
    if (result instanceof Promise) void mayGoUnheard(result);
    return result instanceof Promise || !result.issues;
  } catch {
    return false;
  }
}

/** For one part of a schema of Zod or Valibot. */
function annotate(part: unknown, json: JsonSchema & Notes): void {
  const definition = definitionOf(part);
  const checks = [definition, definitionOf(definition.keyType)].flatMap(checksOf);
  noteFlags(
    json,
    checks.flatMap(({ pattern, format }) => {
      if (!(pattern instanceof RegExp)) return [];
      // The pattern that stands for `includes` skips to its position with dots.
      return { source: pattern.source, flags: format === "includes" ? "s" : pattern.flags };
    }),
  );
  const takes = takenBy(definition, json);
  if (takes) json["x-takes"] = takes;
  // Of the other parts, the JSON Schema has it right.
  const isInDoubt = takes ?? /^(any|unknown|undefined|void|custom|transform)$/.test(String(definition.type));
  if (isInDoubt && mayBeAbsent(part as StandardSchemaV1)) json["x-optional"] = true;
}

/** The patterns in ArkType's own account of a type. */
function arkPatterns(node: unknown): { source: string; flags: string }[] {
  if (isArray(node)) return node.flatMap(arkPatterns);
  if (!isObject(node)) return [];
  const own = (isArray(node.pattern) ? node.pattern : []).map((each) => {
    const { rule, flags = "" } = (isObject(each) ? each : { rule: each }) as { rule: string; flags?: string };
    return { source: rule, flags };
  });
  return [...own, ...Object.values(node).flatMap(arkPatterns)];
}

/** A schema's input for a manifest, with the notes that keep a check from being stricter than the schema. */
export function manifestJsonSchema(schema: StandardSchemaV1): JsonSchema & Notes {
  const { vendor } = schema["~standard"];
  // Valibot's own converter, where an app uses it, shows us no parts.
  let isComplete = false;
  function annotatePart(part: unknown, inner: JsonSchema): void {
    isComplete = true;
    annotate(part, inner);
  }
  const isKnown = vendor === "zod" || vendor === "valibot";
  const json: JsonSchema & Notes = { ...inputJsonSchema(schema, isKnown ? annotatePart : undefined) };
  if (vendor === "arktype") noteFlags(json, arkPatterns((schema as { json?: unknown }).json));
  return isComplete || vendor === "arktype" ? { ...json, "x-annotated": true } : json;
}

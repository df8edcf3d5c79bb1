import type { StandardSchemaV1 } from "@standard-schema/spec";
import { inputJsonSchema, isArray, isObject, type JsonSchema, mayGoUnheard } from "@signalconf/core";
import { checksOf, definitionOf } from "./definition.ts";
import type { Notes } from "./notes.ts";
import { isUnchecked, markArkCode } from "./unchecked.ts";
import { textNotesOf, tidyingOf } from "./zod-text.ts";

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

function takenBy(part: unknown, json: JsonSchema): Notes["x-takes"] {
  const definition = definitionOf(part);
  const kind = String(definition.typeName ?? definition.type);
  const rewrites = checksOf(part)
    .map(definitionOf)
    .filter(({ check }) => check === "overwrite");
  const isPreprocessed =
    definitionOf(definition.in).type === "transform" || definitionOf(definition.effect).type === "preprocess";
  const isCaught = /^(catch|ZodCatch|success)$/.test(kind) || "fallback" in definition;
  const skipsKeys = definition.mode === "loose" && "propertyNames" in json;
  if (isPreprocessed || isCaught || skipsKeys || !rewrites.every(tidyingOf)) return "anything";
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
function annotate(part: unknown, json: JsonSchema & Notes, isOutline: boolean): void {
  const definition = definitionOf(part);
  const checks = [part, definition.keyType].flatMap(checksOf).map(definitionOf);
  noteFlags(
    json,
    checks.flatMap(({ pattern, format }) => {
      if (!(pattern instanceof RegExp)) return [];
      // The pattern that stands for `includes` skips to its position with dots.
      return { source: pattern.source, flags: format === "includes" ? "s" : pattern.flags };
    }),
  );
  const takes = takenBy(part, json);
  if (takes) json["x-takes"] = takes;
  const text = textNotesOf(part);
  if (text) json["x-text"] = text;
  if (isUnchecked(part, isOutline)) json["x-unchecked"] = true;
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

function arkJsonSchema(node: unknown, plain: JsonSchema, isOutline: boolean): JsonSchema & Notes {
  // ArkType keeps its JSON Schemas, and equal types share one.
  const json = JSON.parse(JSON.stringify(plain)) as JsonSchema & Notes;
  noteFlags(json, arkPatterns(node));
  markArkCode(node, json);
  return { ...json, ...(isOutline && { "x-unchecked": true }), "x-annotated": true };
}

/** A schema's input for a manifest, with the notes that keep a check from being stricter than the schema, or laxer in silence. */
export function manifestJsonSchema(schema: StandardSchemaV1): JsonSchema & Notes {
  const { vendor } = schema["~standard"];
  const plain = inputJsonSchema(schema);
  const isOutline = !("$schema" in plain);
  if (vendor === "arktype") return arkJsonSchema((schema as { json?: unknown }).json, plain, isOutline);
  if (vendor !== "zod" && vendor !== "valibot") return plain;
  // Valibot's own converter, where an app uses it, shows us no parts.
  let isComplete = false;
  function annotatePart(part: unknown, inner: JsonSchema): void {
    isComplete = true;
    annotate(part, inner, isOutline);
  }
  const json = inputJsonSchema(schema, annotatePart);
  return isComplete ? { ...json, "x-annotated": true } : json;
}

import { isArray, isObject, type JsonSchema, mapTree, type Tree } from "@signalconf/core";
import type { Notes } from "./notes.ts";
import { compiled, textCheck, type TextRules, tidyForms } from "./text-rules.ts";

type Part = Tree &
  Notes &
  Pick<JsonSchema, "required" | "enum"> &
  Pick<TextRules, "pattern" | "format" | "minLength" | "maxLength">;

/** How a JSON Schema is read. */
export interface Reading {
  /** Whether a value passes when only the schema itself could tell. */
  spares: boolean;
  /** Whether each part that is marked as unchecked fails, by the keyword `not`. */
  failsUnchecked?: boolean;
  /** Gives the name of a format that stands for `check`, which answers with what it expected. */
  asFormat: (check: (text: string) => string | undefined) => string;
}

interface Place extends Reading {
  /** Whether the build has left no notes, so that anything that they could say may be so. */
  isBare: boolean;
  /** Whether the schema is made of our own fields, to which `null` and empty text mean unset. */
  isFields: boolean;
  flags: Record<string, string[]>;
}

const SINGLE = ["items", "additionalProperties", "propertyNames", "contains"];
const LISTS = ["prefixItems", "anyOf", "oneOf", "allOf"];
const MAPS = ["properties", "patternProperties", "$defs", "definitions"];
/** Loosening what is inside these would make them stricter. */
const NEGATIONS = ["if", "then", "else", "maxContains", "unevaluatedProperties", "unevaluatedItems"];

function flagsOf(source: string, { isBare, spares, flags }: Place): string[] {
  if (!isBare) return Object.hasOwn(flags, source) ? flags[source]! : [""];
  const modes = /\\[pPu]\{/.test(source) ? ["u", "v"] : ["", "u", "v"];
  return spares ? modes.flatMap((mode) => [mode, `${mode}i`, `${mode}ms`, `${mode}ims`]) : modes;
}

/** The validator reads every pattern with the `u` flag alone, and has its own idea of formats and lengths. */
function loosenText(part: Part, place: Place): void {
  const { pattern, format, minLength, maxLength, "x-text": notes } = part;
  if ([pattern, format, minLength, maxLength, notes].every((rule) => rule === undefined)) return;
  const isUntidy = place.isBare ? place.spares : part["x-takes"] === "untidy text";
  const flags = pattern === undefined ? [] : flagsOf(pattern, place);
  const check = textCheck({ ...notes, pattern, flags, format, minLength, maxLength, isUntidy });
  const name = place.asFormat(check);
  Object.assign(part, { pattern: undefined, minLength: undefined, maxLength: undefined, format: name });
}

function loosenChoices(part: Part, { isBare, spares, asFormat }: Place): void {
  const choices = part.enum;
  // A template literal of Zod Mini and a native enum of Zod 3 come out as these.
  if (choices && choices.every(isObject)) delete part.enum;
  // A preprocess step left no trace, and mostly tidies.
  else if (isBare && spares && choices && part.type === "string" && !part.format) {
    const expected = `one of ${JSON.stringify(choices)}`;
    delete part.enum;
    part.format = asFormat((text) =>
      tidyForms(text).some((form) => choices.includes(form)) ? undefined : expected,
    );
  }
  // Choices that have been loosened may overlap.
  if (part.oneOf && !part.anyOf) part.anyOf = part.oneOf;
  delete part.oneOf;
}

function loosenKeys(part: Part, given: Part, place: Place): void {
  const properties = (given.properties ?? {}) as Record<string, Part | undefined>;
  const mayLack = (key: string): boolean => Boolean(properties[key]?.["x-optional"]) || isCaught(given, key);
  part.required &&= part.required.filter((key) => !mayLack(key));
  if (isObject(part.properties))
    part.properties = mapTree(part.properties, (inner, key) => {
      if (place.spares && place.isBare && isCaught(given, key)) return {};
      const mayBeBlank = place.isFields && !given.required?.includes(key);
      return mayBeBlank ? { if: { enum: [null, ""] }, else: inner } : inner;
    });
  if (!isObject(part.patternProperties)) return;
  const isExact = (source: string): boolean =>
    Boolean(compiled(source, "u")) && flagsOf(source, place).every((flags) => /^[uv]?$/.test(flags));
  if (!Object.keys(part.patternProperties).every(isExact)) delete part.additionalProperties;
  part.patternProperties = mapTree(part.patternProperties, (inner, source) =>
    compiled(source, "u") ? inner : undefined,
  );
}

/** Only `catch` gives a default to a key that is required. */
const isCaught = ({ properties, required }: Part, key: string): boolean =>
  isObject(properties) &&
  isObject(properties[key]) &&
  "default" in properties[key] &&
  !!required?.includes(key);

/** Zod merges the objects of an intersection only if they have no notes. Apart, each would refuse the other's keys. */
function opened(member: unknown): unknown {
  if (!isObject(member)) return member;
  const part = { ...member };
  if (part.additionalProperties === false) delete part.additionalProperties;
  for (const key of LISTS) if (isArray(part[key])) part[key] = part[key].map(opened);
  return part;
}

function spared(part: Part): Tree {
  const { $defs, definitions, type, "x-takes": takes } = part;
  if (takes === "anything") return { $defs, definitions };
  if (takes !== "other types") return part;
  return { $defs, definitions, if: { type: type === "integer" ? "number" : type }, then: part };
}

function loosenPart(given: unknown, outer: Place): unknown {
  if (!isObject(given)) return given;
  const part: Part = { ...given };
  const place = { ...outer, flags: { ...outer.flags, ...part["x-flags"] } };
  const loosenInner = (inner: unknown): unknown => loosenPart(inner, place);
  // Zod lists the second pattern of a text in `allOf`, which must see it tidied like the first.
  const tidying = part["x-text"]?.tidying;
  if (tidying && isArray(part.allOf))
    part.allOf = part.allOf.map((inner) => ({ "x-text": { tidying }, ...(inner as Tree) }));
  if (isArray(part.allOf)) part.allOf = part.allOf.map(opened);
  for (const key of SINGLE) if (key in part) part[key] = loosenInner(part[key]);
  for (const key of LISTS) if (isArray(part[key])) part[key] = part[key].map(loosenInner);
  for (const key of MAPS) if (isObject(part[key])) part[key] = mapTree(part[key], loosenInner);
  for (const key of NEGATIONS) delete part[key];
  if (isObject(part.not) && Object.keys(part.not).length > 0) delete part.not;
  // Validators allow for rounding in a fraction, each in its own way.
  if (place.spares && !Number.isInteger(part.multipleOf)) delete part.multipleOf;
  loosenText(part, place);
  loosenChoices(part, place);
  loosenKeys(part, given, place);

  const loose = place.spares ? spared(part) : part;
  return place.failsUnchecked && part["x-unchecked"] ? { ...loose, not: {} } : loose;
}

/** A copy of a manifest's JSON Schema that refuses nothing for a reason that the app's schema does not have. */
export function loosen(root: JsonSchema & Notes, reading: Reading): object {
  const isFields = !("$schema" in root) && "required" in root;
  const place = { ...reading, isBare: !root["x-annotated"], isFields, flags: {} };
  // The validator marks what it is given, and takes a keyword that is `undefined` for one that is there.
  return JSON.parse(JSON.stringify(loosenPart(root, place))) as object;
}

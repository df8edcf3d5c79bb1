// What is not listed here as carried counts as unchecked, so that a validator's new check is never passed in silence.
import { isArray, isObject, type JsonSchema, type Tree } from "@signalconf/core";
import type { Notes } from "./notes.ts";
import { checksOf, definitionOf } from "./definition.ts";
import { tidyingBeforeChecks, tidyingOf, wordsOf } from "./zod-text.ts";

const words = (text: string): Set<unknown> => new Set(text.split(/\s+/));

/** The kinds of part that even an outline carries. */
const OUTLINED = words(`string number boolean null any unknown array record object loose_object strict_object
  enum picklist literal union discriminatedunion variant intersect intersection optional exact_optional
  nonoptional nullable nullish undefinedable default prefault catch readonly`);
const CONVERTED = words("tuple lazy template_literal never undefined void");
const KEYWORD_CHECKS = words("greater_than less_than number_format min_length max_length length_equals");
/** The formats of Zod that are no more than their pattern, or that the check parses as Zod does. */
const EXACT_FORMATS = words(`regex starts_with ends_with includes lowercase uppercase email guid uuid emoji
  nanoid cuid cuid2 ulid xid ksuid datetime date time duration ipv4 ipv6 cidrv4 mac e164 hostname hex`);
/** Steps of Valibot, Zod 3 and Zod 4 that refuse nothing. */
const HARMLESS = words(`trim to_lower_case to_upper_case toLowerCase toUpperCase brand flavor readonly
  metadata describe meta`);

const kindOf = ({ typeName, type }: Tree): string =>
  String(typeName ?? type)
    .replace(/^Zod/, "")
    .toLowerCase();

function isCarried(definition: Tree, isOutline: boolean): boolean {
  const { check, kind, format, value, fn } = definition;
  if (HARMLESS.has(check ?? kind) || tidyingOf(definition) || (format === "url" && !fn)) return true;
  if (isOutline) return false;
  if (check === "multiple_of") return Number.isInteger(value);
  return check === "string_format" ? EXACT_FORMATS.has(format) : KEYWORD_CHECKS.has(check);
}

/** Valibot's pipe starts with the schema that it extends, which may be a pipe too. */
function hasActions({ pipe }: Tree): boolean {
  if (!isArray(pipe)) return false;
  const [first, ...actions] = pipe as Tree[];
  return hasActions(first!) || actions.some(({ kind, type }) => !HARMLESS.has(kind) && !HARMLESS.has(type));
}

/** An outline leaves out the keys of a record, the further keys of an object, and the lengths of Zod 3's lists. */
function exceedsOutline(definition: Tree): boolean {
  const { keyType, key = keyType, catchall, minLength, maxLength, exactLength } = definition;
  if (key && (kindOf(definitionOf(key)) !== "string" || isUnchecked(key, true))) return true;
  if (catchall && !/^(never|unknown|any)$/.test(kindOf(definitionOf(catchall)))) return true;
  return Boolean(minLength ?? maxLength ?? exactLength);
}

/**
 * Whether one part of a schema of Zod or Valibot may refuse a value that its JSON Schema takes. An outline is what a
 * validator with no JSON Schema of its own gets: types and choices.
 */
export function isUnchecked(part: unknown, isOutline: boolean): boolean {
  const definition = definitionOf(part);
  const kind = kindOf(definition);
  const isKnown = OUTLINED.has(kind) || (!isOutline && CONVERTED.has(kind)) || wordsOf(part);
  const isExclusive = definition.inclusive === false && !definition.discriminator;
  if (!isKnown || isExclusive || hasActions(definition) || !tidyingBeforeChecks(part)) return true;
  if (isOutline && exceedsOutline(definition)) return true;
  return !checksOf(part).every((check) => isCarried(definitionOf(check), isOutline));
}

/** The test of `string.url` is the one that the format `uri` gets. */
const isUrlTest = (test: unknown): boolean => isObject(test) && test.predicate === "$ark.isParsableUrl";

const runsCode = ({ morphs, predicate }: Tree): boolean =>
  morphs !== undefined || (isArray(predicate) && !predicate.every(isUrlTest));

/** An alias, which starts with `$`, hides what it stands for. */
function holdsCode(node: unknown): boolean {
  if (typeof node === "string") return /^\$(?!ark\.isParsableUrl)/.test(node);
  if (isArray(node)) return node.some(holdsCode);
  return isObject(node) && (runsCode(node) || Object.values(node).some(holdsCode));
}

/** Marks the parts of `json` where ArkType's own account of a type has a narrow or a morph, or else the nearest above. */
export function markArkCode(node: unknown, json: JsonSchema & Notes): void {
  if (!holdsCode(node)) return;
  if (!isObject(node) || runsCode(node)) {
    json["x-unchecked"] = true;
    return;
  }
  const { required = [], optional = [], ...rest } = node as Record<string, Tree[]>;
  if (holdsCode(rest)) json["x-unchecked"] = true;
  for (const { key, value } of [...required, ...optional]) {
    const inner = json.properties?.[String(key)];
    if (inner) markArkCode(value, inner);
    else if (holdsCode(value)) json["x-unchecked"] = true;
  }
}

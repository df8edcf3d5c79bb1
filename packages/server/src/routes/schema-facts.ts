import { child, type JsonSchema, valueAt } from "@signalconf/core";

/** What the schema says of one key, for the inspector to choose an editor by. Nothing is checked with it. */
export interface SchemaFacts {
  description?: string;
  /** The one JSON Schema type that it takes, apart from null. */
  type?: string;
  /** Set if it takes several kinds of value, apart from null. */
  types?: string[];
  isNullable?: true;
  /** Set if it takes these values and no other. */
  choices?: unknown[];
  format?: string;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  maxLength?: number;
}

const LIMITS = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "maxLength"];

/** The forms that a value may take: each branch of a union, with the keywords of the nodes around it. */
function formsOf(node: JsonSchema, root: JsonSchema, followed: string[] = []): JsonSchema[] {
  const { $ref, anyOf, oneOf, allOf, ...own } = node;
  if ($ref && followed.includes($ref)) return [];
  if ($ref) {
    const target = valueAt(root, $ref.split("/").slice(1)) as JsonSchema | undefined;
    return formsOf({ ...target, ...own }, root, [...followed, $ref]);
  }
  // The parts of an intersection pass for branches, which can only cost a fact: all forms must agree on one.
  const branches = anyOf ?? oneOf ?? allOf;
  if (!branches) return [own];
  const forms = branches.flatMap((branch) => formsOf(branch, root, followed));
  const outer = own.description && { description: own.description };
  return [...(own.properties ? [own] : []), ...forms.map((form) => ({ ...own, ...form, ...outer }))];
}

function choicesOf(form: JsonSchema): unknown[] | undefined {
  if (form.type === "null") return [null];
  return "const" in form ? [form.const] : form.enum;
}

function agreed(values: unknown[]): unknown {
  return new Set(values).size === 1 ? values[0] : undefined;
}

function factsOf(forms: JsonSchema[]): SchemaFacts | undefined {
  const filled = forms.filter(({ type }) => type !== "null");
  const types = forms.flatMap(({ type }) => type);
  const named = types.filter((type) => type !== undefined && type !== "null");
  const kinds = [...new Set(named.map((type) => (type === "integer" ? "number" : type)))];
  const shared = (keyword: string): unknown => agreed(filled.map((form) => child(form, keyword)));
  const isChoice = filled.length > 0 && forms.every(choicesOf);
  const entries = Object.entries({
    description: forms.find(({ description }) => description)?.description,
    type: agreed(types.filter((type) => type !== "null")),
    types: kinds.length > 1 ? kinds : undefined,
    isNullable: types.includes("null") || undefined,
    choices: isChoice ? [...new Set(forms.flatMap(choicesOf))] : undefined,
    format: shared("format"),
  });
  for (const keyword of LIMITS) {
    const limit = shared(keyword);
    // Zod gives each integer the range of safe ones, which is nobody's rule.
    if (typeof limit === "number" && Math.abs(limit) < Number.MAX_SAFE_INTEGER)
      entries.push([keyword, limit]);
  }
  const known = entries.filter(([, fact]) => fact !== undefined);
  return known.length > 0 ? Object.fromEntries(known) : undefined;
}

/** Unlike `schemaLookup` it looks into records, and at every branch of a union, so that no choice is missing. */
export function factsLookup(root: JsonSchema = {}): (path: string[]) => SchemaFacts | undefined {
  const top = formsOf(root, root);
  const step = (forms: JsonSchema[], key: string): JsonSchema[] =>
    forms.flatMap(({ properties, additionalProperties }) => {
      const named = child(properties, key);
      const node = named ?? additionalProperties;
      // A loose object takes anything, which says nothing of a key that another branch names.
      const isTelling = typeof node === "object" && node && (named || Object.keys(node).length > 0);
      return isTelling ? formsOf(node, root) : [];
    });
  return (path) => factsOf(path.reduce(step, top));
}

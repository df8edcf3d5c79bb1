import { format, type OutputUnit, Validator } from "@cfworker/json-schema";
import {
  type DescribedSchema,
  factsOf,
  type JsonSchema,
  once,
  resolveOnce,
  schemaCheck,
  type Source,
  type Tree,
  valueAt,
} from "@signalconf/core";
import type { Notes } from "./notes.ts";
import { loosen, type Reading } from "./loosen.ts";
import { deployedKeysAt, REMEDY, uncheckedWarning } from "./unchecked-warning.ts";

const segmentsOf = ({ instanceLocation }: OutputUnit): string[] =>
  instanceLocation
    .split("/")
    .slice(1)
    .map((key) => decodeURI(key).replaceAll("~1", "/").replaceAll("~0", "~"));

/** These only say that something inside them failed, which is listed too. */
const SUMMARIES = new Set([
  "properties",
  "items",
  "prefixItems",
  "additionalProperties",
  "patternProperties",
  "$ref",
  "allOf",
  "if",
  "propertyNames",
]);

/** The validator's most common complaints, in the words that the rest of our errors have. */
const reworded = ({ error }: OutputUnit): string =>
  error
    .replace(
      /^Instance does not match (any of )?(.*)\.$/s,
      (_, many: string, what: string) => `expected ${many ? "one of " : ""}${what}`,
    )
    .replace(
      /^Instance type "(\w+)" is invalid\. Expected (.*)\.$/,
      (_, got: string, what: string) => `expected ${what.replaceAll('"', "")}, got ${got}`,
    );

type Issues = { path: string[]; message: string }[];

const inUnion = (error: OutputUnit, union: OutputUnit): boolean =>
  error.keywordLocation.startsWith(`${union.keywordLocation}/`) &&
  `${error.instanceLocation}/`.startsWith(`${union.instanceLocation}/`);

/** The errors of the one choice of a union that is left when the others have another tag, such as `kind`. */
function taggedChoice(union: OutputUnit, errors: OutputUnit[]): OutputUnit[] | undefined {
  const inside = errors.filter((error) => inUnion(error, union));
  const within = ({ keywordLocation }: OutputUnit): string =>
    keywordLocation.slice(union.keywordLocation.length + 1);
  const choiceOf = (error: OutputUnit): number => parseInt(within(error));
  const choicesWith = (rule: RegExp): number[] =>
    inside.filter((error) => rule.test(within(error))).map(choiceOf);
  const otherTags = choicesWith(/^\d+(\/\$ref)?\/properties\/[^/]+\/(const|enum)$/);
  const others = new Set([...otherTags, ...choicesWith(/^\d+\/type$/)]);
  const left = inside.filter((error) => !others.has(choiceOf(error)));
  return otherTags.length > 0 && new Set(left.map(choiceOf)).size === 1 ? left : undefined;
}

function issuesOf(errors: OutputUnit[]): Issues {
  const unions = errors.filter(({ keyword }) => keyword === "anyOf" || keyword === "oneOf");
  const leaves = errors.filter(({ keyword }) => !SUMMARIES.has(keyword));
  // A known key that fails is reported a second time, as one that is not allowed.
  const isEcho = (error: OutputUnit): boolean =>
    error.keyword === "false" &&
    errors.some((other) => other.keyword !== "false" && other.instanceLocation === error.instanceLocation);
  return leaves
    .filter((error) => !isEcho(error) && !unions.some((union) => inUnion(error, union)))
    .flatMap((error) => {
      const choice = unions.includes(error) && taggedChoice(error, errors);
      if (choice) return issuesOf(choice);
      const missing = error.keyword === "required" ? /"(.*)"/s.exec(error.error)?.[1] : undefined;
      const reasons = unions.includes(error) ? leaves.filter((inner) => inUnion(inner, error)) : [error];
      const message =
        error.keyword === "false" ? "is not a key of the schema" : reasons.map(reworded).join("; ");
      return {
        path: [...segmentsOf(error), ...(missing === undefined ? [] : [missing])],
        message: message || error.error,
      };
    });
}

/** The validator takes rules of ours only as formats, from one table for the whole process. */
function validatorOf(
  jsonSchema: JsonSchema,
  reading: Omit<Reading, "asFormat">,
): (value: unknown) => OutputUnit[] {
  const checks = new Map<string, (text: string) => string | undefined>();
  function asFormat(check: (text: string) => string | undefined): string {
    const name = `signalconf-${checks.size}`;
    checks.set(name, check);
    return name;
  }
  const validator = new Validator(loosen(jsonSchema, { ...reading, asFormat }), "2020-12", false);

  function explained(error: OutputUnit, value: unknown): OutputUnit {
    const check = error.keyword === "format" && checks.get(/"(.*)"/.exec(error.error)![1]!);
    if (!check) return error;
    const path = segmentsOf(error);
    const isKey = error.keywordLocation.includes("/propertyNames/");
    return { ...error, error: `expected ${check(String(isKey ? path.at(-1) : valueAt(value, path)))}` };
  }

  return (value) => {
    for (const [name, check] of checks) format[name] = (text) => check(text) === undefined;
    try {
      const { valid, errors } = validator.validate(value);
      return valid ? [] : errors.map((error) => explained(error, value));
    } finally {
      for (const name of checks.keys()) delete format[name];
    }
  };
}

const doubtOf = ({ path }: Issues[number]): string =>
  `${path.join(".") || "The config"} does not fit the manifest's JSON Schema as it stands. It is let through, since the app's schema may change it first or judge it otherwise, and browsers refuse it if not. ${REMEDY}`;

function described(
  jsonSchema: JsonSchema,
  validate: (value: unknown) => { value: unknown } | { issues: Issues },
): DescribedSchema {
  const standard = {
    version: 1,
    vendor: "signalconf",
    validate,
    jsonSchema: { input: () => jsonSchema },
  } as const;
  return { ...factsOf(jsonSchema), schema: { "~standard": standard } };
}

/** Gives the keys that a deployment has changed and that only the app's schema can judge. */
function uncheckedFinder(jsonSchema: JsonSchema & Notes, bundle: Source[]): (values: Tree) => string[] {
  const converting = schemaCheck({ schema: described(jsonSchema, (value) => ({ value })) });
  // The sources of a bundle answer at once.
  const { attempted } = resolveOnce(bundle, converting) as Awaited<ReturnType<typeof resolveOnce>>;
  const errorsIn = validatorOf(jsonSchema, { spares: true, failsUnchecked: true });
  return (values) => {
    const paths = jsonSchema["x-annotated"]
      ? errorsIn(values)
          .filter(({ keyword }) => keyword === "not")
          .map(segmentsOf)
      : [[]];
    return deployedKeysAt(paths, attempted.merged, values);
  };
}

/**
 * A JSON Schema as the schema of a store. It checks, and fills in and transforms nothing. It refuses only what the
 * schema behind it would, and warns once for each key where it cannot tell. The build has judged the values of `bundle`.
 */
export function fromJsonSchema(
  jsonSchema: JsonSchema,
  warn: (message: string) => void,
  bundle: Source[] = [],
): DescribedSchema {
  const faultsIn = validatorOf(jsonSchema, { spares: true });
  const doubtsIn = validatorOf(jsonSchema, { spares: false });
  const uncheckedIn = uncheckedFinder(jsonSchema, bundle);
  const warnOnce = once(warn);
  const named = new Set<string>();
  return described(jsonSchema, (value) => {
    const doubts = issuesOf(doubtsIn(value));
    const issues = doubts.length > 0 ? issuesOf(faultsIn(value)) : [];
    if (issues.length > 0) return { issues };
    for (const doubt of doubts) {
      warnOnce(doubtOf(doubt));
      named.add(doubt.path.join("."));
    }
    const keys = uncheckedIn(value as Tree).filter((key) => !named.has(key));
    if (keys.length > 0) warn(uncheckedWarning(keys, jsonSchema));
    for (const key of keys) named.add(key);
    return { value };
  });
}

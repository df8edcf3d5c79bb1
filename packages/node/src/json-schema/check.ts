import { format, type OutputUnit, Validator } from "@cfworker/json-schema";
import { type DescribedSchema, factsOf, type JsonSchema, once, valueAt } from "@signalconf/core";
import { loosen } from "./loosen.ts";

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

function issuesOf(errors: OutputUnit[]): { path: string[]; message: string }[] {
  const unions = errors.filter(({ keyword }) => keyword === "anyOf" || keyword === "oneOf");
  const inUnion = (error: OutputUnit, union: OutputUnit): boolean =>
    error.keywordLocation.startsWith(`${union.keywordLocation}/`) &&
    `${error.instanceLocation}/`.startsWith(`${union.instanceLocation}/`);
  const leaves = errors.filter(({ keyword }) => !SUMMARIES.has(keyword));
  // A known key that fails is reported a second time, as one that is not allowed.
  const isEcho = (error: OutputUnit): boolean =>
    error.keyword === "false" &&
    errors.some((other) => other.keyword !== "false" && other.instanceLocation === error.instanceLocation);
  return leaves
    .filter((error) => !isEcho(error) && !unions.some((union) => inUnion(error, union)))
    .map((error) => {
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

type Issues = ReturnType<typeof issuesOf>;

/** The validator takes rules of ours only as formats, from one table for the whole process. */
function validatorOf(jsonSchema: JsonSchema, spares: boolean): (value: unknown) => Issues {
  const checks = new Map<string, (text: string) => string | undefined>();
  function asFormat(check: (text: string) => string | undefined): string {
    const name = `signalconf-${checks.size}`;
    checks.set(name, check);
    return name;
  }
  const validator = new Validator(loosen(jsonSchema, { spares, asFormat }), "2020-12", false);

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
      return valid ? [] : issuesOf(errors.map((error) => explained(error, value)));
    } finally {
      for (const name of checks.keys()) delete format[name];
    }
  };
}

const doubtOf = ({ path }: Issues[number]): string =>
  `${path.join(".") || "The config"} does not fit the manifest's JSON Schema as it stands. It is let through, since the app's schema may change it first or judge it otherwise, and browsers refuse it if not. To be sure, run signalconf where the schema file is, or name that with --schema.`;

/**
 * A JSON Schema as the schema of a store. It checks, and fills in and transforms nothing. It refuses only what the
 * schema behind it would, and warns where it cannot tell.
 */
export function fromJsonSchema(jsonSchema: JsonSchema, warn: (message: string) => void): DescribedSchema {
  const [faultsIn, doubtsIn] = [validatorOf(jsonSchema, true), validatorOf(jsonSchema, false)];
  const warnOnce = once(warn);
  function validate(value: unknown): { value: unknown } | { issues: Issues } {
    const doubts = doubtsIn(value);
    const issues = doubts.length > 0 ? faultsIn(value) : [];
    if (issues.length > 0) return { issues };
    for (const doubt of doubts) warnOnce(doubtOf(doubt));
    return { value };
  }
  const standard = {
    version: 1,
    vendor: "signalconf",
    validate,
    jsonSchema: { input: () => jsonSchema },
  } as const;
  return { ...factsOf(jsonSchema), schema: { "~standard": standard } };
}

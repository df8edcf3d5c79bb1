import { type OutputUnit, Validator } from "@cfworker/json-schema";
import { type DescribedSchema, factsOf, type JsonSchema } from "@signalconf/core";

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

/** A JSON Schema as the schema of a store. It checks, and fills in and transforms nothing. */
export function fromJsonSchema(jsonSchema: JsonSchema): DescribedSchema {
  const validator = new Validator(structuredClone(jsonSchema) as object, "2020-12", false);
  const validate = (value: unknown): { value: unknown } | { issues: ReturnType<typeof issuesOf> } => {
    const { valid, errors } = validator.validate(value);
    return valid ? { value } : { issues: issuesOf(errors) };
  };
  const standard = {
    version: 1,
    vendor: "signalconf",
    validate,
    jsonSchema: { input: () => jsonSchema },
  } as const;
  return { ...factsOf(jsonSchema), schema: { "~standard": standard } };
}

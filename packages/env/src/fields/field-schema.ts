import {
  after,
  allOf,
  issuePath,
  issuesOf,
  isTree,
  type JsonSchema,
  kindOf,
  type Maybe,
  type Tree,
} from "@signalconf/core";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { nodeEnv } from "./platform.ts";

/** A Standard Schema that also gives its JSON Schema. */
export interface Field<Input = unknown, Output = Input> {
  readonly "~standard": StandardSchemaV1.Props<Input, Output> & StandardJSONSchemaV1.Props<Input, Output>;
}

/** The options that every field has. */
export interface FieldOptions<Value, Input = Value> {
  /** Stands in for an unset value, and is checked and transformed like one. A function is called each time for it. */
  default?: Input | (() => Input);
  /** An unset value gives `undefined`. */
  optional?: boolean;
  /** The environments in which the value must be set. In the others it is optional, or has its default. */
  requiredIn?: readonly string[];
  description?: string;
  /** The value prints as redacted and stays out of errors. */
  sensitive?: boolean;
  /** Return `false` or a message to refuse the value. */
  validate?: (value: Value) => boolean | string | undefined | Promise<boolean | string | undefined>;
  /** Makes the result from the checked value. */
  transform?: (value: Value) => unknown;
}

/** `quiet` is the message without the value, where we wrote it and so know that it holds none. */
export interface FieldIssue extends StandardSchemaV1.Issue {
  quiet?: string;
}

type Result = StandardSchemaV1.Result<unknown>;

/** What sets one kind of field apart. */
export interface Kind {
  json: (side: "input" | "output") => Tree;
  /** Gives what was expected, if `value` is not that. */
  refuse: (value: unknown) => string | false | undefined;
  /** Checks what is inside an accepted value. */
  inner?: (value: unknown, context?: StandardSchemaV1.Options, isDefault?: boolean) => Maybe<Result>;
  isUnset?: (value: unknown) => boolean;
  /** Stands in for an unset value that is neither optional nor has a default. */
  empty?: unknown;
  shape?: Traits["shape"];
}

/** What a schema tells our tools beside its JSON Schema, which may be published. */
export interface Traits {
  default?: unknown;
  requiredIn?: readonly string[];
  isUnset?: Kind["isUnset"];
  shape?: Record<string, StandardSchemaV1>;
}

/** Not enumerable, so that a printed schema shows no secret default. */
export function withTraits<Schema>(schema: Schema, traits: Traits): Schema {
  for (const [name, value] of Object.entries<unknown>({ ...traits }))
    Object.defineProperty(schema, name, { value });
  return schema;
}

export const VENDOR = "signalconf";

/** Quotes or a carriage return from `docker run --env-file` must not let a development default into production. */
const bareName = (name: unknown): unknown =>
  typeof name === "string" ? name.trim().replace(/^(["'])(.*)\1$/, "$2") : name;

export const failure = (quiet: string, got = ""): { issues: FieldIssue[] } => ({
  issues: [{ message: quiet + got, quiet }],
});

const quote = (value: unknown): string =>
  isTree(value)
    ? `an ${kindOf(value)}`
    : (typeof value === "string" ? JSON.stringify(value) : String(value)).slice(0, 80);

/** Runs a schema on each part of a value, and gathers the results or all the issues. */
export function checkParts(
  parts: [key: string | number, schema: StandardSchemaV1, value: unknown][],
  context: StandardSchemaV1.Options | undefined,
  join: (values: unknown[]) => unknown,
): Maybe<Result> {
  const results = parts.map(([, schema, value]) => schema["~standard"].validate(value, context));
  return after(allOf(results), (settled): Result => {
    const issues = settled.flatMap((result, index) =>
      (result.issues ? issuesOf(result) : []).map((issue: FieldIssue) => ({
        message: issue.message,
        quiet: issue.quiet,
        path: [parts[index]![0], ...issuePath(issue)],
      })),
    );
    return issues[0] ? { issues } : { value: join(settled.map((result) => !result.issues && result.value)) };
  });
}

/** What a schema gives, or `{}` where it cannot say. */
export function outputJsonSchema(schema: StandardSchemaV1): JsonSchema {
  try {
    return (schema as Field)["~standard"].jsonSchema.output({ target: "draft-2020-12" });
  } catch {
    return {};
  }
}

export function createField(kind: Kind, options: FieldOptions<unknown> = {}): Field {
  const { optional, requiredIn, description, sensitive, transform } = options;
  const { isUnset = (value) => value === null } = kind;
  const isComputed = typeof options.default === "function";

  function finish(result: Result): Maybe<Result> {
    if (result.issues)
      return sensitive
        ? {
            issues: result.issues.map((issue: FieldIssue) => ({
              ...issue,
              message: issue.quiet ?? issue.message,
            })),
          }
        : result;
    return after(options.validate?.(result.value), (verdict): Maybe<Result> => {
      if (verdict === false) return failure("is refused by its validate function");
      if (typeof verdict === "string") return { issues: [{ message: verdict }] };
      return after(transform ? transform(result.value) : result.value, (value) => ({ value }));
    });
  }

  function check(value: unknown, context?: StandardSchemaV1.Options, isDefault?: boolean): Maybe<Result> {
    const expected = kind.refuse(value);
    if (expected) return failure(`expected ${expected}`, sensitive ? "" : `, got ${quote(value)}`);
    return after(kind.inner?.(value, context, isDefault) ?? { value }, finish);
  }

  function validate(given: unknown, context?: StandardSchemaV1.Options): Maybe<Result> {
    if (given !== undefined && !isUnset(given)) return check(given, context);
    const current = (context?.libraryOptions?.environments ?? [nodeEnv()]) as unknown[];
    const demanding = requiredIn?.find((name) => current.map(bareName).includes(name));
    if (demanding) return failure(`is required in ${demanding}`);
    let fallback: unknown;
    try {
      fallback = isComputed ? (options.default as () => unknown)() : options.default;
    } catch (error) {
      return failure(`has a default function that threw${sensitive ? "" : ` ${String(error)}`}`);
    }
    return after(fallback, (value): Maybe<Result> => {
      if (value !== undefined) return check(value, context, true);
      if (optional || requiredIn) return { value };
      return kind.empty === undefined ? failure("is required") : check(kind.empty, context);
    });
  }

  const json = (side: "input" | "output") => (): Tree =>
    Object.fromEntries(
      Object.entries({
        // What a transform gives is unknown, and a JSON Schema may be published, so it holds no secret default.
        ...(!(transform && side === "output") && {
          ...kind.json(side),
          default: sensitive || isComputed ? undefined : options.default,
        }),
        description,
        writeOnly: sensitive || undefined,
      }).filter(([, value]) => value !== undefined),
    );
  const field: Field = {
    "~standard": {
      version: 1,
      vendor: VENDOR,
      validate,
      jsonSchema: { input: json("input"), output: json("output") },
    },
  };
  const isOptional = options.default === undefined && !!(optional || requiredIn);
  presence.set(field, {
    input: !isOptional && options.default === undefined && kind.empty === undefined,
    output: !(isOptional || (isComputed && (optional || requiredIn))),
  });
  return withTraits(field, { default: options.default, requiredIn, isUnset, shape: kind.shape });
}

const presence = new WeakMap<StandardSchemaV1, Record<"input" | "output", boolean>>();

/** Whether an object must have the key that `schema` checks. Another library's schema is asked. */
export function isRequired(schema: StandardSchemaV1, side: "input" | "output"): boolean {
  const known = presence.get(schema);
  if (known) return known[side];
  const result = schema["~standard"].validate(undefined);
  if (result instanceof Promise) return (result.catch(() => {}), false);
  return !!result.issues || (side === "output" && result.value !== undefined);
}

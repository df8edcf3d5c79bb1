import {
  child,
  inputJsonSchema,
  isArray,
  isObject,
  isSchema,
  parseJson,
  sourceError,
  type Tree,
} from "@signalconf/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  checkParts,
  createField,
  failure,
  type Field,
  type FieldOptions,
  isRequired,
  outputJsonSchema,
} from "./field-schema.ts";
import { named } from "./field-options.ts";
import type { Bounds, Fields, TextOptions } from "./field-types.ts";
import { isEmail, isHostName, isIpv4, isIpv6, isUrl, parseUrl } from "./formats.ts";

type Options<Extra = unknown> = FieldOptions<unknown> & Extra;

const isBlank = (value: unknown): boolean => value === null || value === "";

const outside = (size: number, { min = -Infinity, max = Infinity }: Bounds): boolean =>
  size < min || size > max;

const range = ({ min, max }: Bounds): string =>
  max === undefined ? `at least ${min}` : min === undefined ? `at most ${max}` : `${min} to ${max}`;

function jsonOf(schema: StandardSchemaV1, side: "input" | "output"): Tree {
  const json: Tree = { ...(side === "input" ? inputJsonSchema : outputJsonSchema)(schema) };
  // Only a root may name its draft.
  delete json.$schema;
  return json;
}

/** With a `test`, empty text can never be meant, so it counts as unset. */
function text(
  options: Options<TextOptions> = {},
  name = "a string",
  test?: (text: string) => boolean,
  format?: string,
): Field {
  const { min, max, pattern } = options;
  return createField(
    {
      json: () => ({
        type: "string",
        format,
        minLength: min,
        maxLength: max,
        pattern: pattern?.flags.match(/[ims]/) ? undefined : pattern?.source,
      }),
      isUnset: test && isBlank,
      refuse(value) {
        if (typeof value !== "string" || (test && !test(value))) return name;
        if (outside([...value].length, options)) return `${range(options)} characters`;
        // `search` ignores the position that a global pattern keeps between calls.
        return pattern && value.search(pattern) < 0 && `text that matches ${pattern}`;
      },
    },
    options,
  );
}

function number(
  options: Options<Bounds & { integer?: boolean }> = {},
  name = options.integer ? "a whole number" : "a number",
): Field {
  const { min, max, integer } = options;
  return createField(
    {
      json: () => ({ type: integer ? "integer" : "number", minimum: min, maximum: max }),
      refuse: (value) =>
        (integer ? Number.isInteger : Number.isFinite)(value)
          ? outside(value as number, options) && `${name} (${range(options)})`
          : name,
    },
    options,
  );
}

function url(options: Options<TextOptions & { protocols?: readonly string[] }> = {}): Field {
  const protocols = options.protocols?.map((protocol) => protocol.toLowerCase().replace(/:\/*$/, ""));
  return text(
    options,
    protocols ? `a URL with the protocol ${protocols.join(" or ")}` : "an absolute URL",
    (value) => isUrl(value) && (protocols?.includes(parseUrl(value)!.protocol.slice(0, -1)) ?? true),
    "uri",
  );
}

function ip(options: Options<TextOptions & { version?: 4 | 6 }> = {}): Field {
  const { version } = options;
  return text(
    options,
    `an IP${version ? `v${version}` : ""} address`,
    (value) => (version !== 6 && isIpv4(value)) || (version !== 4 && isIpv6(value)),
    version && `ipv${version}`,
  );
}

function oneOf(values: readonly unknown[], options?: Options): Field {
  if (!isArray(values) || !values.length)
    throw sourceError("usage", "field.enum()", "expected a list of values");
  return createField(
    {
      json: () => ({ enum: [...values] }),
      isUnset: (value) => isBlank(value) && !values.includes(value),
      refuse: (value) => !values.includes(value) && values.map((each) => JSON.stringify(each)).join(" or "),
    },
    options,
  );
}

function json(first?: StandardSchemaV1 | Options, second?: Options): Field {
  const [schema, options] = isSchema(first) ? [first, second] : [undefined, first];
  named("json", options);
  return createField(
    {
      json: (side) => (schema ? jsonOf(schema, side) : {}),
      isUnset: (value) => value === "",
      refuse: () => false,
      inner(given, context, isDefault) {
        let value = given;
        try {
          if (typeof given === "string" && !isDefault && given !== options?.default) value = parseJson(given);
        } catch {
          return failure("expected valid JSON");
        }
        return schema ? schema["~standard"].validate(value, context) : { value };
      },
    },
    options,
  );
}

function list(first?: StandardSchemaV1 | Options<Bounds>, second?: Options<Bounds>): Field {
  const [item, options = {}] = isSchema(first) ? [first, second] : [text(), first];
  named("list", options);
  return createField(
    {
      json: (side) => ({
        type: "array",
        items: jsonOf(item, side),
        minItems: options.min,
        maxItems: options.max,
      }),
      refuse: (value) =>
        isArray(value)
          ? outside(value.length, options) && `${range(options)} items`
          : "a JSON array or comma-separated items",
      inner: (value, context) =>
        checkParts(
          (value as unknown[]).map((each, index) => [index, item, each]),
          context,
          (values) => values,
        ),
    },
    options,
  );
}

function object(shape: Record<string, StandardSchemaV1>, options?: Options): Field {
  const entries = Object.entries(shape);
  for (const [key, schema] of entries)
    if (!isSchema(schema))
      throw sourceError(
        "usage",
        "field.object()",
        `expected ${key} to be a Standard Schema, such as field.string()`,
      );
  return createField(
    {
      json: (side) => ({
        type: "object",
        properties: Object.fromEntries(entries.map(([key, schema]) => [key, jsonOf(schema, side)])),
        required: entries.filter(([, schema]) => isRequired(schema, side)).map(([key]) => key),
      }),
      empty: {},
      shape,
      refuse: (value) => !isObject(value) && "an object",
      inner: (value, context) =>
        checkParts(
          entries.map(([key, schema]) => [key, schema, child(value, key)]),
          context,
          (values) =>
            Object.fromEntries(
              entries.flatMap(([key], at) => (values[at] === undefined ? [] : [[key, values[at]]])),
            ),
        ),
    },
    options,
  );
}

/** Standard Schemas for variables and config, so that no validator library is needed. */
export const field: Fields = {
  string: (options?: Options<TextOptions>) => text(named("string", options)),
  number: (options?: Options<Bounds>) => number(named("number", options)),
  boolean: (options?: Options) =>
    createField(
      {
        json: () => ({ type: "boolean" }),
        refuse: (value) => typeof value !== "boolean" && "a boolean (true/false, 1/0, yes/no or on/off)",
      },
      named("boolean", options),
    ),
  port: (options: Options<Bounds> = {}) =>
    number(
      { ...named("port", options), min: options.min ?? 1, max: options.max ?? 65535, integer: true },
      "a port",
    ),
  host: (options?: Options<TextOptions>) =>
    text(
      named("host", options),
      "a host name or IP address",
      (value) => isHostName(value) || isIpv4(value) || isIpv6(value),
    ),
  url: (options?: Options) => url(named("url", options)),
  email: (options?: Options<TextOptions>) =>
    text(named("email", options), "an email address", isEmail, "email"),
  ip: (options?: Options) => ip(named("ip", options)),
  enum: (values: unknown[], options?: Options) => oneOf(values, named("enum", options)),
  json,
  list,
  object: (shape: Record<string, StandardSchemaV1>, options?: Options) =>
    object(shape, named("object", options)),
} as unknown as Fields;

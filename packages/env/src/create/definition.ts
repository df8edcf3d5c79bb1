import {
  ConfigError,
  type ConfigIssue,
  factsOf,
  inputJsonSchema,
  isObject,
  isSchema,
  type Tree,
} from "@signalconf/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { EnvDefinition, EnvEntry, RuntimeEnv } from "./types.ts";

/** Holds a function that gives the definition, on a result and on the error of a failed check. */
export const DEFINITION: unique symbol = Symbol.for("signalconf.env");

export interface Variable {
  name: string;
  /** A sample of its input type; `null` where that is not one kind. */
  type: unknown;
  /** The paths, from its name on, that must not be printed. */
  sensitive: string[];
  isServerOnly: boolean;
  /** Whether empty text is unset even for a string. */
  skipsEmpty?: boolean;
  runtimeEnv?: RuntimeEnv;
}

/** One declared variable. */
export interface Entry extends Variable {
  schema: StandardSchemaV1;
  /** The source that the entry, or an extended definition, names. */
  runtimeEnv?: RuntimeEnv;
  /** The extended result that has checked it already. */
  result?: Tree;
}

const SIDES = ["server", "client", "shared"] as const;

const OPTIONS: Record<keyof EnvDefinition, string> = {
  server: "object",
  client: "object",
  shared: "object",
  clientPrefix: "string",
  runtimeEnv: "object",
  extends: "object",
  isServer: "boolean",
  strict: "boolean",
  emptyStringAsUndefined: "boolean",
  skipValidation: "boolean",
  onValidationError: "function",
  onInvalidAccess: "function",
};

const heldDefinition = (value: unknown): EnvDefinition | undefined =>
  (value as { [DEFINITION]?: () => EnvDefinition } | null)?.[DEFINITION]?.();

/** The definition that `value` is, or that it is the result or the error of. */
export const definitionOf = (value: unknown): EnvDefinition | undefined =>
  heldDefinition(value) ??
  (isObject(value) && !isSchema(value) && [...SIDES, "extends"].some((key) => typeof value[key] === "object")
    ? value
    : undefined);

type Refuse = (path: string, message: string) => void;

function hasValidOptions(definition: unknown, refuse: Refuse): boolean {
  if (!isObject(definition))
    return (
      refuse(
        "",
        "expected a definition such as { server: { PORT: field.port() } }; call a preset, as in vercel()",
      ),
      false
    );
  const faults = Object.entries(definition).flatMap(([key, value]): [string, string][] => {
    if (!Object.hasOwn(OPTIONS, key))
      return [[key, `is not an option; these are: ${Object.keys(OPTIONS).join(", ")}`]];
    if (value === undefined) return [];
    if (key === "extends" && !Array.isArray(value)) return [[key, "expected a list"]];
    const kind = OPTIONS[key as keyof EnvDefinition];
    return typeof value === kind && value !== null ? [] : [[key, `expected a value of type ${kind}`]];
  });
  for (const fault of faults) refuse(...fault);
  return !faults[0];
}

function collect(definition: EnvDefinition, refuse: Refuse): Entry[] {
  if (!hasValidOptions(definition, refuse)) return [];
  const entries = new Map<string, Entry>();
  for (const base of definition.extends ?? []) {
    const held = heldDefinition(base);
    const inner = held ?? (base as EnvDefinition);
    const keys = isObject(inner) ? Object.keys(inner) : [];
    if (keys[0] && !keys.some((key) => Object.hasOwn(OPTIONS, key))) {
      refuse(
        "extends",
        "expected presets, definitions and results of signalconf/env: declare another library's variables again",
      );
      continue;
    }
    for (const entry of collect(inner, refuse))
      entries.set(entry.name, {
        ...entry,
        runtimeEnv: entry.runtimeEnv ?? inner.runtimeEnv,
        result: held ? (base as Tree) : entry.result,
      });
  }
  const { clientPrefix: prefix } = definition;
  const own = new Set<string>();
  for (const side of SIDES)
    for (const [name, given] of Object.entries(definition[side] ?? {})) {
      const settings: Exclude<EnvEntry, StandardSchemaV1> = isSchema(given)
        ? { schema: given }
        : { ...given };
      const { schema, runtimeEnv, sensitive } = settings;
      if (own.has(name)) refuse(name, "is declared twice: keep it in one of server, client and shared");
      own.add(name);
      if (side === "client" && (prefix === undefined || !name.startsWith(prefix)))
        refuse(
          name,
          prefix
            ? `is a client variable, so its name must start with ${prefix}`
            : "is a client variable: set clientPrefix",
        );
      if (!isSchema(schema)) {
        refuse(name, "expected a Standard Schema, such as field.string(), or { schema, runtimeEnv }");
        continue;
      }
      entries.set(name, {
        ...factsFor(name, schema, sensitive),
        name,
        schema,
        runtimeEnv,
        isServerOnly: side === "server",
      });
    }
  for (const { name, isServerOnly } of entries.values())
    if (isServerOnly && prefix && name.startsWith(prefix))
      refuse(name, `is a server variable, but bundlers hand names with ${prefix} to browsers: rename it`);
  return [...entries.values()].map((entry) => ({
    ...entry,
    skipsEmpty: entry.skipsEmpty ?? definition.emptyStringAsUndefined,
  }));
}

function factsFor(
  name: string,
  schema: StandardSchemaV1,
  isSensitive?: boolean,
): Pick<Variable, "type" | "sensitive"> {
  const json = inputJsonSchema(schema);
  // The schema's own keys stay at the root too, where its `$ref`s point.
  const root = {
    ...json,
    $ref: undefined,
    enum: undefined,
    writeOnly: false,
    type: "object",
    properties: { [name]: json },
  };
  delete root.const;
  const { types, sensitive } = factsOf(root);
  return { type: types[name], sensitive: isSensitive ? [name] : sensitive };
}

/** The variables of a definition and of all that it extends. Throws if it is not a valid one. */
export function entriesOf(definition: EnvDefinition, source: string): Entry[] {
  const issues: ConfigIssue[] = [];
  const entries = collect(definition, (path, message) => void issues.push({ path, message, source }));
  if (issues[0]) throw new ConfigError("usage", issues);
  return entries;
}

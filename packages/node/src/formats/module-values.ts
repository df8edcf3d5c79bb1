import {
  type Answer,
  type ConfigError,
  copyAnswer,
  isObject,
  mayGoUnheard,
  readGlobal,
  RULES,
  type Segments,
  sourceError,
  valueAt,
} from "@signalconf/core";

/** What the function that a config module exports is called with. */
export interface ConfigModuleContext {
  /** The name that chooses the `$name` and `$env` blocks, if there is one. */
  envName?: string;
  /** The environment over the .env files, secrets included. */
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** How to call an exported function. */
export interface ModuleCall {
  envName?: string;
  /** Gives its `env`. Default: `process.env`. */
  variables?: () => ConfigModuleContext["env"] | undefined;
}

function contextOf({ envName, variables }: ModuleCall): ConfigModuleContext {
  const get = (): object => variables?.() ?? { ...readGlobal("process.env") };
  // Not enumerable, or a module that spreads its argument would publish every secret.
  return Object.defineProperty({ envName }, "env", { get }) as ConfigModuleContext;
}

/** Whether a top-level key of a config file speaks about the file instead of being config. */
function isDirective(key: string, value: unknown): boolean {
  if (["extends", "$schema", "$meta"].includes(key)) return true;
  return key.startsWith("$") && key !== RULES && (value == null || isObject(value));
}

/** A file's values less `extends`, `$schema`, `$meta` and the blocks of all environments. */
export function withoutDirectives(values: unknown): unknown {
  if (!isObject(values)) return values;
  return Object.fromEntries(Object.entries(values).filter(([key, value]) => !isDirective(key, value)));
}

/** Rules reach browsers, and a list that only servers had would replace the public one for them. */
export const serverRulesError = (source: string): ConfigError =>
  sourceError(
    "malformed",
    source,
    `${RULES} cannot stand in server-only config, since rules are public: move it to the defaults`,
  );

function mainExport(exports: unknown): unknown {
  const { default: main } = (exports ?? {}) as { default?: unknown };
  const isNamespace = Object.prototype.toString.call(exports) === "[object Module]";
  return main ?? (isNamespace ? { ...(exports as object) } : exports);
}

/** What a config module holds: its default export or else all its exports, and the result if that is a function. */
export function moduleValues(exports: unknown, name: string, call: ModuleCall): unknown {
  const held = mainExport(exports);
  const values = typeof held === "function" ? (held as (context: object) => unknown)(contextOf(call)) : held;
  if (!(values instanceof Promise)) return values;
  void mayGoUnheard(values);
  throw sourceError(
    "malformed",
    name,
    "expected an object, got a promise: config files are read at once, so load this through `sources`",
  );
}

/** The values of a server-only module, or of a block of it. It runs when the server does so that it reads that environment. */
export function moduleAnswer(
  exports: unknown,
  name: string,
  envName?: string,
  block: Segments = [],
  variables?: ModuleCall["variables"],
): Answer {
  const values = valueAt(moduleValues(exports, name, { envName: envName || undefined, variables }), block);
  if (valueAt(values, [RULES]) !== undefined) return serverRulesError(name);
  return copyAnswer(withoutDirectives(values), name, { allowsAnything: true });
}

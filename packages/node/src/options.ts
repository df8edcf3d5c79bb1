import { ConfigError, type DocumentOptions, isObject, type RefreshOptions } from "@signalconf/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { createDefu } from "defu";
import type { ShelveOption } from "./shelve-settings.ts";
import { candidates, displayName, isFile, MODULE_EXTENSIONS } from "./config-file.ts";
import type { FileOptions } from "./file-layers.ts";
import { runModule } from "./module-file.ts";
import { readText } from "./text-file.ts";

/** The document to fetch at run time: its URL, or that with request options. */
export type FetchOption = string | ({ url?: string } & DocumentOptions);

/** One entry of `sources`. `false` leaves it out. */
export type SourceOption =
  | readonly ["file" | "global", (string | false)?]
  | readonly ["fetch", (FetchOption | false)?]
  | "file"
  | "global"
  | "fetch";

/** One entry of `modifiers`. `false` leaves it out. */
export type ModifierOption =
  | readonly ["strip-prefix", (string | readonly string[] | false)?]
  | readonly ["parse-json-values" | "unflat", boolean?]
  | "strip-prefix"
  | "parse-json-values"
  | "unflat";

/** Options of the plugin. They may also stand in `signalconf.config.ts`; those given inline win. */
export interface Options extends FileOptions {
  /** The alias to import. Default `"~config"`. */
  importPath?: string;
  /** The environment, read at build time, or another dotted global such as `window.__ENV__`, read at run time. */
  global?: string | false;
  /** The document to fetch at run time. Default `"config.json"`, under the app's base. */
  fetch?: FetchOption | false;
  /** Removed from the start of names. Default: the bundler's prefix, such as `"VITE_"`. */
  stripPrefix?: string | readonly string[] | false;
  /** `false` leaves text as it is instead of converting it to the expected type. */
  parseJsonValue?: boolean;
  /** `false` takes dotted keys for plain keys instead of paths. */
  unflat?: boolean;
  /** The sources, merged left to right. Default: `file`, `global`, `fetch`. */
  sources?: readonly SourceOption[];
  /** Run on each source. Default: `strip-prefix`, `parse-json-values`, `unflat`. */
  modifiers?: readonly ModifierOption[];
  /** When to fetch again without being asked. */
  refresh?: RefreshOptions | false;
  /** Take pushes from the service: `true` for the one that serves the document, or its URL. */
  live?: boolean | string;
  /** Keep the last good document in localStorage, for a start when it is unreachable. */
  persist?: boolean;
  /** Whether a malformed or invalid document fails the first load (default), or is left out. */
  onRuntimeError?: "throw" | "warn" | "ignore";
  /** The schema file. Default `config.schema.*`: its default export checks public config, its `server` export the rest. */
  schema?: string | false | StandardSchemaV1;
  /** `false` leaves the check to run time. */
  validateAtBuild?: boolean;
  /** `false` keeps the validator out of the browser. The schema's defaults still apply. */
  validateAtRuntime?: boolean;
  /** Whether invalid config fails the build (default). */
  onBuildError?: "throw" | "warn" | "ignore";
  /** Paths or globs whose values print as redacted, and must not be in a client build. */
  sensitive?: readonly string[];
  /** Values above all sources. */
  overrides?: object;
  /** Take server-only values, and those named `PUBLIC_*`, from Shelve. */
  shelve?: boolean | ShelveOption;
  /** Variables with these prefixes set known keys, in every bundler. Default `"CONFIG_"`. */
  envPrefix?: string | readonly string[];
  /** Fill `{{VAR}}` in the string values of config files. Only prefixed variables may fill what browsers get. */
  expand?: boolean;
  /** Vite only: a `createEnv` definition or one object schema, which checks variables and types `import.meta.env`. */
  env?: object;
  /** Vite only: variables of `env` that go into `import.meta.env` although they have no prefix. */
  publicKeys?: readonly string[];
  /** Where generated types go. Default `"signalconf.d.ts"`. */
  dts?: string | false;
}

type Rule = [expected: string, test: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const isBoolean = (value: unknown): boolean => typeof value === "boolean";
const isPositive = (value: unknown): boolean => typeof value === "number" && value > 0 && value < 2 ** 31;
const oneOf = (...words: string[]): Rule => [
  words.map((word) => `"${word}"`).join(" or "),
  (value) => words.includes(value as string),
];
const orFalse = ([expected, test]: Rule): Rule => [
  `${expected}, or false`,
  (value) => value === false || test(value),
];
const shape =
  (fields: Record<string, Rule[1]>) =>
  (value: unknown): boolean =>
    isObject(value) &&
    Object.entries(value).every(
      ([key, field]) => field === undefined || (Object.hasOwn(fields, key) && fields[key]!(field)),
    );

const TEXT: Rule = ["text", isText];
const BOOLEAN: Rule = ["true or false", isBoolean];
// An empty prefix would put the whole environment in the bundle.
const PREFIXES: Rule = [
  "a prefix that is not empty, or a list of them",
  (value) => [value].flat().every(isText),
];
const isRequest = shape({
  url: isText,
  headers: isObject,
  credentials: oneOf("omit", "same-origin", "include")[1],
  timeout: isPositive,
  required: isBoolean,
});
const isShelve = shape({
  project: isText,
  slug: isText,
  environment: isText,
  url: isText,
  fetchAt: oneOf("start", "build")[1],
  interval: isPositive,
  timeout: isPositive,
});
const FETCH: Rule = orFalse([
  "a URL or { url, headers, credentials, timeout, required }",
  (value) => isText(value) || isRequest(value),
]);
const GLOBAL: Rule = orFalse([
  "a dotted name such as window.__ENV__",
  (value) => typeof value === "string" && /^[\w$]+(\.[\w$]+)*$/.test(value),
]);

const listOf = (kinds: Record<string, Rule>): Rule => [
  `a list of ${Object.entries(kinds)
    .map(([kind, [expected]]) => `["${kind}", ${expected}]`)
    .join(" or ")}`,
  (list) =>
    Array.isArray(list) &&
    list.every((entry: unknown) => {
      const [kind, value] = (Array.isArray(entry) ? entry : [entry]) as [string, unknown];
      return Object.hasOwn(kinds, kind) && (value === undefined || kinds[kind]![1](value));
    }),
];

const RULES: Record<keyof Options, Rule> = {
  importPath: [
    "an alias such as ~config",
    (value) => typeof value === "string" && /^[^\s?*"\\]+$/.test(value),
  ],
  cwd: TEXT,
  name: TEXT,
  file: orFalse(TEXT),
  envName: orFalse(TEXT),
  defaults: ["an object", isObject],
  overrides: ["an object", isObject],
  rcFile: orFalse(TEXT),
  globalRc: BOOLEAN,
  packageJson: [
    "true, false, a field's name or a list of them",
    (value) => isBoolean(value) || [value].flat().every(isText),
  ],
  git: BOOLEAN,
  global: GLOBAL,
  fetch: FETCH,
  stripPrefix: orFalse(PREFIXES),
  parseJsonValue: BOOLEAN,
  unflat: BOOLEAN,
  sources: listOf({ file: orFalse(TEXT), global: GLOBAL, fetch: FETCH }),
  modifiers: listOf({ "strip-prefix": orFalse(PREFIXES), "parse-json-values": BOOLEAN, unflat: BOOLEAN }),
  refresh: orFalse([
    "{ interval, onFocus, onReconnect }",
    shape({ interval: isPositive, onFocus: isBoolean, onReconnect: isBoolean }),
  ]),
  live: ["true, false or the service's URL", (value) => isBoolean(value) || isText(value)],
  persist: BOOLEAN,
  onRuntimeError: oneOf("throw", "warn", "ignore"),
  schema: orFalse([
    "the path of a file, or a Standard Schema",
    (value) => isText(value) || "~standard" in Object(value),
  ]),
  validateAtBuild: BOOLEAN,
  validateAtRuntime: BOOLEAN,
  onBuildError: oneOf("throw", "warn", "ignore"),
  sensitive: ["a list of paths or globs", (value) => Array.isArray(value) && value.every(isText)],
  server: orFalse(TEXT),
  shelve: [
    "true or { project, slug, environment, url, fetchAt, interval, timeout }, with the token in SHELVE_TOKEN",
    (value) => isBoolean(value) || isShelve(value),
  ],
  envPrefix: PREFIXES,
  expand: BOOLEAN,
  env: ["a createEnv definition or one object schema", (value) => Object(value) === value],
  publicKeys: ["a list of names", (value) => Array.isArray(value) && value.every(isText)],
  dts: orFalse(TEXT),
};

export function checkOptions(options: unknown, source: string): Options {
  if (!isObject(options))
    throw new ConfigError("usage", [{ path: "", message: "expected an object of options", source }]);
  const issues = Object.entries(options).flatMap(([path, value]) => {
    if (value === undefined) return [];
    if (!Object.hasOwn(RULES, path))
      return { path, message: `is not an option; these are: ${Object.keys(RULES).join(", ")}`, source };
    const [expected, test] = RULES[path as keyof Options];
    // Shelve's options may wrongly hold the token.
    const got = path === "shelve" ? "" : `, got ${JSON.stringify(value)}`;
    return test(value) ? [] : { path, message: `expected ${expected}${got}`, source };
  });
  if (issues[0]) throw new ConfigError("usage", issues);
  return options;
}

const mergeOptions = createDefu(
  (target, key, value) =>
    (Array.isArray(value) || key === "schema") && !!Object.assign(target, { [key]: value }),
);

/** The inline options over those of `signalconf.config.*`, and that file's path if there is one. */
export function readOptions(
  inline: Options,
  root: string,
  source = "the plugin's options",
): [options: Options, file?: string] {
  checkOptions(inline, source);
  const path = candidates(root, "signalconf.config", MODULE_EXTENSIONS).find(isFile);
  if (!path) return [inline];
  const name = displayName(root, path);
  return [mergeOptions(inline, checkOptions(runModule(readText(path, name)!, path, name), name)), path];
}

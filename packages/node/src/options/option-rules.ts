import { ConfigError, isObject, optionAdvice, type OptionNames, type RefreshOptions } from "@signalconf/core";
import type { ShelveOption } from "../shelve/settings.ts";
import { isDelay } from "../sources/check-times.ts";
import type { FetchOption, Options } from "./options.ts";

type Test = (value: unknown) => boolean;
type Rule = [expected: string, test: Test];
type Fields<Of> = Record<keyof Of, Test>;

const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const isBoolean = (value: unknown): boolean => typeof value === "boolean";
const oneOf = (...words: string[]): Rule => [
  words.map((word) => `"${word}"`).join(" or "),
  (value) => words.includes(value as string),
];
const orFalse = ([expected, test]: Rule): Rule => [
  `${expected}, or false`,
  (value) => value === false || test(value),
];
const shape =
  (fields: Record<string, Test>) =>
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
const REQUEST: Fields<Exclude<FetchOption, string>> = {
  url: isText,
  headers: isObject,
  credentials: oneOf("omit", "same-origin", "include")[1],
  timeout: isDelay,
  required: isBoolean,
};
const SHELVE: Fields<ShelveOption> = {
  project: isText,
  slug: isText,
  environment: isText,
  url: isText,
  fetchAt: oneOf("start", "build")[1],
  interval: isDelay,
  timeout: isDelay,
};
const REFRESH: Fields<RefreshOptions> = { interval: isDelay, onFocus: isBoolean, onReconnect: isBoolean };
const VISITORS = { anonymousId: isBoolean };
const FETCH: Rule = orFalse([
  "a URL or { url, headers, credentials, timeout, required }",
  (value) => isText(value) || shape(REQUEST)(value),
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
  arrays: oneOf("replace", "concat"),
  global: GLOBAL,
  fetch: FETCH,
  stripPrefix: orFalse(PREFIXES),
  parseJsonValue: BOOLEAN,
  unflat: BOOLEAN,
  sources: listOf({ file: orFalse(TEXT), global: GLOBAL, fetch: FETCH }),
  modifiers: listOf({ "strip-prefix": orFalse(PREFIXES), "parse-json-values": BOOLEAN, unflat: BOOLEAN }),
  refresh: orFalse(["{ interval, onFocus, onReconnect }", shape(REFRESH)]),
  live: ["true, false or the service's URL", (value) => isBoolean(value) || isText(value)],
  rules: ["true, false or { anonymousId }", (value) => isBoolean(value) || shape(VISITORS)(value)],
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
    (value) => isBoolean(value) || shape(SHELVE)(value),
  ],
  envPrefix: PREFIXES,
  envDir: orFalse(["the path of a folder", isText]),
  expand: BOOLEAN,
  env: ["a createEnv definition or one object schema", (value) => Object(value) === value],
  publicKeys: ["a list of names", (value) => Array.isArray(value) && value.every(isText)],
  dts: orFalse(TEXT),
};

export const OPTION_NAMES: string[] = Object.keys(RULES);

type Problem = { path: string; message: string };

/** c12's options that have no namesake here, and for which the nearest name would mislead. */
const FROM_C12 = new Map([
  ["configFile", "Use file, with the file's extension."],
  ["extend", "Take it out: `extends` in a config file always counts."],
  ["omit$Keys", "Take it out: environment blocks are always left out of the result."],
]);

const unknownAmong = (options: object, known: string[], offered = known, above = ""): Problem[] =>
  Object.entries(options)
    .filter(([name, value]) => value !== undefined && !known.includes(name))
    .map(([name]) => ({
      path: above + name,
      message: `is not an option. ${FROM_C12.get(above + name) ?? optionAdvice(name, offered)}`,
    }));

const NESTED: Record<string, object> = { fetch: REQUEST, refresh: REFRESH, rules: VISITORS, shelve: SHELVE };

/** The unknown names inside an option that holds options of its own. */
function unknownInside(name: string, value: unknown, path = name): Problem[] {
  if (name === "sources" && Array.isArray(value))
    return value.flatMap((entry: unknown, index) =>
      Array.isArray(entry) && entry[0] === "fetch"
        ? unknownInside("fetch", entry[1], `sources.${index}`)
        : [],
    );
  const fields = NESTED[name];
  if (!fields || !isObject(value)) return [];
  // The rule's own message says where a token belongs.
  if (name === "shelve" && value.token !== undefined) return [];
  return unknownAmong(value, Object.keys(fields), undefined, `${path}.`);
}

/** Builds read these options, and nothing that a build has may hold a token. */
const TOKEN_ADVICE =
  "A token goes in SIGNALCONF_READ_TOKEN when the server starts, or in loadConfig({ live: { url, token } })";

function problemsOf(path: keyof Options, value: unknown): Problem[] {
  const [expected, test] = RULES[path];
  if (value === undefined || test(value)) return [];
  const unknown = unknownInside(path, value);
  if (unknown.length > 0) return unknown;
  // These may wrongly hold a token.
  if (path === "live" && typeof value === "object" && value)
    return [{ path, message: `expected ${expected}. ${TOKEN_ADVICE}` }];
  const got = path === "shelve" ? "" : `, got ${JSON.stringify(value)}`;
  return [{ path, message: `expected ${expected}${got}` }];
}

/** `names` are the options to offer in place of an unknown one. */
export function checkOptions(options: unknown, source: string, names: string[] = OPTION_NAMES): Options {
  if (!isObject(options))
    throw new ConfigError("usage", [{ path: "", message: "expected an object of options", source }]);
  const given = Object.keys(options).filter((name) => OPTION_NAMES.includes(name)) as (keyof Options)[];
  const issues = [
    ...unknownAmong(options, OPTION_NAMES, names),
    ...given.flatMap((name) => problemsOf(name, options[name])),
  ].map((problem) => ({ ...problem, source }));
  if (issues.length > 0) throw new ConfigError("usage", issues);
  return options;
}

/** Checks the options that an entry shares with the plugin. `own` are those that it adds, and has taken out. */
export function checkSharedOptions<Own extends Options>(
  shared: Options,
  source: string,
  own: OptionNames<Omit<Own, keyof Options>>,
): void {
  checkOptions(shared, source, [...OPTION_NAMES, ...Object.keys(own)]);
}

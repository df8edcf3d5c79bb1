import { ConfigError, isObject } from "@signalconf/core";
import { isDelay } from "../sources/check-times.ts";
import type { Options } from "./options.ts";

type Rule = [expected: string, test: (value: unknown) => boolean];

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
  timeout: isDelay,
  required: isBoolean,
});
const isShelve = shape({
  project: isText,
  slug: isText,
  environment: isText,
  url: isText,
  fetchAt: oneOf("start", "build")[1],
  interval: isDelay,
  timeout: isDelay,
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
    shape({ interval: isDelay, onFocus: isBoolean, onReconnect: isBoolean }),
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
  envDir: orFalse(["the path of a folder", isText]),
  expand: BOOLEAN,
  env: ["a createEnv definition or one object schema", (value) => Object(value) === value],
  publicKeys: ["a list of names", (value) => Array.isArray(value) && value.every(isText)],
  dts: orFalse(TEXT),
};

export const OPTION_NAMES: string[] = Object.keys(RULES);

/** `names` are the options to offer in place of an unknown one. */
export function checkOptions(options: unknown, source: string, names: string[] = OPTION_NAMES): Options {
  if (!isObject(options))
    throw new ConfigError("usage", [{ path: "", message: "expected an object of options", source }]);
  const issues = Object.entries(options).flatMap(([path, value]) => {
    if (value === undefined) return [];
    if (!Object.hasOwn(RULES, path))
      return { path, message: `is not an option; these are: ${names.join(", ")}`, source };
    const [expected, test] = RULES[path as keyof Options];
    // These may wrongly hold a token.
    const got =
      path === "shelve" || (path === "live" && isObject(value)) ? "" : `, got ${JSON.stringify(value)}`;
    return test(value) ? [] : { path, message: `expected ${expected}${got}`, source };
  });
  if (issues[0]) throw new ConfigError("usage", issues);
  return options;
}

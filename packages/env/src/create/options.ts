import { isArray, isObject, isSchema, optionAdvice, type Tree } from "@signalconf/core";
import {
  BOOLEAN,
  FUNCTION,
  illTyped,
  type OptionType,
  type OptionTypes,
  TEXT,
  warnOfOptions,
} from "../fields/option-warnings.ts";
import type { EnvDefinition } from "./types.ts";

export type Refuse = (path: string, message: string) => void;

const isAnyObject = (value: unknown): boolean => typeof value === "object" && value !== null;

const SECTION: OptionType = [
  "an object of schemas, or one object schema",
  (value) => isAnyObject(value) || isSchema(value),
];

/** These say which variables there are and where they are read, so nothing can go on without them. */
const ESSENTIAL: OptionTypes = {
  server: SECTION,
  client: SECTION,
  shared: SECTION,
  clientPrefix: TEXT,
  runtimeEnv: ["an object, or a list of them", isAnyObject],
  extends: ["a list", isArray],
};

const SETTINGS: OptionTypes = {
  isServer: BOOLEAN,
  strict: BOOLEAN,
  emptyStringAsUndefined: BOOLEAN,
  skipValidation: BOOLEAN,
  onValidationError: FUNCTION,
  onInvalidAccess: FUNCTION,
};

export const isOption = (name: string): boolean =>
  Object.hasOwn(ESSENTIAL, name) || Object.hasOwn(SETTINGS, name);

/** `definition` less its ill-typed settings, so that `skipValidation: "false"` skips nothing. */
export function usableOptions(definition: EnvDefinition): EnvDefinition {
  const settings: Tree = { ...definition };
  for (const [name] of illTyped(definition, SETTINGS)) delete settings[name];
  return settings;
}

/** Warns of the options that can be ignored, refuses the others, and tells whether the definition can be read. */
export function checkOptions(definition: unknown, what: string, refuse: Refuse): boolean {
  if (!isObject(definition)) {
    refuse(
      "",
      "expected a definition such as { server: { PORT: field.port() } }; call a preset, as in vercel()",
    );
    return false;
  }
  const types = { ...ESSENTIAL, ...SETTINGS };
  const faults = illTyped(definition, ESSENTIAL).map(([name, expected]): [string, string] => [
    name,
    `expected ${expected}`,
  ]);
  // An object or a function holds variables, their source or a check. Without it, wrong values would pass.
  for (const [name, value] of Object.entries(definition))
    if (!isOption(name) && (isAnyObject(value) || typeof value === "function"))
      faults.push([name, `is not an option. ${optionAdvice(name, Object.keys(types))}`]);
  for (const [name, message] of faults) refuse(name, message);
  if (faults.length > 0) return false;
  warnOfOptions(what, definition, types);
  return true;
}

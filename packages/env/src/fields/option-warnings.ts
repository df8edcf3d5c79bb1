import { isArray, isObject, type Tree, unknownOptions, warnOnce } from "@signalconf/core";

/** What an option must be: in words, and as a test. */
export type OptionType = readonly [expected: string, fits: (value: unknown) => boolean];
export type OptionTypes = Readonly<Record<string, OptionType>>;

const isText = (value: unknown): boolean => typeof value === "string";

export const ANYTHING: OptionType = ["any value", (): boolean => true];
export const BOOLEAN: OptionType = ["true or false", (value: unknown): boolean => typeof value === "boolean"];
export const FUNCTION: OptionType = ["a function", (value: unknown): boolean => typeof value === "function"];
export const NUMBER: OptionType = [
  "a number",
  (value: unknown): boolean => typeof value === "number" && !Number.isNaN(value),
];
export const TEXT: OptionType = ["a string", isText];
export const TEXTS: OptionType = [
  "a list of strings",
  (value: unknown): boolean => isArray(value) && value.every(isText),
];

/** The options that are set to what `types` does not allow. */
export const illTyped = (options: object, types: OptionTypes): [name: string, expected: string][] =>
  Object.entries(types).flatMap(([name, [expected, fits]]): [string, string][] => {
    const value = (options as Tree)[name];
    return value === undefined || fits(value) ? [] : [[name, expected]];
  });

/** Names each unknown or ill-typed option of `what`, but never its value, which may be a secret. */
export function warnOfOptions(what: string, options: unknown, types: OptionTypes): void {
  if (options === undefined) return;
  if (!isObject(options)) {
    warnOnce(`${what} expected an object of options, got a value of type ${typeof options}. Correct it.`);
    return;
  }
  for (const warning of unknownOptions(what, options, Object.keys(types))) warnOnce(warning);
  for (const [name, expected] of illTyped(options, types))
    warnOnce(`The option ${name} of ${what} must be ${expected}. Correct it.`);
}

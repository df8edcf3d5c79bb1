import { isObject, warnOnce } from "@signalconf/core";
import type { Fields } from "./field-types.ts";
import {
  ANYTHING,
  BOOLEAN,
  FUNCTION,
  NUMBER,
  type OptionTypes,
  TEXT,
  TEXTS,
  warnOfOptions,
} from "./option-warnings.ts";

const COMMON: OptionTypes = {
  default: ANYTHING,
  optional: BOOLEAN,
  requiredIn: TEXTS,
  description: TEXT,
  sensitive: BOOLEAN,
  validate: FUNCTION,
  transform: FUNCTION,
};

/** Other libraries' names for the bounds, which are too far from ours for a guess by spelling. */
const LONG_BOUND = /^(min|max)(imum|_?length|_?items|_?value|_?size)$/i;

function ownOptions(kind: keyof Fields): OptionTypes {
  const bounds = { min: NUMBER, max: NUMBER };
  const text: OptionTypes = {
    ...bounds,
    pattern: ["a RegExp", (value) => typeof (value as RegExp | null)?.exec === "function"],
  };
  const byKind: Record<keyof Fields, OptionTypes> = {
    string: text,
    number: { ...bounds, integer: BOOLEAN },
    boolean: {},
    port: bounds,
    host: text,
    url: { ...text, protocols: TEXTS },
    email: text,
    ip: { ...text, version: ["4 or 6", (value) => value === 4 || value === 6] },
    enum: {},
    json: {},
    list: bounds,
    object: {},
  };
  return byKind[kind];
}

/** Gives `options` back, having named those that a field of this kind does not understand. */
export function named<Options>(kind: keyof Fields, options: Options): Options {
  const what = `field.${kind}()`;
  const types = { ...ownOptions(kind), ...COMMON };
  const rest = isObject(options) ? { ...(options as object) } : undefined;
  for (const name of Object.keys(rest ?? {})) {
    const bound = LONG_BOUND.exec(name)?.[1]!.toLowerCase();
    if (!bound || !(bound in types)) continue;
    warnOnce(`${name} is not an option of ${what}, and is ignored. Did you mean ${bound}?`);
    Reflect.deleteProperty(rest!, name);
  }
  warnOfOptions(what, rest ?? options, types);
  return options;
}

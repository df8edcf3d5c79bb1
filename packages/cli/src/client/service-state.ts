import { isWithin, nest, parseUnknown, REDACTED, type Tree } from "@signalconf/core";
import { printable, type State } from "@signalconf/server";
import { UsageError } from "../terminal/command.ts";

export const KEY = {
  type: "positional",
  required: true,
  description: "A dotted path, such as api.retries",
} as const;

export const VALUE = {
  type: "positional",
  required: true,
  description: "Text, converted to the key's type. Put -- before one that starts with a dash",
} as const;

export const show = (value: unknown): string =>
  value === undefined ? "(unset)" : printable(JSON.stringify(value));
export const valuesOf = ({ keys }: State): Record<string, unknown> =>
  Object.fromEntries(keys.map(({ path, value, isHidden }) => [path.join("."), isHidden ? REDACTED : value]));

/** The service of an earlier release lists none. */
export const refusedOf = (state: Partial<State>): State["refused"]["keys"] => state.refused?.keys ?? [];

/** Those of the overrides left out that are at, above or below `key`. */
export const refusedAt = (state: State, key: string): State["refused"]["keys"] =>
  refusedOf(state).filter(({ path }) => isWithin(path.join("."), key) || isWithin(key, path.join(".")));

/** A note on stored overrides that are not in effect, or nothing. `count` may be more than are listed. */
export function refusalNote(refused: State["refused"]["keys"], count: number = refused.length): string {
  if (count === 0) return "";
  const lines = refused.map(({ path, reason }) => printable(`  ${path.join(".")}   ${reason}`));
  if (count > refused.length) lines.push(`  and ${count - refused.length} more`);
  return [
    "These overrides are stored, but this build leaves them out, and keeps the last good value or the one below:",
    ...lines,
    "Unless another build needs one, remove it with: signalconf unset KEY",
  ].join("\n");
}

/** The key's path as the service has it, since a key may hold a dot itself, and what lies below it. */
export function pathOf(state: State, key: string): { path: string[]; isTyped: boolean } {
  const leftOut = refusedOf(state).find(({ path }) => path.join(".") === key);
  const { keys } = state;
  const found = keys.find(({ path }) => isWithin(key, path.join(".")));
  if (!found)
    return {
      path: leftOut?.path ?? key.split("."),
      isTyped: keys.some(({ path }) => isWithin(path.join("."), key)),
    };
  const rest = key.slice(found.path.join(".").length).split(".").slice(1);
  return {
    path: [...found.path, ...rest],
    isTyped: found.type === "array" || (found.type !== "any" && !rest.length),
  };
}

/** An index can only be written as a dotted key, and a key with a dot only by nesting. */
export const patchOf = (path: string[], value: unknown): Tree =>
  path.some((key) => key.includes(".")) ? (nest(path, value) as Tree) : { [path.join(".")]: value };

/** The layer that gives `key` the `value` of a command line. `remedy` is for one that must not be empty. */
export function settingOf(state: State, key: string, value: string, remedy: string): Tree {
  const { path, isTyped } = pathOf(state, key);
  const isText = state.keys.some((each) => each.path.join(".") === key && each.type === "string");
  if (isTyped && !isText && !value.trim())
    throw new UsageError(`${key} is not text, so it cannot be empty. ${remedy}`);
  return patchOf(path, isTyped ? value : parseUnknown(value));
}

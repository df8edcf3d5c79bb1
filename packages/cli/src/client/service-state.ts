import { changesOf, isWithin } from "@signalconf/core";
import type { State } from "@signalconf/server";

export const KEY = {
  type: "positional",
  required: true,
  description: "A dotted path, such as api.retries",
} as const;

export const show = (value: unknown): string => (value === undefined ? "(unset)" : JSON.stringify(value));
export const valuesOf = ({ keys }: State): Record<string, unknown> =>
  Object.fromEntries(keys.map(({ path, value }) => [path.join("."), value]));
export const listChanges = (
  before: unknown,
  after: unknown,
): { path: string; old: unknown; new: unknown }[] =>
  changesOf(before, after).map((change) => ({
    path: change.path.join("."),
    old: change.before,
    new: change.written,
  }));

/** The key's path as the service has it, since a key may hold a dot itself, and what lies below it. */
export function pathOf({ keys }: State, key: string): { path: string[]; isTyped: boolean } {
  const found = keys.find(({ path }) => isWithin(key, path.join(".")));
  if (!found)
    return { path: key.split("."), isTyped: keys.some(({ path }) => isWithin(path.join("."), key)) };
  const rest = key.slice(found.path.join(".").length).split(".").slice(1);
  return {
    path: [...found.path, ...rest],
    isTyped: found.type === "array" || (found.type !== "any" && !rest.length),
  };
}

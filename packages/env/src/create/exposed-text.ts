import { isTree, mapTree, type Tree } from "@signalconf/core";
import type { Traits } from "../fields/field-schema.ts";
import { processEnv } from "../fields/platform.ts";
import { candidates, givenValue, type Reading } from "./check.ts";
import type { Entry } from "./entries.ts";
import { fixedDefault } from "./schema-parts.ts";

/** A copy without the `toJSON` that redacts. */
const unredacted = (value: unknown): unknown => (isTree(value) ? mapTree(value, unredacted) : value);

function toText(value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (isTree(value)) return JSON.stringify(unredacted(value));
  // A URL, a number and the like have one spelling.
  return value instanceof Date ? value.toISOString() : (value as { toString: () => string }).toString();
}

/** The text that gives another program the same variable: what the winning source holds, or else the default. */
export function exposedText(name: string, entries: Entry[], env: Tree, reading: Reading): string | undefined {
  const entry = entries.find((each) => each.name === name);
  const [held] = candidates(name, reading.runtimeEnv);
  if (!entry) return toText(held);
  const value = { ...env }[name];
  if (entry.isGiven) return toText(value);
  // An extended result has read its own source, and not these files.
  const given = givenValue(entry, entry.result ? { runtimeEnv: processEnv() } : reading);
  const isBlank = given === "" && value !== "" && entry.type === null;
  const isUnset = given === undefined || isBlank || (entry.schema as Traits).isUnset?.(given);
  return toText(isUnset ? (fixedDefault(entry.schema) ?? value ?? held) : given);
}

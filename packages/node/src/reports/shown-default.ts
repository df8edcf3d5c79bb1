import { isEqual } from "@signalconf/core";
import { checkEntries, fixedDefault } from "@signalconf/env";
import { definitionOf } from "../json-schema/definition.ts";
import type { DeclaredVariable } from "./check-env.ts";

/** Zod's default, which its JSON Schema leaves out beside a transform. Each read calls one that is a function. */
function zodDefault(schema: unknown): unknown {
  const { defaultValue, in: input, innerType, schema: effectOf } = definitionOf(schema);
  // Zod 3 keeps every default as a function.
  if (defaultValue !== undefined)
    return typeof defaultValue === "function" ? (defaultValue as () => unknown)() : defaultValue;
  const inner = input ?? innerType ?? effectOf;
  return inner ? zodDefault(inner) : undefined;
}

/** A variable's default, if setting the variable to it gives the same as leaving it unset. */
export function shownDefault(variable: DeclaredVariable): unknown {
  const { name, schema, input } = variable;
  const isZod = schema["~standard"].vendor === "zod";
  const value = isZod ? zodDefault(schema) : (fixedDefault(schema) ?? input.default);
  if (value === undefined || typeof value === "bigint") return undefined;
  const text = typeof value === "string" ? value : JSON.stringify(value);
  const [set, unset] = [{ [name]: text }, {}].map((runtimeEnv) =>
    checkEntries([{ ...variable, group: undefined }], { runtimeEnv, environments: [] }),
  );
  const [given, absent] = [set!.values[name], unset!.values[name]];
  // A transform may give an instance, such as a URL.
  const isSame =
    isEqual(given, absent) || (typeof given === "object" && JSON.stringify(given) === JSON.stringify(absent));
  return set!.issues.length === 0 && isSame ? value : undefined;
}

import { resolve } from "node:path";
import { sourceError } from "@signalconf/core";
import { definitionOf, type EnvDefinition } from "@signalconf/env";
import { readText } from "../files/text-file.ts";
import { runModuleExports } from "../formats/module-file.ts";
import type { ProjectView } from "./inspect.ts";

/** The `createEnv` definition in the view's schema file, or nothing if that holds a config schema. */
export function readDefinition({ root, schema }: ProjectView): EnvDefinition | undefined {
  if (!schema) return;
  const path = resolve(root, schema);
  const text = readText(path, schema);
  if (text === undefined) throw sourceError("usage", schema, "there is no such file");
  let exports: Record<string, unknown>;
  try {
    exports = runModuleExports(text, path, schema) as typeof exports;
  } catch (error) {
    // `createEnv` throws while its variables are unset, and its error holds the definition.
    const held = definitionOf(error) ?? definitionOf((error as Error).cause);
    if (held) return held;
    throw error;
  }
  return [exports.default, exports.env, ...Object.values(exports)].map(definitionOf).find(Boolean);
}

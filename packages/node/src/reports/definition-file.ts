import { resolve } from "node:path";
import { isSchema, sourceError } from "@signalconf/core";
import { definitionOf, type EnvDefinition, heldDefinition } from "@signalconf/env";
import { readText } from "../files/text-file.ts";
import { runModuleExports } from "../formats/module-file.ts";
import type { ProjectView } from "./inspect.ts";

/** The definition that a CommonJS module assigns to `module.exports`. */
function wholeExport(exports: Record<string, unknown>): EnvDefinition | undefined {
  if (exports.__esModule || Object.prototype.toString.call(exports) === "[object Module]") return undefined;
  // A config's schema file has a `server` export too.
  const isConfigSchema =
    isSchema(exports.server) &&
    !["client", "shared", "extends", "clientPrefix"].some((key) => key in exports);
  return heldDefinition(exports) ?? (isConfigSchema ? undefined : definitionOf(exports));
}

/** The `createEnv` definition in the view's schema file, or nothing if that holds a config schema. */
export function readDefinition({ root, schema }: ProjectView): EnvDefinition | undefined {
  if (!schema) return;
  const path = resolve(root, schema);
  const text = readText(path, schema);
  if (text === undefined) throw sourceError("usage", schema, "there is no such file");
  let exports: Record<string, unknown>;
  try {
    exports = Object(runModuleExports(text, path, schema)) as typeof exports;
  } catch (error) {
    // `createEnv` throws while its variables are unset, and its error holds the definition.
    const held = definitionOf(error) ?? definitionOf((error as Error).cause);
    if (held) return held;
    throw error;
  }
  return (
    wholeExport(exports) ??
    [exports.default, exports.env, ...Object.values(exports)].map(definitionOf).find(Boolean)
  );
}

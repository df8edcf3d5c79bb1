import { resolve } from "node:path";
import { isSchema, sourceError } from "@signalconf/core";
import { definitionOf, type EnvDefinition, heldDefinition, LISTENER, type Listener } from "@signalconf/env";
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

/** One definition for all of `definitions`, of which the later wins. */
function combined(definitions: (EnvDefinition | undefined)[]): EnvDefinition | undefined {
  const all = [...new Set(definitions.filter((each) => each !== undefined).reverse())].reverse();
  return all.length > 1 ? { extends: all, clientPrefix: all.at(-1)!.clientPrefix } : all[0];
}

/** The `createEnv` definition in the view's schema file, or nothing if that holds a config schema. */
export function readDefinition({ root, schema }: ProjectView): EnvDefinition | undefined {
  if (!schema) return;
  const path = resolve(root, schema);
  const text = readText(path, schema);
  if (text === undefined) throw sourceError("usage", schema, "there is no such file");
  let exports: Record<string, unknown>;
  const heard: { definition: EnvDefinition; hasIssues: boolean }[] = [];
  const scope = globalThis as { [LISTENER]?: Listener };
  scope[LISTENER] = (definition, hasIssues) => void heard.push({ definition, hasIssues });
  try {
    exports = Object(runModuleExports(text, path, schema)) as typeof exports;
  } catch (error) {
    // `loadEnv` throws while its variables are unset, and its error holds the definition.
    const held = definitionOf(error) ?? definitionOf((error as Error).cause);
    // Code that uses an unset variable may fail in any way.
    if (!held && !heard.some(({ hasIssues }) => hasIssues)) throw error;
    return combined([...heard.map(({ definition }) => definition), held]);
  } finally {
    delete scope[LISTENER];
  }
  const whole = wholeExport(exports);
  if (whole) return whole;
  const values = Object.values(exports);
  const main = [exports.default, exports.env, ...values].map(definitionOf).find(Boolean);
  const results = values.map(heldDefinition);
  // A plain definition may count on the bundler's prefix, which an extended one does not get.
  return results.includes(main) ? combined([...results, main]) : main;
}

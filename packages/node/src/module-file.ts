import { sourceError } from "@signalconf/core";
import type * as Jiti from "jiti";
import { lazy } from "./lazy.ts";
import { syntaxError } from "./text-file.ts";

/** Runs a JavaScript or TypeScript module afresh and gives its default export, or else all its exports. */
export function runModule(text: string, path: string, name: string): unknown {
  const jiti = lazy<typeof Jiti>("jiti").createJiti(path, { moduleCache: false, interopDefault: false });
  try {
    // Node would answer an untranspiled module from its cache.
    const exports = jiti.evalModule(text, { filename: path, forceTranspile: true }) as
      { default?: unknown } | undefined;
    return exports?.default ?? exports;
  } catch (cause) {
    const message = cause instanceof Error ? cause.message : String(cause);
    const at = /^ParseError: ([^]*?)\s*\n\s*.*:(\d+):(\d+)$/.exec(message);
    if (at) throw syntaxError(name, { line: +at[2]!, column: +at[3]! + 1 }, at[1]!);
    throw sourceError("source-failed", name, `the module failed: ${message}`, { cause });
  }
}

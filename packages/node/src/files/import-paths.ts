import { dirname, resolve } from "node:path";

const ENDINGS = ["", ".ts", ".js", ".mts", ".mjs", ".cts", ".cjs", ".json", "/index.ts", "/index.js"];

/** The files that a relative import in the module `from` may mean, the preferred one first. */
export function importedFiles(specifier: string, from: string): string[] {
  const base = resolve(dirname(from), specifier);
  return [...ENDINGS.map((ending) => base + ending), base.replace(/js$/, "ts")];
}

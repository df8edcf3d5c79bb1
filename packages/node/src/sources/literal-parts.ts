import { readText } from "../files/text-file.ts";
import type { FilePart } from "./layer-reader.ts";

const TYPE_IMPORT = /^\s*import\s+type\s[^;"']*["'][^"']*["']/gm;
const WAY_OUT = /\b(process|import|require|global|globalThis|Deno|Bun)\b|\bfrom\s*["']/;

/**
 * Whether no module among `parts` can take a value from outside its own text, other than through its `env` argument.
 * Reads of `process.env` cannot be traced, least of all in an imported package, so a mere mention counts.
 */
export const areSelfContained = (parts: readonly FilePart[]): boolean =>
  parts.every(({ modulePath, name }) => {
    if (!modulePath) return true;
    const text = readText(modulePath, name);
    return text !== undefined && !WAY_OUT.test(text.replace(TYPE_IMPORT, ""));
  });

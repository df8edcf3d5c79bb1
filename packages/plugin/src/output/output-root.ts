import { posix } from "node:path";
import { isFullUrl } from "@signalconf/core";
import { literal } from "../generate/literal.ts";

/** Stands for the way from a chunk to the output folder, which is known only once chunks have names. */
const TO_OUTPUT_ROOT = "__SIGNALCONF_RELATIVE_PATH_FROM_THIS_CHUNK_TO_THE_OUTPUT_ROOT__";

/** Code for the path of the running chunk in the output folder. `fillOutputRoot` completes it. */
export const CHUNK_NAME = "__SIGNALCONF_PATH_OF_THIS_CHUNK_IN_THE_OUTPUT_FOLDER_AS_A_STRING__";

/** Code for the running chunk's URL, in a build that may have several formats. `fillOutputRoot` completes it. */
export const CHUNK_URL = "__SIGNALCONF_URL_OF_THIS_CHUNK_WHETHER_IT_IS_A_MODULE_OR_NOT__";

const CLASSIC_URL = "globalThis.document?.currentScript?.src || location.href";

/** The relative URL of the output folder, from a file in it. */
export const pathToRoot = (fileName: string): string =>
  `${posix.relative(posix.dirname(fileName), ".") || "."}/`;

/** Code for the output folder's URL, given code for the running chunk's. `fillOutputRoot` completes it. */
export const outputRoot = (chunkUrl = "import.meta.url"): string => `new URL(${TO_OUTPUT_ROOT}, ${chunkUrl})`;

export function fillOutputRoot(
  code: string,
  fileName: string,
  format = "es",
): { code: string; map: null } | undefined {
  const fills = Object.entries({
    [TO_OUTPUT_ROOT]: literal(pathToRoot(fileName)),
    [CHUNK_NAME]: literal(fileName),
    [CHUNK_URL]: format === "es" ? "import.meta.url" : CLASSIC_URL,
  }).filter(([mark]) => code.includes(mark));
  if (fills.length === 0) return undefined;
  // At the same length, source maps stay right.
  const filled = fills.reduce(
    (text, [mark, fill]) => text.replaceAll(mark, () => fill.padEnd(mark.length)),
    code,
  );
  return { code: filled, map: null };
}

/** Code for the URL of a public path, unless it is relative. */
export function absoluteBase(publicPath: string): string | undefined {
  const base = literal(publicPath.replace(/\/?$/, "/"));
  if (isFullUrl(publicPath)) return base;
  return publicPath.startsWith("/") ? `new URL(${base}, location.origin)` : undefined;
}

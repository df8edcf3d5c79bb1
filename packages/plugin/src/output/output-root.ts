import { posix } from "node:path";
import { isFullUrl } from "@signalconf/core";
import { literal } from "../generate/literal.ts";

/** Stands for the way from a chunk to the output folder, which is known only once chunks have names. */
const TO_OUTPUT_ROOT = "__SIGNALCONF_RELATIVE_PATH_FROM_THIS_CHUNK_TO_THE_OUTPUT_ROOT__";

/** The relative URL of the output folder, from a file in it. */
export const pathToRoot = (fileName: string): string =>
  `${posix.relative(posix.dirname(fileName), ".") || "."}/`;

/** Code for the output folder's URL, given code for the running chunk's. `fillOutputRoot` completes it. */
export const outputRoot = (chunkUrl = "import.meta.url"): string => `new URL(${TO_OUTPUT_ROOT}, ${chunkUrl})`;

export function fillOutputRoot(code: string, fileName: string): { code: string; map: null } | undefined {
  if (!code.includes(TO_OUTPUT_ROOT)) return undefined;
  // At the same length, source maps stay right.
  const path = literal(pathToRoot(fileName)).padEnd(TO_OUTPUT_ROOT.length);
  return { code: code.replaceAll(TO_OUTPUT_ROOT, path), map: null };
}

/** Code for the URL of a public path, unless it is relative. */
export function absoluteBase(publicPath: string): string | undefined {
  const base = literal(publicPath.replace(/\/?$/, "/"));
  if (isFullUrl(publicPath)) return base;
  return publicPath.startsWith("/") ? `new URL(${base}, location.origin)` : undefined;
}

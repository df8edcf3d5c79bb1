import { posix } from "node:path";
import { isFullUrl } from "@signalconf/core";
import type { Environment, ResolvedConfig } from "vite";
import type { Host, Target } from "./host.ts";
import { literal } from "./literal.ts";

/** Stands for the way from a chunk to the output folder, which is known only once chunks have names. */
const TO_OUTPUT_ROOT = "__SIGNALCONF_RELATIVE_PATH_FROM_THIS_CHUNK_TO_THE_OUTPUT_ROOT__";

export function fillOutputRoot(code: string, fileName: string): { code: string; map: null } | undefined {
  if (!code.includes(TO_OUTPUT_ROOT)) return undefined;
  const path = literal(`${posix.relative(posix.dirname(fileName), ".") || "."}/`);
  // At the same length, source maps stay right.
  return { code: code.replaceAll(TO_OUTPUT_ROOT, path.padEnd(TO_OUTPUT_ROOT.length)), map: null };
}

export const hostOf = (config: ResolvedConfig): Host => ({
  root: config.root,
  mode: config.mode,
  envDir: config.envDir,
  prefixes: [config.envPrefix ?? "VITE_"].flat(),
  publicDir: config.publicDir || undefined,
  basePath: new URL(config.base, "x://x/").pathname.replace(/\/?$/, "/"),
  warn: (message) => config.logger.warn(message),
});

/** Vitest runs code meant for browsers in Node too, unless it is in browser mode. */
export const runsInVitest = (config: ResolvedConfig): boolean =>
  config.plugins.some(({ name }) => /^vitest\b/.test(name)) &&
  !(config as { test?: { browser?: { enabled?: boolean } } }).test?.browser?.enabled;

export function targetOf(config: ResolvedConfig, environment: Environment): Target {
  const { base, publicDir } = config;
  const inProcess = config.command === "serve";
  const outputRoot = `new URL(${TO_OUTPUT_ROOT}, import.meta.url)`;
  if (environment.config.consumer === "server" || runsInVitest(config)) {
    // Vite's guide builds to dist/server beside dist/client, and the latter is the one that browsers see.
    const deployed = `[new URL("../client/", ${outputRoot}), ${outputRoot}, "public"]`;
    return { runs: "server", inProcess, folders: inProcess ? literal([publicDir || "public"]) : deployed };
  }
  return {
    runs: "browser",
    hot: inProcess,
    base: isFullUrl(base)
      ? literal(base)
      : base.startsWith("/")
        ? `new URL(${literal(base)}, location.origin)`
        : outputRoot,
  };
}

import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { isFile } from "@signalconf/node";
import type { Environment, ResolvedConfig } from "vite";
import { literal } from "../generate/literal.ts";
import { withTestValues } from "../generate/test-run.ts";
import type { FrameworkHost } from "../generate/writer.ts";
import { baseOf, type Target } from "../inputs/host.ts";
import { absoluteBase, CHUNK_NAME, CHUNK_URL, outputRoot } from "../output/output-root.ts";
import { hasTopLevelAwait } from "../output/platform.ts";

export const hostOf = (config: ResolvedConfig): FrameworkHost => ({
  root: config.root,
  mode: config.mode,
  envDir: config.envDir,
  prefixes: [config.envPrefix ?? "VITE_"].flat(),
  publicDir: config.publicDir || undefined,
  ...baseOf(config.base),
  definesEnv: true,
  wrapSources: runsInVitest(config) ? withTestValues : undefined,
  warn: (message) => config.logger.warn(message),
});

/** Vitest runs code meant for browsers in Node too, unless it is in browser mode. */
export const runsInVitest = (config: ResolvedConfig): boolean =>
  config.plugins.some(({ name }) => /^vitest\b/.test(name)) &&
  !(config as { test?: { browser?: { enabled?: boolean } } }).test?.browser?.enabled;

export function targetOf(config: ResolvedConfig, environment: Environment): Target {
  const { base, publicDir } = config;
  const inProcess = config.command === "serve";
  if (environment.config.consumer === "server" || runsInVitest(config)) {
    // Vite's guide builds to dist/server beside dist/client, and the latter is the one that browsers see.
    const deployed = `[new URL("../client/", ${outputRoot()}), ${outputRoot()}, "public"]`;
    const folders = inProcess ? literal([publicDir || "public"]) : deployed;
    const { target, rollupOptions } = environment.config.build;
    const awaits =
      !runsInVitest(config) && (inProcess || hasTopLevelAwait(rollupOptions.output ?? {}, target));
    return { runs: "server", inProcess, folders, awaits };
  }
  return {
    runs: "browser",
    hot: inProcess,
    base: absoluteBase(base) ?? outputRoot(config.build.lib && !inProcess ? CHUNK_URL : undefined),
    chunk: inProcess ? undefined : CHUNK_NAME,
  };
}

/** Whether the app in `root` can import a package. Node's own lookup adds global folders, which Vite does not search. */
export function hasPackage(name: string, root = "."): boolean {
  const folders = createRequire(resolve(root, "package.json")).resolve.paths(name) ?? [];
  return folders.some(
    (folder) => resolve(root).startsWith(dirname(folder)) && isFile(join(folder, name, "package.json")),
  );
}

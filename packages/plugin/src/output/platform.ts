import type { Target } from "../inputs/host.ts";

/** Where a bundle runs. A `"neutral"` one finds out when it starts. */
export type Platform = "browser" | "node" | "neutral";

/** The target of a platform. `root` is code for the output folder's URL, and `base` for the public path's. */
export function platformTarget(platform: Platform, root: string, base: string = root): Target {
  const server = { runs: "server", folders: `[${root}, "public"]` } as const;
  if (platform === "node") return server;
  return { runs: "browser", base, orServer: platform === "neutral" ? server : undefined };
}

/** Code for the running chunk's URL. In a classic script it is right only while that script first runs. */
export function chunkUrl(isModule: boolean, platform: Platform = "browser"): string {
  if (isModule) return "import.meta.url";
  const inNode = `process.getBuiltinModule("node:url").pathToFileURL(__filename)`;
  if (platform === "node") return inNode;
  return `globalThis.document?.currentScript?.src || globalThis.location?.href || ${inNode}`;
}

/** `target`, which on a server may use top-level await or not. */
export const withAwait = (target: Target, awaits: boolean): Target =>
  target.runs === "server" ? { ...target, awaits } : target;

export interface Output {
  format?: string;
}

/** Whether a bundle may use top-level await, by its outputs in Rollup's form and the versions that it is compiled for. */
export function hasTopLevelAwait(outputs: Output | Output[], versions?: string | string[] | false): boolean {
  const areModules = [outputs].flat().every(({ format = "es" }) => ["es", "esm", "module"].includes(format));
  // Vite 6 compiles for ES2020 unless it is told otherwise, on servers too.
  const isOld = [versions || []]
    .flat()
    .some((name) => /^(es(6|201\d|202[01])|node(\d|1[0-4]))\b/i.test(name));
  return areModules && !isOld;
}

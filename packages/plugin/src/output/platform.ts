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

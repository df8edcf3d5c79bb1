import { posix } from "node:path";
import { literal } from "../generate/literal.ts";
import type { Target } from "../inputs/host.ts";
import { absoluteBase, pathToRoot } from "../output/output-root.ts";
import { chunkUrl, hasTopLevelAwait, type Platform, platformTarget, withAwait } from "../output/platform.ts";

/** The options of esbuild that we read. */
export interface BuildOptions {
  absWorkingDir?: string;
  platform?: Platform;
  format?: "iife" | "cjs" | "esm";
  target?: string | string[];
  publicPath?: string;
  outdir?: string;
  outfile?: string;
  metafile?: boolean;
  outbase?: string;
  entryPoints?: (string | { out: string })[] | Record<string, string>;
  entryNames?: string;
  chunkNames?: string;
  assetNames?: string;
  define?: Record<string, string>;
  inject?: string[];
}

/** A module that gives the output folder's URL. */
export const ROOT_MODULE = "signalconf-output-root";
/** The name of its export. */
export const ROOT = "signalconfOutputRoot";
/** An empty asset. esbuild writes the way to it from each chunk, which no plugin can otherwise learn. */
export const ANCHOR = "signalconf-anchor.txt";

const FORMATS = { browser: "iife", node: "cjs", neutral: "esm" } as const;

export const formatOf = ({ format, platform = "browser" }: BuildOptions): string =>
  format ?? FORMATS[platform];

function hasSubfolders({
  outdir,
  outbase,
  entryPoints = [],
  entryNames = "",
  chunkNames = "",
}: BuildOptions): boolean {
  const entries = Array.isArray(entryPoints) ? entryPoints : Object.keys(entryPoints).map((out) => ({ out }));
  const paths = entries.filter((entry) => typeof entry === "string");
  const names = entries.map((entry) => (typeof entry === "string" ? "" : entry.out));
  const folders = new Set(paths.map((path) => posix.dirname(posix.normalize(path))));
  const isNested = [entryNames.replace("[dir]/", ""), chunkNames, ...names].some((name) =>
    name.includes("/"),
  );
  return (
    !!outdir && (isNested || !!outbase || folders.size > 1 || [...folders].some((each) => each.includes("*")))
  );
}

/** The code of `ROOT_MODULE`. */
export function rootModule(build: BuildOptions): string {
  const chunk = chunkUrl(formatOf(build) === "esm", build.platform);
  if (build.publicPath || !hasSubfolders(build)) return `export const ${ROOT} = new URL("./", ${chunk});`;
  const up = pathToRoot((build.assetNames ?? "").replace("[dir]/", "") || ANCHOR);
  return `import anchor from "${ANCHOR}";\nexport const ${ROOT} = new URL(${literal(up)}, new URL(anchor, ${chunk}));`;
}

export function targetOf(build: BuildOptions): Target {
  const { platform = "browser", publicPath = "" } = build;
  const awaits = hasTopLevelAwait({ format: formatOf(build) }, build.target);
  return withAwait(platformTarget(platform, ROOT, absoluteBase(publicPath)), awaits);
}

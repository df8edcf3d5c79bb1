import { dirname, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { sourceError } from "@signalconf/core";
import type { Options as SharedOptions } from "@signalconf/node";
import { plainHost } from "../inputs/host.ts";
import { outputRoot } from "../output/output-root.ts";
import { createProject } from "../project/project.ts";
import { rollupHooks } from "./rollup-hooks.ts";

/** Options of the plugin for Rollup. */
export interface Options extends SharedOptions {
  /** Where the bundle runs. By default it finds out when it starts. Only `"node"` may import `~config/server`. */
  platform?: "browser" | "node" | "neutral";
}

interface Resolver {
  resolve: (specifier: string, importer: string | undefined, options: { skipSelf: true }) => Promise<unknown>;
}

const pathOf = (specifier: string): string => fileURLToPath(import.meta.resolve(specifier));
const ownFolder = dirname(pathOf("signalconf")) + sep;

/** The file behind an import of our package, or behind one that our package makes. Frameworks are the app's. */
function ownFile(specifier: string, importer: string | undefined, isNode: boolean): string | undefined {
  if (specifier === "signalconf" && !isNode) return pathOf(specifier).replace(/-node\.js$/, ".js");
  const isFromUs = importer?.startsWith(ownFolder);
  const isOurs =
    /^signalconf(\/|$)/.test(specifier) || (isFromUs && !/^(\.|\0|node:|(react|vue)\b)/.test(specifier));
  return isOurs ? pathOf(specifier) : undefined;
}

/** The signalconf plugin for Rollup. */
export default function signalconf(options: Options = {}): { name: string } {
  const { platform = "neutral", ...shared } = options;
  if (!["browser", "node", "neutral"].includes(platform))
    throw sourceError(
      "usage",
      "the plugin's options",
      `expected platform to be "browser", "node" or "neutral"`,
    );
  const project = createProject(shared, plainHost(process.cwd()));
  const hooks = rollupHooks(
    shared,
    () => project,
    () => platform,
    outputRoot(),
  );
  return Object.assign(hooks, {
    // Rollup alone resolves no packages. A plugin that does is asked first, so that the app has one copy of each.
    async resolveId(this: Resolver, specifier: string, importer: string | undefined) {
      const id = project.resolveId(specifier);
      if (id) return id;
      const file = ownFile(specifier, importer, platform === "node");
      if (!file) return null;
      return (
        (await this.resolve(specifier, importer, { skipSelf: true })) ?? {
          id: file,
          moduleSideEffects: false,
        }
      );
    },
  });
}

export { signalconf as "module.exports" };

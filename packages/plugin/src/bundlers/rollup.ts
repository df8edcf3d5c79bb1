import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { sourceError } from "@signalconf/core";
import { checkSharedOptions, type Options as SharedOptions } from "@signalconf/node";
import type { Instance } from "../factory/instance.ts";
import { createPlugin, type ToolHooks } from "../factory/unplugin.ts";
import { type Host, plainHost } from "../inputs/host.ts";
import { outputRoot } from "../output/output-root.ts";
import { type Platform, platformTarget, withAwait } from "../output/platform.ts";
import { type InputOptions, isForModules, type LoadContext, outputHooks, watch } from "./rollup-hooks.ts";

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

/** Node resolves `signalconf/<sources>/<format>` to its own side. */
function forPlatform(file: string, platform: Platform, warn: Host["warn"]): string {
  const nodeSide = join(ownFolder, "imports", "node") + sep;
  if (!file.startsWith(nodeSide) || platform === "node") return file;
  if (platform === "browser") return join(ownFolder, "imports", "browser", file.slice(nodeSide.length));
  warn(
    `signalconf/<sources>/<format> is bundled for Node: set the plugin's platform to "browser" or "node".`,
  );
  return file;
}

function hooks(instance: Instance<LoadContext>, platform: Platform): ToolHooks {
  let awaits = false;
  const { host } = instance.open({
    host: plainHost(process.cwd()),
    target: () => withAwait(platformTarget(platform, outputRoot()), awaits),
    watch,
  });
  return {
    rollup: {
      ...outputHooks(instance.project, () => platform),
      options(input: InputOptions) {
        awaits = isForModules(input);
      },
      // Rollup alone resolves no packages. A plugin that does is asked first, so that the app has one copy of each.
      resolveId: {
        // That plugin would also find the module that `builtFile` replaces.
        order: "pre",
        async handler(this: Resolver, specifier: string, importer: string | undefined) {
          const id = instance.resolveId(specifier);
          if (id) return id;
          const file = ownFile(specifier, importer, platform === "node");
          if (!file) return null;
          const resolved = await this.resolve(specifier, importer, { skipSelf: true });
          return resolved ?? { id: forPlatform(file, platform, host.warn), moduleSideEffects: false };
        },
      },
    },
  };
}

/** The signalconf plugin for Rollup. */
export default function signalconf(options: Options = {}): { name: string } {
  const { platform = "neutral", ...shared } = options;
  checkSharedOptions<Options>(shared, "the plugin's options", { platform: true });
  if (!["browser", "node", "neutral"].includes(platform))
    throw sourceError(
      "usage",
      "the plugin's options",
      `expected platform to be "browser", "node" or "neutral"`,
    );
  return createPlugin("rollup", {
    options: shared,
    hooks: (instance: Instance<LoadContext>) => hooks(instance, platform),
  });
}

export { signalconf as "module.exports" };

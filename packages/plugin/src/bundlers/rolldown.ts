import { resolve } from "node:path";
import type { Options } from "@signalconf/node";
import type { Instance } from "../factory/instance.ts";
import { createPlugin, type ToolHooks } from "../factory/unplugin.ts";
import { plainHost } from "../inputs/host.ts";
import { outputRoot } from "../output/output-root.ts";
import { chunkUrl, type Platform, platformTarget, withAwait } from "../output/platform.ts";
import { type InputOptions, isForModules, type LoadContext, outputHooks, watch } from "./rollup-hooks.ts";

export type { Options };

const CHUNK_URL = "__SIGNALCONF_CHUNK_URL__";

function hooks(instance: Instance<LoadContext>): ToolHooks {
  let awaits = false;
  let platform: Platform;
  let isModule: boolean;
  return {
    rolldown: {
      ...outputHooks(instance.project, () => platform),
      options(input: InputOptions) {
        awaits = isForModules(input);
      },
      // The first hook that is told the folder and the platform.
      buildStart(input: { cwd?: string; platform: Platform }) {
        platform = input.platform;
        instance.open({
          host: plainHost(resolve(input.cwd ?? ".")),
          target: () => withAwait(platformTarget(platform, outputRoot(CHUNK_URL)), awaits),
          watch,
        });
        instance.start();
      },
      renderStart(output: { format: string }) {
        isModule = output.format === "es";
      },
      // Rolldown leaves `import.meta.url` undefined in a classic script.
      intro({ moduleIds }: { moduleIds: string[] }) {
        const hasConfig = moduleIds.some(instance.project().requestOf);
        return hasConfig ? `var ${CHUNK_URL} = ${chunkUrl(isModule, platform)};` : "";
      },
    },
  };
}

/** The signalconf plugin for Rolldown. */
export default function signalconf(options: Options = {}): { name: string } {
  return createPlugin("rolldown", { options, hooks });
}

export { signalconf as "module.exports" };

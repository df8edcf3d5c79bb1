/* eslint-disable @typescript-eslint/require-await -- Farm aborts without our message when a hook throws instead of rejecting. */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { isFile, type Options } from "@signalconf/node";
import { buildModule } from "../project/build-module.ts";
import { finishClientBuild } from "../output/client-output.ts";
import { basePathOf, type Host, plainHost, type Target } from "../inputs/host.ts";
import { literal } from "../generate/literal.ts";
import { writeManifest } from "../output/manifest.ts";
import { importPattern } from "../generate/module-id.ts";
import { absoluteBase } from "../output/output-root.ts";
import { withPreloads } from "../output/preload.ts";
import { aliases, createProject, type Project } from "../project/project.ts";

export type { Options };

/** The part of Farm's resolved configuration that we use. */
interface Config {
  root: string;
  envDir?: string;
  envMode?: string;
  envPrefix?: string | string[];
  publicDir?: string;
  env: Record<string, string>;
  compilation: {
    presetEnv?: boolean | { exclude?: string[] };
    output: { path: string; publicPath: string; targetEnv: string };
  };
}

const hostOf = ({ root, env, envDir, envMode, envPrefix, publicDir, compilation }: Config): Host => ({
  ...plainHost(root, envMode ?? env.mode),
  envDir: resolve(root, envDir ?? "."),
  prefixes: [envPrefix ?? ["FARM_", "VITE_"]].flat(),
  publicDir: resolve(root, publicDir ?? "public"),
  basePath: basePathOf(compilation.output.publicPath),
});

function targetOf({ compilation: { output } }: Config): Target {
  // Farm gives a module no URL of its chunk, and with a relative public path its pages lie in the output folder.
  return output.targetEnv.includes("node")
    ? { runs: "server", folders: `["public"]` }
    : {
        runs: "browser",
        base: absoluteBase(output.publicPath) ?? `new URL(${literal(output.publicPath)}, document.baseURI)`,
      };
}

/** Farm would import core-js into generated code, which the app may not have. It leaves packages alone likewise. */
function skipPolyfills({ compilation }: Config): void {
  if (!compilation.presetEnv) return;
  const given = compilation.presetEnv === true ? {} : compilation.presetEnv;
  compilation.presetEnv = {
    ...given,
    exclude: [...(given.exclude ?? ["node_modules/"]), "signalconf-virtual"],
  };
}

// Not through unplugin, whose adapter rewrites `\0` and paths inside the code that it loads.
function createPlugin(options: Options): object {
  let config: Config;
  let project: Project;
  const sources: string[] = [];
  const loaded = new Set<string>();
  return {
    configResolved(resolved: Config) {
      config = resolved;
      project = createProject(options, hostOf(config));
      skipPolyfills(config);
      sources.push(importPattern(project.importPath));
      project.writeTypes();
    },
    resolve: {
      filters: { sources, importers: [".*"] },
      async executor({ source }: { source: string }) {
        const id = project.resolveId(source.replaceAll("\\", "/"));
        return id ? { resolvedPath: join(config.root, id), sideEffects: true } : null;
      },
    },
    load: {
      filters: { resolvedPaths: ["signalconf-virtual"] },
      async executor(
        { resolvedPath }: { resolvedPath: string },
        context: { addWatchFile: (by: string, file: string) => void },
      ) {
        const request = project.requestOf(resolvedPath.replaceAll("\\", "/"));
        if (!request) return null;
        loaded.add(resolvedPath.replaceAll("\\", "/"));
        for (const file of project.files(request.search).filter(isFile))
          context.addWatchFile(resolvedPath, file);
        return { content: buildModule(project, request, targetOf(config)), moduleType: "js" };
      },
    },
    updateModules: {
      executor() {
        project.forget();
        project.writeTypes();
      },
    },
    finalizeResources: {
      async executor({ resourcesMap }: { resourcesMap: Record<string, { bytes: number[] }> }) {
        if (targetOf(config).runs === "browser")
          finishClientBuild(project, {
            folder: resolve(config.root, config.compilation.output.path),
            files: Object.entries(resourcesMap).map(([name, { bytes }]) => [name, () => Buffer.from(bytes)]),
          });
        return resourcesMap;
      },
    },
    writeResources: {
      executor() {
        const folder = resolve(config.root, config.compilation.output.path);
        if (targetOf(config).runs === "browser" && existsSync(folder)) writeManifest(project, folder);
      },
    },
    transformHtml: {
      // After Farm has written the page, which also rules out a raised priority for the plugin.
      order: 2,
      async executor({ htmlResource }: { htmlResource: { bytes: number[] } }) {
        const html = Buffer.from(htmlResource.bytes).toString();
        const page = withPreloads(project, loaded, config.compilation.output.publicPath, html);
        return { ...htmlResource, bytes: [...Buffer.from(page)] };
      },
    },
  };
}

/** The signalconf plugin for Farm. */
export default function signalconf(options: Options = {}): { name: string } {
  if (options.importPath) aliases.add(options.importPath);
  return { name: "signalconf", ...createPlugin(options) };
}

export { signalconf as "module.exports" };

/* eslint-disable @typescript-eslint/require-await -- Farm aborts without our message when a hook throws instead of rejecting. */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { isError } from "@signalconf/core";
import { isFile, type Options } from "@signalconf/node";
import type { Instance } from "../factory/instance.ts";
import { createPlugin, type ToolHooks } from "../factory/unplugin.ts";
import { literal } from "../generate/literal.ts";
import { FILE_IMPORT, FILE_SEARCH, importPattern } from "../generate/module-id.ts";
import { baseOf, type Host, plainHost, type Target } from "../inputs/host.ts";
import { finishClientBuild } from "../output/finish-build.ts";
import { fitsHashedTemplate } from "../output/hashed-name.ts";
import { writeManifest } from "../output/manifest.ts";
import { absoluteBase } from "../output/output-root.ts";
import { hasTopLevelAwait } from "../output/platform.ts";
import { withPreloads } from "../output/preload.ts";
import type { Project } from "../project/project.ts";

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
    persistentCache?: boolean | { envs?: Record<string, string> };
    output: {
      path: string;
      publicPath: string;
      targetEnv: string;
      format?: string;
      filename?: string;
      assetsFilename?: string;
    };
  };
}

interface Resource {
  bytes: number[];
  resourceType: string;
  /** True for what is inlined in a page, and never written. */
  emitted: boolean;
  origin: { type: string };
  info?: { data?: { isEntry?: boolean } };
}

/** Makes the module that is being loaded depend on a file. */
type AddWatchFile = (file: string) => void;

const VIRTUAL = "signalconf-virtual";

/** Where Farm finds `FILE_IMPORT` by itself, before it asks a plugin. */
const FILE_MODULE = /signalconf[\\/]dist[\\/]imports-file\.js$/;

const withSlashes = (path: string): string => path.replaceAll("\\", "/");

const hostOf = ({ root, env, envDir, envMode, envPrefix, publicDir, compilation }: Config): Host => ({
  ...plainHost(root, envMode ?? env.mode),
  envDir: resolve(root, envDir ?? "."),
  prefixes: [envPrefix ?? ["FARM_", "VITE_"]].flat(),
  publicDir: resolve(root, publicDir ?? "public"),
  ...baseOf(compilation.output.publicPath),
});

function targetOf({ compilation: { output } }: Config): Target {
  // Farm gives a module no URL of its chunk, and with a relative public path its pages lie in the output folder.
  return output.targetEnv.includes("node")
    ? {
        runs: "server",
        folders: `["public"]`,
        awaits: output.targetEnv !== "node-legacy" && hasTopLevelAwait(output),
      }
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
    exclude: [...(given.exclude ?? ["node_modules/"]), VIRTUAL],
  };
}

/** Farm's cache never loads again what a package imports, so it must end when the values of `builtFile` change. */
function keyCacheByFile({ compilation: { persistentCache } }: Config, project: Project): void {
  if (typeof persistentCache !== "object") return;
  try {
    const digest = createHash("sha256")
      .update(JSON.stringify(project.read(FILE_SEARCH).inputs))
      .digest("hex");
    persistentCache.envs = { ...persistentCache.envs, [`signalconf ${project.importPath}`]: digest };
  } catch (error) {
    // It is reported where it is imported.
    if (!isError(error)) throw error;
  }
}

/** Farm adds its runtime to an entry after it has named it. */
function isHashed(
  name: string,
  { resourceType, emitted, origin, info }: Resource,
  { compilation }: Config,
): boolean {
  const { filename = "", assetsFilename = "" } = compilation.output;
  if (emitted || info?.data?.isEntry || /\.(html|map)$/.test(name)) return false;
  const isChunk = origin.type === "ResourcePot" && ["js", "css"].includes(resourceType);
  return fitsHashedTemplate(name, isChunk ? filename : assetsFilename, "[\\da-f]{8}(-[\\da-f]+)?");
}

function hooks(instance: Instance<AddWatchFile>, filters: string[]): ToolHooks {
  const { project, loaded } = instance;
  let config: Config;
  let hashed: string[] = [];
  return {
    // Farm takes every id for a path.
    resolveId(source) {
      const id = instance.resolveId(withSlashes(source));
      return id && join(config.root, id);
    },
    // Farm starts no new build for an edit.
    watchChange: instance.start,
    // unplugin's swaps the two arguments of Farm's `addWatchFile`, so that no edit would be seen.
    load: undefined,
    farm: {
      configResolved(resolved: Config) {
        config = resolved;
        const { importPath } = instance.open({
          host: hostOf(config),
          target: () => targetOf(config),
          watch: (files, addWatchFile) => files.filter(isFile).forEach(addWatchFile),
        });
        skipPolyfills(config);
        keyCacheByFile(config, project());
        filters.push(importPattern(importPath));
      },
      load: {
        filters: { resolvedPaths: [VIRTUAL, FILE_MODULE.source] },
        async executor(
          { resolvedPath }: { resolvedPath: string },
          context: { addWatchFile: (by: string, file: string) => void },
        ) {
          if (FILE_MODULE.test(resolvedPath))
            return {
              content: `export { default } from ${literal(instance.resolveId(FILE_IMPORT))};`,
              moduleType: "js",
            };
          const content = instance.load(withSlashes(resolvedPath), (file) =>
            context.addWatchFile(resolvedPath, file),
          );
          return content === undefined ? null : { content, moduleType: "js" };
        },
      },
      finalizeResources: {
        async executor({ resourcesMap }: { resourcesMap: Record<string, Resource> }) {
          hashed = Object.keys(resourcesMap).filter((name) => isHashed(name, resourcesMap[name]!, config));
          if (targetOf(config).runs === "browser")
            finishClientBuild(project(), {
              folder: resolve(config.root, config.compilation.output.path),
              files: Object.entries(resourcesMap).map(([name, { bytes }]) => [
                name,
                () => Buffer.from(bytes),
              ]),
            });
          return resourcesMap;
        },
      },
      writeResources: {
        executor() {
          const folder = resolve(config.root, config.compilation.output.path);
          if (targetOf(config).runs === "browser" && existsSync(folder))
            writeManifest(project(), { folder, hashed });
        },
      },
      transformHtml: {
        // After Farm has written the page, which also rules out a raised priority for the plugin.
        order: 2,
        async executor({ htmlResource }: { htmlResource: { bytes: number[] } }) {
          const html = Buffer.from(htmlResource.bytes).toString();
          const page = withPreloads(project(), loaded, config.compilation.output.publicPath, html);
          return { ...htmlResource, bytes: [...Buffer.from(page)] };
        },
      },
    },
  };
}

/** The signalconf plugin for Farm. */
export default function signalconf(options: Options = {}): { name: string } {
  const filters = [VIRTUAL];
  return createPlugin("farm", {
    options,
    filters,
    hooks: (instance: Instance<AddWatchFile>) => hooks(instance, filters),
  });
}

export { signalconf as "module.exports" };

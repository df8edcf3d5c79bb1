import { join, relative } from "node:path";
import { isFile, type Options } from "@signalconf/node";
import { createPlugin, type ToolHooks } from "../factory/unplugin.ts";
import { literal } from "../generate/literal.ts";
import type { Host, Target } from "../inputs/host.ts";
import { environmentHost, type OriginalConfig } from "./rsbuild-env.ts";
import { type Framework, webpackPlugin } from "./webpack-plugin.ts";

export type { Options };

/** One of the builds of an Rsbuild project. */
interface Environment {
  distPath: string;
  config: {
    output: { target: string };
    server: { publicDir: { name: string; copyOnBuild: boolean | "auto" }[] };
  };
}

/** The part of Rsbuild's plugin API that we use. */
interface Api {
  context: { rootPath: string; action?: string };
  logger: { warn: (message: string) => void };
  getRsbuildConfig: (type: "original") => OriginalConfig;
  modifyRspackConfig: (
    modify: (
      config: { plugins: unknown[] },
      build: { environment: Environment; environments: Record<string, Environment> },
    ) => void,
  ) => void;
}

/** Of several public folders, the one that holds the document. */
function publicDirOf({ config }: Environment): string | undefined {
  const folders = config.server.publicDir.map(({ name }) => name);
  return folders.find((folder) => isFile(join(folder, "config.json"))) ?? folders.at(0);
}

function serverTarget(server: Environment, all: Environment[], isDev: boolean): Target {
  if (isDev) return { runs: "server", inProcess: true, folders: literal([publicDirOf(server) ?? "public"]) };
  // The document that browsers see comes first.
  const outputs = [...all.filter(({ config }) => config.output.target === "web"), server];
  const paths = outputs.map(({ distPath }) => relative(server.distPath, distPath).replaceAll("\\", "/"));
  const urls = [...new Set(paths)].map(
    (path) => `new URL(${literal(`${path || "."}/`)}, __webpack_base_uri__)`,
  );
  return { runs: "server", folders: `[${urls.join(", ")}, "public"]` };
}

function frameworkOf(
  api: Api,
  shared: Partial<Host>,
  environment: Environment,
  all: Environment[],
): Framework {
  const { output, server } = environment.config;
  const isDev = api.context.action === "dev";
  const copied = isDev ? [] : server.publicDir.filter(({ copyOnBuild }) => copyOnBuild !== false);
  return {
    host: {
      ...shared,
      // Rsbuild chooses .env files by NODE_ENV, whatever its `mode` option says.
      mode: shared.mode ?? (process.env.NODE_ENV || "production"),
      prefixes: ["PUBLIC_"],
      publicDir: publicDirOf(environment),
      warn: (message) => api.logger.warn(message),
    },
    target: output.target === "node" ? serverTarget(environment, all, isDev) : undefined,
    copiedFolders: copied.map(({ name }) => name),
  };
}

// unplugin would share these three hooks among all environments, which differ in target, public folder and base.
// So each environment gets the factory's plugin for Rspack.
const hooks = (options: Options): ToolHooks => ({
  buildStart: undefined,
  resolveId: undefined,
  load: undefined,
  rsbuild: {
    setup(api: Api) {
      const shared = environmentHost(api.context.rootPath, api.getRsbuildConfig("original"));
      api.modifyRspackConfig((config, { environment, environments }) => {
        const framework = frameworkOf(api, shared, environment, Object.values(environments));
        config.plugins.push(webpackPlugin(options, framework));
      });
    },
  },
});

/** The signalconf plugin for Rsbuild. */
export default function signalconf(options: Options = {}): { name: string; setup: (api: object) => void } {
  return createPlugin("rsbuild", { options, hooks: () => hooks(options) });
}

export { signalconf as "module.exports" };

import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { isError } from "@signalconf/core";
import type { Options } from "@signalconf/node";
import type { Instance } from "../factory/instance.ts";
import { createPlugin, NAME, reserveAlias, type ToolHooks } from "../factory/unplugin.ts";
import { importPattern, type Request } from "../generate/module-id.ts";
import { baseOf, type Host, plainHost, type Target } from "../inputs/host.ts";
import { finishClientBuild } from "../output/finish-build.ts";
import { buildModule } from "../project/build-module.ts";
import type { Project } from "../project/project.ts";
import { type BuildResult, resultOutput } from "./esbuild-output.ts";
import {
  ANCHOR,
  type BuildOptions,
  formatOf,
  ROOT,
  ROOT_MODULE,
  rootModule,
  targetOf,
} from "./esbuild-target.ts";

export type { Options };

type On = (
  filter: { filter: RegExp; namespace?: string },
  answer: (module: { path: string }) => unknown,
) => void;

interface Build {
  initialOptions: BuildOptions;
  onEnd: (listener: (result: BuildResult) => unknown) => void;
  onResolve: On;
  onLoad: On;
}

interface Plugin {
  setup: (build: object) => Promise<void>;
}

/** The files that a module depends on, which esbuild takes along with its code. */
type WatchFiles = string[];

/** unplugin puts what `resolveId` answers in the namespace of the plugin's name. */
const namespace = NAME;

function hostOf({ absWorkingDir = process.cwd(), define, publicPath = "/" }: BuildOptions): Host {
  const mode = define?.["process.env.NODE_ENV"]?.match(/^["'](.+)["']$/)?.[1];
  return { ...plainHost(absWorkingDir, mode), ...baseOf(publicPath) };
}

function generate(project: Project, request: Request, target: Target): string {
  const code = buildModule(project, request, target);
  return code.includes(ROOT) ? `import { ${ROOT} } from "${ROOT_MODULE}";\n${code}` : code;
}

/** A `ConfigError` as the result of a hook. Any other error is thrown on. */
function failure(error: unknown): { errors: object[] } {
  if (!isError(error)) throw error;
  return { errors: [{ text: error.message, detail: error }] };
}

function serveOutputRoot({ initialOptions, onResolve, onLoad }: Build, target: Target): void {
  // A classic script knows its own URL only while it first runs, which is before any dynamic import.
  if (formatOf(initialOptions) === "iife" && JSON.stringify(target).includes(ROOT))
    initialOptions.inject = [...new Set([...(initialOptions.inject ?? []), ROOT_MODULE])];
  const filter = new RegExp(`^(${ROOT_MODULE}|${ANCHOR})$`);
  onResolve({ filter }, ({ path }) => ({ path, namespace }));
  onLoad({ filter, namespace }, ({ path }) =>
    path === ANCHOR ? { contents: "", loader: "file" } : { contents: rootModule(initialOptions) },
  );
}

function serveModules({ onLoad }: Build, instance: Instance<WatchFiles>): void {
  // From here our package finds itself, under any install layout.
  const resolveDir = dirname(fileURLToPath(import.meta.url));
  onLoad({ filter: /^signalconf-virtual\//, namespace }, ({ path }) => {
    const watchFiles: WatchFiles = [];
    try {
      const contents = instance.load(path, watchFiles);
      return contents === undefined ? undefined : { contents, resolveDir, watchFiles };
    } catch (error) {
      return { ...failure(error), watchFiles };
    }
  });
}

function checkOutput({ initialOptions, onEnd }: Build, project: Project): void {
  // Nothing else tells a plugin which files were written.
  initialOptions.metafile = true;
  onEnd((result) => {
    if (result.errors.length > 0) return undefined;
    try {
      finishClientBuild(project, resultOutput(project.host.root, initialOptions, result));
    } catch (error) {
      return failure(error);
    }
  });
}

function hooks(instance: Instance<WatchFiles>, options: BuildOptions): ToolHooks {
  const target = targetOf(options);
  const project = instance.open({
    host: hostOf(options),
    target: () => target,
    watch: (files, watchFiles) => watchFiles.push(...files),
    generate,
  });
  return {
    // unplugin's drops the watched files of a module that throws, and resolves its imports from the working directory.
    load: undefined,
    esbuild: {
      onResolveFilter: new RegExp(importPattern(project.importPath)),
      setup(build: Build) {
        serveOutputRoot(build, target);
        serveModules(build, instance);
        if (target.runs === "browser") checkOutput(build, project);
      },
    },
  };
}

/** The signalconf plugin for esbuild. */
export default function signalconf(options: Options = {}): { name: string; setup: (build: object) => void } {
  reserveAlias(options);
  // unplugin runs the factory once for a plugin, but one plugin may serve builds for several platforms at a time.
  function setup(build: object): Promise<void> {
    const { initialOptions } = build as Build;
    const plugin = createPlugin<Plugin, WatchFiles>("esbuild", {
      options,
      hooks: (instance) => hooks(instance, initialOptions),
    });
    return plugin.setup(build);
  }
  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- esbuild awaits it.
  return { name: NAME, setup };
}

export { signalconf as "module.exports" };

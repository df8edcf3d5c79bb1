import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { isError } from "@signalconf/core";
import type { Options } from "@signalconf/node";
import { buildModule } from "../project/build-module.ts";
import { finishClientBuild } from "../output/client-output.ts";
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
import { basePathOf, plainHost } from "../inputs/host.ts";
import { importPattern } from "../generate/module-id.ts";
import { aliases, createProject } from "../project/project.ts";

export type { Options };

type On = (
  filter: { filter: RegExp; namespace?: string },
  answer: (module: { path: string }) => unknown,
) => void;

interface Build {
  initialOptions: BuildOptions;
  onStart: (listener: () => void) => void;
  onEnd: (listener: (result: BuildResult) => unknown) => void;
  onResolve: On;
  onLoad: On;
}

const namespace = "signalconf";

function serveOutputRoot({ initialOptions, onResolve, onLoad }: Build): void {
  const filter = new RegExp(`^(${ROOT_MODULE}|${ANCHOR})$`);
  onResolve({ filter }, ({ path }) => ({ path, namespace }));
  onLoad({ filter, namespace }, ({ path }) =>
    path === ANCHOR ? { contents: "", loader: "file" } : { contents: rootModule(initialOptions) },
  );
}

// Not through unplugin, which drops the watched files of a module that fails: a broken file would end watch mode.
function setup(build: Build, options: Options): void {
  const { initialOptions } = build;
  const { absWorkingDir = process.cwd(), define, publicPath = "/" } = initialOptions;
  const mode = define?.["process.env.NODE_ENV"]?.match(/^["'](.+)["']$/)?.[1];
  const project = createProject(options, {
    ...plainHost(absWorkingDir, mode),
    basePath: basePathOf(publicPath),
  });
  const target = targetOf(initialOptions);
  // A classic script knows its own URL only while it first runs, which is before any dynamic import.
  if (formatOf(initialOptions) === "iife" && JSON.stringify(target).includes(ROOT))
    initialOptions.inject = [...new Set([...(initialOptions.inject ?? []), ROOT_MODULE])];
  serveOutputRoot(build);

  build.onStart(() => {
    project.forget();
    project.writeTypes();
  });
  if (target.runs === "browser") {
    // Nothing else tells a plugin which files were written.
    initialOptions.metafile = true;
    build.onEnd((result) => {
      try {
        if (!result.errors[0])
          finishClientBuild(project, resultOutput(absWorkingDir, initialOptions, result));
      } catch (error) {
        if (!isError(error)) throw error;
        return { errors: [{ text: error.message, detail: error }] };
      }
    });
  }
  build.onResolve({ filter: new RegExp(importPattern(project.importPath)) }, ({ path }) => {
    const id = project.resolveId(path);
    return id && { path: id, namespace };
  });
  build.onLoad({ filter: /^signalconf-virtual\//, namespace }, ({ path }) => {
    const request = project.requestOf(path);
    if (!request) return undefined;
    let watchFiles: string[] = [];
    try {
      watchFiles = project.files(request.search);
      const code = buildModule(project, request, target);
      const head = code.includes(ROOT) ? `import { ${ROOT} } from "${ROOT_MODULE}";\n` : "";
      // From here our package finds itself, under any install layout.
      return { contents: head + code, resolveDir: dirname(fileURLToPath(import.meta.url)), watchFiles };
    } catch (error) {
      if (!isError(error)) throw error;
      return { errors: [{ text: error.message, detail: error }], watchFiles };
    }
  });
}

/** The signalconf plugin for esbuild. */
export default function signalconf(options: Options = {}): { name: string; setup: (build: object) => void } {
  if (options.importPath) aliases.add(options.importPath);
  return { name: "signalconf", setup: (build) => setup(build as Build, options) };
}

export { signalconf as "module.exports" };

import { sourceError } from "@signalconf/core";
import { isFile, type Options } from "@signalconf/node";
import type { Environment, Plugin, ResolvedConfig } from "vite";
import { watchable } from "../bundlers/missing-files.ts";
import { buildModule } from "../project/build-module.ts";
import { finishClientBuild } from "../output/client-output.ts";
import { type LoadContext, sharedHooks } from "../bundlers/hooks.ts";
import type { Host, Target } from "../inputs/host.ts";
import { writeManifest } from "../output/manifest.ts";
import { importPattern, type Request } from "../generate/module-id.ts";
import { fillOutputRoot } from "../output/output-root.ts";
import { createProject, type Project } from "../project/project.ts";
import { bundleOutput, outputFolder } from "../bundlers/rollup-output.ts";
import { type DevServer, serveEdits } from "./dev-server.ts";
import { envOption } from "./env-option.ts";
import { guardServerFiles } from "./guard.ts";
import { preloadTags } from "./html.ts";
import { checkPublicCopies, cleanCopies } from "./output.ts";
import { hasPackage, hostOf, runsInVitest, targetOf } from "./target.ts";

/** What a framework that drives Vite knows better than Vite's options do. */
interface Framework {
  host?: Partial<Host>;
  targets?: (detected: Target) => Target;
}

export function vitePlugin(options: Options, framework: Framework = {}): Plugin {
  let config: ResolvedConfig;
  let project: Project;
  let dev: DevServer | undefined;
  const env = envOption(options);
  const searches = new Set([""]);
  const hooks = sharedHooks(options, () => project, load);
  // With a filter, a build does not call into JavaScript for every import of the app. The alias is known only later.
  const imports = { id: /./ };

  function load(request: Request, context: LoadContext): string {
    const detected = targetOf(config, (context as unknown as { environment: Environment }).environment);
    const target = (!runsInVitest(config) && framework.targets?.(detected)) || detected;
    if (dev) return project.generate(request, target, dev.read(request.search));

    // Under Vitest a watched file counts as an import, so it must exist.
    const files = project.files(request.search);
    // A framework may load a module before the dev server has started, and watching would turn each edit into a reload.
    if (config.command === "build" || runsInVitest(config))
      for (const file of config.build.watch ? watchable(files) : files.filter(isFile))
        context.addWatchFile(file);
    searches.add(request.search);
    const code = buildModule(project, request, target);
    if (
      config.isWorker &&
      config.worker.format !== "es" &&
      request.name === "awaited" &&
      code.includes("await ")
    )
      throw sourceError(
        "usage",
        project.importPath,
        `a worker has top-level await only with Vite's worker.format "es": set that, or import ${project.importPath}/promise`,
      );
    return code;
  }

  return {
    ...hooks,
    resolveId: { filter: imports, handler: hooks.resolveId },
    enforce: "pre",
    api: { project: () => project },
    config: (user, command) => ({
      ...env.config(user, command),
      // Vite's scanner cannot see into generated modules, and would reload the page on finding their imports.
      optimizeDeps: {
        exclude: ["signalconf"],
        // React is CommonJS, and an app with JSX need not import it itself.
        include: ["signalconf > @preact/signals-core", ...(hasPackage("react", user.root) ? ["react"] : [])],
      },
      // Workers are built apart, with plugins of their own.
      worker: { plugins: () => [vitePlugin(options, framework)] },
    }),
    configResolved(resolved) {
      config = resolved;
      env.configResolved(config);
      project = createProject(options, {
        ...hostOf(config),
        cleansDocument: !framework.host?.servesDocument,
        ...framework.host,
      });
      imports.id = new RegExp(importPattern(project.importPath));
      if (project.optionsFile) config.configFileDependencies.push(project.optionsFile);
      // Vite turns each variable into a `define`, and fails the build on a name such as VITE_sizes.2.
      for (const name of Object.keys(config.env))
        if (!/^[\w$]+(\.[A-Za-z_$][\w$]*)*$/.test(name)) delete config.env[name];
    },
    configureServer: {
      // Another plugin's middleware may stand in for the document, and comes first.
      order: "post",
      handler(server) {
        if (runsInVitest(config)) return;
        guardServerFiles(server, project);
        dev = serveEdits(server, project);
      },
    },
    watchChange: () => project.forget(),
    generateBundle: {
      order: "post",
      handler(output, bundle) {
        // A worker's files end up in the bundle of its page.
        if (this.environment.config.consumer === "client" && !config.isWorker)
          finishClientBuild(project, bundleOutput(config.root, output, bundle));
      },
    },
    writeBundle({ dir = config.build.outDir }) {
      cleanCopies(project, searches, dir);
      checkPublicCopies(project, this.environment, dir);
      if (this.environment.config.consumer === "client" && !config.isWorker && !config.build.lib)
        writeManifest(project, outputFolder(config.root, { dir }));
    },
    renderChunk: (code, chunk) => fillOutputRoot(code, chunk.fileName),
    transformIndexHtml: {
      order: "post",
      handler: (html, page) => preloadTags(project, config.base, html, page),
    },
  };
}

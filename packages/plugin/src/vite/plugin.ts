import { sourceError } from "@signalconf/core";
import { isFile, type Options } from "@signalconf/node";
import type { Environment, Plugin, ResolvedConfig } from "vite";
import { watchable } from "../bundlers/missing-files.ts";
import { bundleOutput } from "../bundlers/rollup-output.ts";
import type { Instance } from "../factory/instance.ts";
import { createPlugin } from "../factory/unplugin.ts";
import type { Request } from "../generate/module-id.ts";
import type { Target } from "../inputs/host.ts";
import { checkCopies, finishClientBuild } from "../output/finish-build.ts";
import { writeManifest } from "../output/manifest.ts";
import { fillOutputRoot } from "../output/output-root.ts";
import { buildModule } from "../project/build-module.ts";
import type { Project } from "../project/project.ts";
import { type DevServer, serveEdits } from "../dev/dev-server.ts";
import { envOption } from "./env-option.ts";
import type { Framework } from "./framework.ts";
import { guardServerFiles } from "../dev/guard.ts";
import { preloadTags } from "./html.ts";
import { cleanCopies } from "./output.ts";
import { packageHooks } from "./packages.ts";
import { reactRouter } from "./react-router.ts";
import { serverEnvAlias, withServerEnv } from "./server-env.ts";
import { svelteKit } from "./sveltekit.ts";
import { hasPackage, hostOf, runsInVitest, targetOf } from "./target.ts";

/** The part of a Vite plugin's context that we use. */
interface LoadContext {
  addWatchFile: (file: string) => void;
  environment: Environment;
}

function refuseAwaitInWorker(config: ResolvedConfig, { importPath, name }: Request, code: string): void {
  if (config.isWorker && config.worker.format !== "es" && name === "awaited" && code.includes("await "))
    throw sourceError(
      "usage",
      importPath,
      `a worker has top-level await only with Vite's worker.format "es": set that, or import ${importPath}/promise`,
    );
}

function viteHooks(instance: Instance<LoadContext>, options: Options, given?: Framework): Partial<Plugin> {
  let framework: Framework;
  let hasBuiltServer = false;
  let config: ResolvedConfig;
  let project: Project;
  let dev: DevServer | undefined;
  const env = envOption(options, given?.host?.root);
  const packages = packageHooks(options, given?.host?.root);
  const searches = new Set([""]);

  function target({ environment }: LoadContext): Target {
    const detected = targetOf(config, environment);
    return framework.targets && !runsInVitest(config) ? framework.targets(detected) : detected;
  }

  function watch(files: string[], context: LoadContext): void {
    // The dev server pushes edits, and watching would turn each into a reload.
    if (config.command === "serve" && !runsInVitest(config)) return;
    // Under Vitest a watched file counts as an import, so it must exist.
    for (const file of config.build.watch ? watchable(files) : files.filter(isFile))
      context.addWatchFile(file);
  }

  function generate(project: Project, request: Request, target: Target): string {
    if (dev) return project.generate(request, target, dev.read(request.search));
    searches.add(request.search);
    const code = buildModule(project, request, target);
    refuseAwaitInWorker(config, request, code);
    return code;
  }

  function onBuilt(): void {
    if (hasBuiltServer) framework.onBuilt?.(project);
  }

  const api = { project: () => project };
  return {
    enforce: "pre",
    api,
    config: (user, command) => ({
      ...env.config(user, command),
      ...packages.config(user),
      ...serverEnvAlias(command.command),
      // Vite's scanner cannot see into generated modules, and would reload the page on finding their imports.
      optimizeDeps: {
        exclude: ["signalconf"],
        // React is CommonJS, and an app with JSX need not import it itself.
        include: ["signalconf > @preact/signals-core", ...(hasPackage("react", user.root) ? ["react"] : [])],
      },
      // Workers are built apart, with plugins of their own.
      worker: { plugins: () => [vitePlugin(options, given)] },
    }),
    configEnvironment: packages.configEnvironment,
    configResolved(resolved) {
      config = resolved;
      env.configResolved(config);
      framework = given ?? svelteKit(config) ?? reactRouter(config) ?? {};
      if (framework.refusesHtmlHook)
        delete config.plugins.find((each) => each.api === api)?.transformIndexHtml;
      const host = { ...hostOf(config), cleansDocument: !framework.host?.servesDocument, ...framework.host };
      project = instance.open({ host, target, watch, generate });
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
        env.configureServer(server);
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
    writeBundle(output, bundle) {
      const { dir = config.build.outDir, assetFileNames } = output;
      cleanCopies(project, searches, dir);
      const { consumer, build, publicDir } = this.environment.config;
      hasBuiltServer ||= consumer === "server";
      if (consumer !== "client") return;
      if (build.copyPublicDir) checkCopies(project, publicDir, dir);
      if (!config.isWorker && !config.build.lib)
        writeManifest(project, bundleOutput(config.root, { dir, assetFileNames }, bundle));
    },
    // SvelteKit 2 prerenders within the server's build, and SvelteKit 3 after it.
    closeBundle: onBuilt,
    buildApp: { order: "post", handler: () => Promise.resolve(onBuilt()) },
    renderChunk: (code, chunk, { format }) => fillOutputRoot(code, chunk.fileName, format),
    transformIndexHtml: {
      order: "post",
      handler: (html, page) => preloadTags(project, config.base, html, page),
    },
  };
}

export function vitePlugin(options: Options, framework?: Framework): Plugin {
  const plugin: Plugin = createPlugin("vite", {
    options,
    hooks: (instance: Instance<LoadContext>) => ({ vite: viteHooks(instance, options, framework) }),
  });
  return withServerEnv(plugin);
}

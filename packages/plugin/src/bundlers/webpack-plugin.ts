import { createRequire } from "node:module";
import { isError } from "@signalconf/core";
import { isFile, MANIFEST, type Options } from "@signalconf/node";
import type { Instance } from "../factory/instance.ts";
import { createPlugin, NAME, reserveAlias, type ToolHooks } from "../factory/unplugin.ts";
import { toId } from "../generate/module-id.ts";
import { baseOf, type Host, plainHost, type Target } from "../inputs/host.ts";
import type { ClientOutput } from "../output/client-output.ts";
import { checkCopies, finishClientBuild } from "../output/finish-build.ts";
import { manifestText } from "../output/manifest.ts";
import { pathToRoot } from "../output/output-root.ts";
import { withAwait } from "../output/platform.ts";
import { withPreloads } from "../output/preload.ts";
import type { Project } from "../project/project.ts";
import type { LoaderContext } from "./webpack-loader.ts";

interface Hook<Value> {
  tap: (name: string, listener: (value: Value) => unknown) => void;
}

interface HtmlHooks {
  beforeEmit: Hook<{ outputName: string; html: string }>;
}

type HtmlPlugin = Partial<Record<"getHooks" | "getCompilationHooks", (compilation: unknown) => HtmlHooks>>;

interface Asset {
  name: string;
  source: { source: () => string | Uint8Array };
  info?: { contenthash?: string | string[]; development?: boolean };
}

interface Compilation {
  errors: Error[];
  getAssets: () => Asset[];
  emitAsset: (name: string, source: object) => void;
  updateAsset: (name: string, source: object) => void;
}

/** What webpack 4, webpack 5 and Rspack have in common, so that none of them need be installed for its types. */
export interface Compiler {
  context: string;
  outputPath: string;
  options: {
    mode?: string;
    output: { publicPath?: unknown; module?: boolean };
    module: { rules: unknown[] };
    plugins: unknown[];
    externalsPresets?: { node?: boolean; web?: boolean };
  };
  webpack?: { HtmlRspackPlugin?: HtmlPlugin; sources: { RawSource: new (text: string) => object } };
  hooks: {
    thisCompilation: Hook<unknown>;
    shouldEmit: Hook<Compilation>;
    normalModuleFactory: Hook<{ hooks: { beforeResolve: Hook<{ request: string } | undefined> } }>;
  };
}

/** What a framework that drives webpack knows better than webpack's options do. */
export interface Framework {
  /** Laid over what is detected. */
  host?: Partial<Host>;
  /** Replaces what is detected. Needed for webpack 4. */
  target?: Target;
  /** The folders that it copies to the output before a build. */
  copiedFolders?: string[];
}

/** A plugin for webpack or Rspack. */
export interface WebpackPlugin {
  apply: (compiler: object) => void;
}

function hostOf({ context, options }: Compiler): Host {
  const { publicPath } = options.output;
  const vueCli = (process as { VUE_CLI_SERVICE?: { mode?: string } }).VUE_CLI_SERVICE;
  return {
    ...plainHost(context, vueCli?.mode ?? (options.mode === "none" ? undefined : options.mode)),
    prefixes: vueCli ? ["VUE_APP_"] : [],
    ...baseOf(typeof publicPath === "string" && publicPath !== "auto" ? publicPath : "/"),
  };
}

// webpack notes its base URI when the bundle starts, so a later change of route does not move it.
const targetOf = ({ options: { externalsPresets } }: Compiler): Target =>
  externalsPresets?.node && !externalsPresets.web
    ? { runs: "server", folders: `[new URL("./", __webpack_base_uri__), "public"]` }
    : { runs: "browser", base: "new URL(__webpack_public_path__, __webpack_base_uri__)" };

function addPreloads(
  compiler: Compiler,
  compilation: unknown,
  { project, loaded }: Instance<LoaderContext>,
): void {
  const classes = compiler.options.plugins.map((plugin) => (plugin as object | undefined)?.constructor);
  const htmlPlugins = new Set(classes.filter((each) => /^Html(Webpack|Rspack)Plugin/.test(each?.name ?? "")));
  for (const plugin of new Set([...(htmlPlugins as Set<HtmlPlugin>), compiler.webpack?.HtmlRspackPlugin])) {
    const hooks = (plugin?.getCompilationHooks ?? plugin?.getHooks)?.call(plugin, compilation);
    hooks?.beforeEmit.tap(NAME, (page) => {
      const { publicPath } = compiler.options.output;
      // A public path that is computed cannot be known here, and a wrong link is worse than none.
      if (typeof publicPath !== "string" || publicPath.includes("[")) return page;
      page.html = withPreloads(
        project(),
        loaded,
        publicPath === "auto" ? pathToRoot(page.outputName) : publicPath,
        page.html,
      );
      return page;
    });
  }
}

/** A hash in a query is not in the file's name, and a source map can change while its chunk does not. */
const isHashed = ({ name, info }: Asset): boolean =>
  !info?.development &&
  !/[?#]/.test(name) &&
  [info?.contenthash ?? []].flat().some((hash) => name.includes(hash));

/** As an asset, so that a dev server keeps it in memory. */
function addManifest(
  { webpack }: Compiler,
  compilation: Compilation,
  project: Project,
  output: ClientOutput,
): void {
  const earlier = compilation.getAssets().find(({ name }) => name === MANIFEST);
  const text = manifestText(project, output, earlier?.source.source().toString());
  if (!text) return;
  // webpack 4 hands out no source classes.
  const source = webpack
    ? new webpack.sources.RawSource(text)
    : { source: () => text, size: () => Buffer.byteLength(text) };
  compilation[earlier ? "updateAsset" : "emitAsset"](MANIFEST, source);
}

function watch(files: string[], context: LoaderContext): void {
  // No cache can tell that the environment has changed.
  context.cacheable(false);
  for (const file of files) {
    if (isFile(file)) context.addDependency(file);
    else context.addMissingDependency?.(file);
  }
}

/** Makes every generated module the loader's own file with a query, so that its imports resolve from our package. */
function serveModules(compiler: Compiler, instance: Instance<LoaderContext>): void {
  const { importPath, requestOf } = instance.project();
  const loader = createRequire(import.meta.url).resolve("signalconf/internal/loader");
  const ident = toId({ importPath, search: "", name: "sharedStore" });
  const load = (context: LoaderContext): string | undefined => instance.load(context.resourceQuery, context);
  compiler.options.module.rules.push({
    resourceQuery: (query: string) => !!requestOf(query),
    enforce: "post",
    type: "javascript/auto",
    sideEffects: true,
    use: [{ loader, ident, options: { load } }],
  });
  compiler.hooks.normalModuleFactory.tap(NAME, (factory) =>
    factory.hooks.beforeResolve.tap(NAME, (data) => {
      const id = data && instance.resolveId(data.request);
      if (id) data.request = `${loader}?${id}`;
    }),
  );
}

/** Gives `false` if the output must not be written. */
function checkOutput(
  compiler: Compiler,
  compilation: Compilation,
  project: Project,
  { copiedFolders = [] }: Framework,
): false | undefined {
  try {
    for (const folder of copiedFolders) checkCopies(project, folder, compiler.outputPath);
    const assets = compilation.getAssets();
    const output: ClientOutput = {
      folder: compiler.outputPath,
      files: assets.map(({ name, source }) => [name, () => source.source()]),
      hashed: assets.filter(isHashed).map(({ name }) => name),
    };
    finishClientBuild(project, output);
    addManifest(compiler, compilation, project, output);
  } catch (error) {
    if (!isError(error)) throw error;
    // Thrown, it would end watch mode.
    compilation.errors.push(error);
    return false;
  }
}

function hooks(instance: Instance<LoaderContext>, framework: Framework): ToolHooks {
  function apply(compiler: Compiler): void {
    // Asked for late, since webpack fills in its defaults after it has applied the plugins.
    const target = (): Target =>
      withAwait(framework.target ?? targetOf(compiler), !!compiler.options.output.module);
    const project = instance.open({ host: { ...hostOf(compiler), ...framework.host }, target, watch });
    serveModules(compiler, instance);
    // A framework writes its own pages.
    if (!framework.target)
      compiler.hooks.thisCompilation.tap(NAME, (compilation) => addPreloads(compiler, compilation, instance));
    compiler.hooks.shouldEmit.tap(NAME, (compilation) =>
      target().runs === "browser" ? checkOutput(compiler, compilation, project, framework) : undefined,
    );
  }
  // unplugin's virtual files lie in the app's folder, from where their imports of our package may not resolve.
  return { resolveId: undefined, load: undefined, webpack: apply, rspack: apply };
}

/** The plugin for webpack 4, webpack 5 and Rspack. One object may serve several compilers. */
export function webpackPlugin(options: Options, framework: Framework = {}): WebpackPlugin {
  reserveAlias(options);
  return {
    apply(compiler) {
      // Rspack takes plugins for webpack too, and a framework may run either.
      const plugin = createPlugin<WebpackPlugin, LoaderContext>("rspack" in compiler ? "rspack" : "webpack", {
        options,
        hooks: (instance) => hooks(instance, framework),
      });
      plugin.apply(compiler);
    },
  };
}

import { createRequire } from "node:module";
import { dirname, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { sourceError } from "@signalconf/core";
import { checkSharedOptions, envFiles, type Options, readOptions } from "@signalconf/node";
import { type ServiceOption, serviceRefusal } from "@signalconf/server";
import { copiedNames } from "../inputs/copied-variables.ts";
import { createProject } from "../project/project.ts";
import { PAGE_EXTENSIONS } from "./app-files.ts";
import type { Runs } from "./loader.ts";
import { type AfterCompile, afterCompile } from "./output.ts";
import { planRoute, type RewritesOption, withRewrites } from "./route.ts";
import { type NextApp, nextHost, STUB_ENDING, stubAliases, writeStubs } from "./stubs.ts";
import { warnOfUnusedContext } from "./visitor-modules.ts";

export type { ContextFunction } from "../runtime/next/next-request.ts";
export type { Options };

/** The second argument of `withConfig`: the plugin's options, and `service`. */
export interface NextOptions extends Options {
  /** Has the route file answer the write routes and the inspector in production. */
  service?: ServiceOption;
}

interface WebpackConfig {
  output: { environment?: object };
  resolve: { alias?: object };
  module: { rules: unknown[] };
}

/** The part of Next's config that we read, so that Next need not be installed for its types. */
interface NextConfig {
  basePath?: string;
  output?: string;
  distDir?: string;
  cacheComponents?: boolean;
  experimental?: { cacheComponents?: boolean };
  pageExtensions?: string[];
  rewrites?: RewritesOption;
  compiler?: { runAfterProductionCompile?: AfterCompile };
  turbopack?: { resolveAlias?: object; rules?: object };
  webpack?:
    ((config: WebpackConfig, context: { isServer: boolean; nextRuntime?: string }) => WebpackConfig) | null;
}

/** Next tells a config nothing of its folder, and `next build apps/shop` does not change into it. */
function callersFolder(): string {
  const file = /(?:\(|at (?:async )?)((?:file:|\/|\w:\\)[^\n]*?next\.config\.[\w.]+)/.exec(
    Error().stack!,
  )?.[1];
  return file ? dirname(file.startsWith("file:") ? fileURLToPath(file) : file) : process.cwd();
}

function exportFolder({ output, distDir = ".next" }: NextConfig): string | undefined {
  if (output !== "export") return undefined;
  return distDir === ".next" ? "out" : distDir;
}

/** Looks at the app's files, and writes the stubs. */
function openApp(
  config: NextConfig,
  { service, ...options }: NextOptions,
  root: string,
): [app: NextApp, importPath: string] {
  checkSharedOptions<NextOptions>(options, "withConfig()", { service: true });
  const app: NextApp = { root, basePath: config.basePath ?? "", options, exportsTo: exportFolder(config) };
  // With `envDir` we read other files, and what Next copied counts as the real environment.
  if (process.env.NODE_ENV === "development" && readOptions(options, root)[0].envDir === undefined)
    app.copied = copiedNames(envFiles(root, "development"), root);
  if (!app.exportsTo) app.cacheComponents = config.cacheComponents ?? config.experimental?.cacheComponents;
  const project = createProject(options, nextHost(app));
  if (!app.exportsTo) app.route = planRoute(project, config.pageExtensions ?? PAGE_EXTENSIONS, service);
  else if (service)
    throw serviceRefusal('an app with output: "export" has no server: run signalconf serve on its folder');
  warnOfUnusedContext(app, project);
  writeStubs(app, project);
  return [app, project.importPath];
}

function extend(config: NextConfig, options: NextOptions, root: string, phase?: unknown): NextConfig {
  if (typeof config !== "object" || !config)
    throw sourceError(
      "usage",
      "withConfig()",
      "expected Next's config: an object, or a function that returns one",
    );
  // A started server builds nothing, and its files may be read-only.
  if (phase === "phase-production-server" || process.argv[2] === "start") return config;
  const [app, importPath] = openApp(config, options, root);
  const loader = createRequire(import.meta.url).resolve("signalconf/internal/next-loader");
  const relative = stubAliases(importPath, ".");
  const use = (runs: Runs): object[] => [{ loader, options: { runs } }];

  return {
    ...config,
    ...(app.route?.file && {
      rewrites: withRewrites(
        app.route.file,
        process.env.NODE_ENV === "development" || !!app.route.service,
        config.rewrites,
      ),
    }),
    compiler: {
      ...config.compiler,
      runAfterProductionCompile: afterCompile(app, config.compiler?.runAfterProductionCompile),
    },
    turbopack: {
      ...config.turbopack,
      resolveAlias: {
        ...config.turbopack?.resolveAlias,
        ...Object.fromEntries(relative),
        // Turbopack takes a search string right after a bare name for a part of that name.
        [`${importPath}?*`]: `${relative[0]![1]}?*`,
      },
      rules: {
        ...config.turbopack?.rules,
        [`*${STUB_ENDING}`]: [
          { condition: "browser", loaders: use("browser") },
          { condition: "edge-light", loaders: use("edge") },
          { condition: { not: { any: ["browser", "edge-light"] } }, loaders: use("server") },
        ],
      },
    },
    webpack(given, context) {
      const aliases = stubAliases(importPath, root).map(([from, to]) => [`${from}$`, to] as const);
      given.resolve.alias = { ...given.resolve.alias, ...Object.fromEntries(aliases) };
      // Every browser that Next supports has them. Unless told, webpack warns of the top-level await in ~config.
      given.output.environment = { ...given.output.environment, asyncFunction: true };
      const server = context.nextRuntime === "edge" ? "edge" : "server";
      given.module.rules.push({
        // Each instance adds a rule, and a stub must pass the loader once.
        include: dirname(aliases[0]![1]) + sep,
        enforce: "pre",
        use: use(context.isServer ? server : "browser"),
      });
      return config.webpack ? config.webpack(given, context) : given;
    },
  };
}

/** Adds the `~config` imports to Next's config, which may be an object, a function or a promise. */
export function withConfig<Config extends object>(
  nextConfig: Config = {} as Config,
  options: NextOptions = {},
): Config {
  const root = callersFolder();
  function settle(config: unknown, phase?: unknown): unknown {
    if (config instanceof Promise) return config.then((settled) => settle(settled, phase));
    if (typeof config !== "function") return extend(config as NextConfig, options, root, phase);
    // Next passes the phase first.
    return (...args: unknown[]) => settle((config as (...args: unknown[]) => unknown)(...args), args[0]);
  }
  return settle(nextConfig) as Config;
}

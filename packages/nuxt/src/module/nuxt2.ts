import { createRequire } from "node:module";
import { dirname, relative, resolve } from "node:path";
import { sourceError } from "@signalconf/core";
import { type Options, readOptions } from "@signalconf/node";
import { literal, type Target, webpackPlugin } from "@signalconf/plugin";

interface WebpackConfig {
  plugins: unknown[];
  module: { rules: unknown[] };
}

/** The part of Nuxt 2 that we use. */
export interface Nuxt2 {
  options: {
    dev: boolean;
    rootDir: string;
    srcDir: string;
    dir: { static: string };
    router: { base: string };
    build: { transpile: unknown[] };
    render: { bundleRenderer: { runInNewContext?: boolean | "once" } };
  };
  hook: (name: "webpack:config", listener: (configs: (WebpackConfig & { name: string })[]) => void) => void;
}

const own = createRequire(import.meta.url);

/** Gives a Nuxt 2 app the `~config` imports that need neither top-level await nor Vue 3. */
export function setupNuxt2(nuxt: Nuxt2, options: Options): void {
  const { dev, rootDir, srcDir, dir, router, build, render } = nuxt.options;
  if (readOptions(options, rootDir)[0].rules)
    throw sourceError(
      "usage",
      "the rules option",
      "Nuxt 2 cannot render for one visitor: remove the option, or move to Nuxt 3 or 4",
    );
  const publicDir = resolve(srcDir, dir.static);
  const host = {
    root: rootDir,
    publicDir,
    basePath: router.base,
    prefixes: ["NUXT_ENV_"],
    // webpack 4 reads no `exports` map.
    specifier: (from: string) => (from.startsWith("signalconf/") ? own.resolve(from) : from),
  };
  const server: Target = {
    runs: "server",
    inProcess: dev,
    folders: literal([relative(rootDir, publicDir), publicDir]),
  };
  const browser: Target = { runs: "browser", base: `new URL(${literal(router.base)}, location.origin)` };

  // Nor does it read new syntax, and Nuxt's own preset leaves `??=` in server code.
  const fromApp = createRequire(resolve(rootDir, "package.json"));
  const olderSyntax = {
    include: dirname(own.resolve("signalconf/internal")),
    loader: fromApp.resolve("babel-loader"),
    options: {
      babelrc: false,
      configFile: false,
      presets: [[fromApp.resolve("@babel/preset-env"), { targets: { chrome: "70" }, modules: false }]],
    },
  };
  // Left external, it would be looked up from the app when the server runs, not from our package.
  build.transpile.push("@preact/signals-core");
  // Nuxt's sandbox for development lacks TextDecoder and other globals that Node has.
  render.bundleRenderer.runInNewContext = false;
  nuxt.hook("webpack:config", (configs) => {
    for (const config of configs) {
      config.module.rules.push(olderSyntax);
      config.plugins.push(
        webpackPlugin(options, { host, target: config.name === "server" ? server : browser }),
      );
    }
  });
}

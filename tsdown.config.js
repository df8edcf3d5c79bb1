import { defineConfig } from "tsdown";
import { inlineAssets } from "./packages/server/inline-assets.js";
import { optionalTypes } from "./packages/plugin/optional-types.js";
import { writeImports } from "./packages/node/write-imports.js";

/**
 * Node spends a millisecond on each module, so the source is joined into few. Each chunk takes these files, and what
 * they import that no earlier chunk has.
 */
const chunks = Object.entries({
  // An app that splits its code gets a whole chunk at once, so a static `~config` and the hooks' part stay apart.
  static: /core.src.\w+.(freeze|page-snapshot)\.ts$/,
  store: /core.src.\w+.(create-store|document-source|select|strip-prefix)\.ts$/,
  // Not the .d.ts files, whose imports of types would end up in the JavaScript.
  core: /core.src.\w+[\\/][^.]+\.ts$/,
  variables: /env.src.create.create-env\.ts$/,
  // Server bundles import these, and must build for runtimes that have none of Node's modules.
  portable:
    /node.src.(sources.(public-folder|url-document)|files.mounted-file|formats.module-values|shelve.source|deploy.unknown-warning|hosting.[\w-]+)\.ts$/,
  files:
    /node.src.\w+.(load-sources|load-env|check-env|manifest|read-options|replace-files|watch-files)\.ts$/,
  output: /plugin.src.runtime.schema-output\.ts$/,
  project: /plugin.src.\w+.(project|build-module|finish-build|output-root|preload)\.ts$/,
  // Apart from `project`, since the CLI and Next do not need unplugin.
  factory: /plugin.src.\w+.(unplugin|rollup-output|missing-files)\.ts$/,
}).map(([name, test]) => ({ name, test }));

const library = defineConfig({
  entry: {
    server: "packages/server/src/index.ts",
    bin: "packages/cli/src/bin.ts",
    index: "packages/core/src/index.ts",
    "index-node": "packages/node/src/entries/root.ts",
    internal: "packages/core/src/generated.ts",
    "internal-nuxt2": "packages/nuxt/src/module/nuxt2.ts",
    "internal-node": "packages/node/src/entries/server-runtime.ts",
    node: "packages/node/src/index.ts",
    "internal-shelve": "packages/node/src/entries/shelve-runtime.ts",
    "imports-node": "packages/node/src/entries/imports-node.ts",
    "imports-browser": "packages/node/src/entries/imports-browser.ts",
    "imports-file": "packages/node/src/entries/imports-file.ts",
    "internal-schema-process": "packages/plugin/src/inputs/schema/schema-process.ts",
    "internal-vite-env": "packages/plugin/src/runtime/vite-env.ts",
    "internal-hot": "packages/plugin/src/runtime/hot.ts",
    "internal-prerendering": "packages/plugin/src/runtime/prerendering.ts",
    "internal-react": "packages/react/src/internal.ts",
    "internal-vue": "packages/vue/src/internal.ts",
    "internal-next": "packages/plugin/src/runtime/next/next-index.ts",
    "internal-next-hot": "packages/plugin/src/runtime/next/next-hot.ts",
    "internal-next-pages": "packages/plugin/src/runtime/next/next-pages.ts",
    "internal-next-service": "packages/plugin/src/runtime/next/next-service.ts",
    "internal-next-loader": "packages/plugin/src/next/loader.ts",
    next: "packages/plugin/src/next/next.ts",
    "internal-nuxt": "packages/nuxt/src/runtime/index.ts",
    "internal-nuxt-service": "packages/nuxt/src/runtime/service.ts",
    env: "packages/env/src/index.ts",
    react: "packages/react/src/index.ts",
    vue: "packages/vue/src/index.ts",
    openfeature: "packages/openfeature/src/index.ts",
    vite: "packages/plugin/src/vite/vite.ts",
    webpack: "packages/plugin/src/bundlers/webpack.ts",
    rspack: "packages/plugin/src/bundlers/rspack.ts",
    rsbuild: "packages/plugin/src/bundlers/rsbuild.ts",
    rollup: "packages/plugin/src/bundlers/rollup.ts",
    rolldown: "packages/plugin/src/bundlers/rolldown.ts",
    esbuild: "packages/plugin/src/bundlers/esbuild.ts",
    farm: "packages/plugin/src/bundlers/farm.ts",
    astro: "packages/plugin/src/vite/astro.ts",
    "internal-loader": "packages/plugin/src/bundlers/webpack-loader.ts",
    "internal-astro": "packages/plugin/src/runtime/astro-middleware.ts",
    nuxt: "packages/nuxt/src/index.ts",
    jest: "packages/plugin/src/jest/jest.ts",
    "internal-test": "packages/plugin/src/runtime/test-run.ts",
    "internal-jsdom": "packages/plugin/src/runtime/jsdom-globals.ts",
    eslint: "packages/eslint/src/index.ts",
  },
  outputOptions: { codeSplitting: { groups: chunks } },
  plugins: [inlineAssets, optionalTypes],

  platform: "neutral",
  target: "es2022",
  deps: {
    neverBundle: [/^node:/, "signalconf/internal/env"],
    // Core's defu is built in, so that an app's bundler has to find and transpile only the signals library.
    alwaysBundle: (id, importer) => id === "defu" && /core.src/.test(importer),
    onlyBundle: ["defu"],
  },
  dts: true,
  hooks: { "build:done": ({ options }) => writeImports(options.outDir) },
  logLevel: "warn",
});

/** `signalconf emit --standalone` hands out this file, which must run with no node_modules. */
const standalone = defineConfig({
  entry: { standalone: "packages/cli/src/standalone.ts" },
  platform: "node",
  fixedExtension: false,
  target: "es2022",
  deps: { alwaysBundle: [/./], onlyBundle: false },
  treeshake: { moduleSideEffects: false },
  dts: true,
  logLevel: "warn",
});

export default [library, standalone];

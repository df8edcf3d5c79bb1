import { defineConfig } from "tsdown";
import { inlineAssets } from "./packages/server/inline-assets.js";
import { writeImports } from "./packages/node/write-imports.js";

/**
 * Node spends a millisecond on each module, so the source is joined into few. Each chunk takes these files, and what
 * they import that no earlier chunk has.
 */
const chunks = Object.entries({
  // An app that splits its code gets a whole chunk at once, so these two stay apart from the signals library.
  static: /core.src.(freeze|page-snapshot)\.ts$/,
  engine: /core.src.(engine|engine-of|document-source|page-source|select|strip-prefix)\.ts$/,
  core: /core.src.[\w-]+\.ts$/,
  variables: /env.src.create-env\.ts$/,
  // Server bundles import these, and must build for runtimes that have none of Node's modules.
  portable: /node.src.(public-folder|mounted-file|shelve-source)\.ts$/,
  files: /node.src.(load-sources|load-env|check-env|manifest|read-options|replace-files|watch-files)\.ts$/,
  output: /plugin.src.schema-output\.ts$/,
  project: /plugin.src.(project|build-module|client-output|output-root|preload)\.ts$/,
}).map(([name, test]) => ({ name, test }));

const library = defineConfig({
  entry: {
    server: "packages/server/src/index.ts",
    bin: "packages/cli/src/bin.ts",
    index: "packages/core/src/index.ts",
    "index-node": "packages/node/src/root.ts",
    internal: "packages/core/src/internal.ts",
    "internal-nuxt2": "packages/nuxt/src/nuxt2.ts",
    "internal-node": "packages/node/src/server-runtime.ts",
    node: "packages/node/src/index.ts",
    "internal-shelve": "packages/node/src/shelve-runtime.ts",
    "imports-node": "packages/node/src/imports-node.ts",
    "imports-browser": "packages/node/src/imports-browser.ts",
    "internal-schema-process": "packages/plugin/src/schema-process.ts",
    "internal-hot": "packages/plugin/src/hot.ts",
    "internal-react": "packages/react/src/internal.ts",
    "internal-vue": "packages/vue/src/internal.ts",
    "internal-next": "packages/plugin/src/next-variables.ts",
    "internal-next-loader": "packages/plugin/src/next-loader.ts",
    next: "packages/plugin/src/next.ts",
    "internal-nuxt": "packages/nuxt/src/runtime.ts",
    "internal-nuxt-service": "packages/nuxt/src/runtime-service.ts",
    env: "packages/env/src/index.ts",
    react: "packages/react/src/index.ts",
    vue: "packages/vue/src/index.ts",
    vite: "packages/plugin/src/vite.ts",
    webpack: "packages/plugin/src/webpack.ts",
    rspack: "packages/plugin/src/rspack.ts",
    rollup: "packages/plugin/src/rollup.ts",
    rolldown: "packages/plugin/src/rolldown.ts",
    esbuild: "packages/plugin/src/esbuild.ts",
    farm: "packages/plugin/src/farm.ts",
    astro: "packages/plugin/src/astro.ts",
    "internal-loader": "packages/plugin/src/webpack-loader.ts",
    "internal-astro": "packages/plugin/src/astro-middleware.ts",
    nuxt: "packages/nuxt/src/index.ts",
    eslint: "packages/eslint/src/index.ts",
  },
  outputOptions: { codeSplitting: { groups: chunks } },
  plugins: [inlineAssets],

  platform: "neutral",
  target: "es2022",
  deps: { neverBundle: [/^node:/] },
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

import { defineConfig } from "tsdown";

export default defineConfig({
  entry: {
    index: "packages/core/src/index.ts",
    "index-node": "packages/node/src/root.ts",
    internal: "packages/core/src/internal.ts",
    "internal-node": "packages/node/src/public-folder.ts",
    "internal-hot": "packages/plugin/src/hot.ts",
    "internal-react": "packages/react/src/internal.ts",
    "internal-vue": "packages/vue/src/internal.ts",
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
  },
  // One output file per source file, so that a bundler drops whole modules that an app does not use.
  unbundle: true,
  root: "packages",
  platform: "neutral",
  target: "es2022",
  deps: { neverBundle: [/^node:/] },
  dts: true,
  logLevel: "warn",
});

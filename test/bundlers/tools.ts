import type { Files } from "../support/app.ts";
import { page } from "./fixture.ts";

/** One build of the fixture, into dist/. */
export interface Job {
  entry: string;
  node?: boolean;
  /** The public path. Without it, the tool's default. */
  base?: string;
  /** Build a script that is no module. */
  classic?: boolean;
}

export interface Tool {
  name: string;
  /** The package whose version the manual lists. */
  package: string;
  host: string;
  prefix?: string;
  files: (job: Job) => Files;
  build: string[];
  watch?: string[];
  /** Whether the tool writes the page. */
  html?: boolean;
  /** Where its persistent cache lies. */
  cache?: string;
  /** The built program for Node. */
  main?: string;
}

const json = JSON.stringify;
const script = (src: string, classic = false) =>
  `<script ${classic ? "" : `type="module" `}src="${src}"></script>`;
const plugins = (more = "") =>
  `signalconf({ ${more} }), signalconf({ importPath: "~flags", sources: [["file", "flags.json"]], server: false, ${more} })`;
const imported = (tool: string) => `import signalconf from "signalconf/${tool}";`;
const required = (tool: string) => `const signalconf = require("signalconf/${tool}");`;

const chunkNames = `dir: "dist", entryFileNames: "js/main.js", chunkFileNames: "js/lazy/[name].js", sourcemap: true`;
const format = ({ classic }: Job) =>
  classic ? `format: "iife", inlineDynamicImports: true` : `format: "es"`;
const ownPage = ({ base = "/", classic }: Job) => ({
  "page.html": page(script(`${base}js/main.js`, classic)),
});

/** The other jobs leave Rollup's bundle to find out where it runs. */
function platformOf({ entry, node }: Job) {
  if (entry === "browser") return `platform: "browser"`;
  return entry === "server" && node ? `platform: "node"` : "";
}

const rollup = (name: string, host: string): Tool => ({
  name,
  package: "rollup",
  host,
  files: (job) => ({
    ...ownPage(job),
    // React is CommonJS, which plain Rollup cannot read, so the frameworks are served beside the bundle.
    "rollup.config.js": `${imported("rollup")}
      export default {
        input: "src/${job.entry}.js",
        external: ["react", "react-dom/client", "vue"],
        output: { ${chunkNames}, ${format(job)}, paths: (id) => "/vendor/" + id.split(/\\W/)[0] + ".js" },
        plugins: [${plugins(platformOf(job))}],
        onwarn: (warning) => { throw new Error(warning.message); },
      };`,
  }),
  build: ["rollup", "-c"],
  watch: ["rollup", "-c", "--watch"],
});

const webpackLike = (name: string, html: string, cache: string) => (job: Job) => ({
  "page.html": page(),
  [`${name}.config.cjs`]: `${required(name)}
    module.exports = {
      mode: "production",
      entry: "./src/${job.entry}.js",
      target: "${job.node ? "node" : "web"}",
      devtool: "source-map",
      cache: ${cache},
      optimization: { minimize: false },
      output: { filename: "js/main.${job.node ? "cjs" : "js"}", publicPath: ${json(job.base)}, clean: true },
      plugins: [${plugins()}, ${job.node ? "" : `new (${html})({ template: "page.html" })`}],
    };`,
});

export const tools: Tool[] = [
  {
    name: "Vite",
    package: "vite",
    host: ".",
    prefix: "VITE_",
    files: ({ entry, node, base = "./" }) => ({
      "index.html": page(script(`/src/${entry}.js`)),
      "vite.config.js": `${imported("vite")}
        export default {
          base: ${json(base)},
          build: { sourcemap: true, ssr: ${json(node && `src/${entry}.js`)} },
          plugins: [${plugins()}],
        };`,
    }),
    build: ["vite", "build"],
    watch: ["vite", "build", "--watch"],
    html: true,
    main: "dist/server.js",
  },
  rollup("Rollup 4", "hosts/rollup-4"),
  rollup("Rollup 5", "hosts/bundlers"),
  {
    name: "Rolldown",
    package: "rolldown",
    host: "hosts/bundlers",
    files: (job) => ({
      ...ownPage(job),
      "rolldown.config.js": `${imported("rolldown")}
        export default {
          input: "src/${job.entry}.js",
          platform: ${json(job.node && "node")},
          output: { ${chunkNames}, ${format(job)} },
          plugins: [${plugins()}],
        };`,
    }),
    build: ["rolldown", "-c"],
    watch: ["rolldown", "-c", "--watch"],
  },
  {
    name: "webpack",
    package: "webpack",
    host: "hosts/bundlers",
    files: webpackLike(
      "webpack",
      `require("html-webpack-plugin")`,
      `{ type: "filesystem", cacheDirectory: __dirname + "/.cache" }`,
    ),
    build: ["webpack"],
    watch: ["webpack", "--watch"],
    html: true,
    cache: ".cache",
    main: "dist/js/main.cjs",
  },
  {
    name: "Rspack",
    package: "@rspack/core",
    host: "hosts/bundlers",
    files: webpackLike(
      "rspack",
      `require("@rspack/core").HtmlRspackPlugin`,
      `{ type: "persistent", storage: { type: "filesystem", directory: __dirname + "/.cache" } }`,
    ),
    build: ["rspack", "build"],
    watch: ["rspack", "build", "--watch"],
    html: true,
    cache: ".cache",
    main: "dist/js/main.cjs",
  },
  {
    name: "Rsbuild",
    package: "@rsbuild/core",
    host: "hosts/bundlers",
    prefix: "PUBLIC_",
    files: ({ entry, node, base }) => ({
      "page.html": page(),
      "rsbuild.config.js": `${imported("rsbuild")}
        export default {
          source: { entry: { index: "./src/${entry}.js" } },
          html: { template: "page.html" },
          server: ${json({ base })},
          output: ${json({ target: node ? "node" : "web", sourceMap: true, assetPrefix: base ? undefined : "auto" })},
          performance: { buildCache: { cacheDirectory: ".cache" } },
          plugins: [${plugins()}],
        };`,
    }),
    build: ["rsbuild", "build"],
    watch: ["rsbuild", "build", "--watch"],
    html: true,
    cache: ".cache",
    main: "dist/index.js",
  },
  {
    name: "esbuild",
    package: "esbuild",
    host: "hosts/bundlers",
    files: (job) => ({
      ...ownPage(job),
      "build.js": `${imported("esbuild")}
        import { build, context } from "esbuild";
        const options = {
          entryPoints: ["src/${job.entry}.js"],
          bundle: true,
          sourcemap: true,
          outdir: "dist",
          entryNames: "js/main",
          chunkNames: "js/lazy/[name]-[hash]",
          ...${json({
            platform: job.node ? "node" : "browser",
            format: job.classic ? "iife" : "esm",
            splitting: !job.classic,
            publicPath: job.base,
          })},
          plugins: [${plugins()}],
        };
        await (process.argv[2] ? (await context(options)).watch() : build(options));`,
    }),
    build: ["node", "build.js"],
    watch: ["node", "build.js", "watch"],
  },
  {
    name: "Farm",
    package: "@farmfe/core",
    host: "hosts/bundlers",
    prefix: "FARM_",
    files: ({ entry, node, base = "./" }) => ({
      "index.html": page(script(`./src/${entry}.js`)),
      "farm.config.js": `${imported("farm")}
        export default {
          compilation: {
            input: ${json(node ? { main: `./src/${entry}.js` } : { index: "./index.html" })},
            output: ${json(node ? { targetEnv: "node-next" } : { targetEnv: entry === "small" ? "browser" : "browser-esnext", publicPath: base })},
            persistentCache: { cacheDir: ".cache" },
          },
          plugins: [${plugins()}],
        };`,
    }),
    build: ["farm", "build"],
    watch: ["farm", "watch"],
    html: true,
    cache: ".cache",
    main: "dist/main.js",
  },
  {
    name: "Astro",
    package: "astro",
    host: "hosts/astro",
    prefix: "PUBLIC_",
    files: ({ entry, base }) => ({
      "src/pages/index.astro": page(`<script>import "../${entry}.js";</script>`),
      "astro.config.js": `${imported("astro")}
        export default { base: ${json(base)}, integrations: [${plugins()}], vite: { build: { sourcemap: true } } };`,
    }),
    build: ["astro", "build"],
    html: true,
  },
  {
    name: "Vue CLI",
    package: "@vue/cli-service",
    host: "hosts/vue-cli",
    prefix: "VUE_APP_",
    files: ({ entry, base = "auto" }) => ({
      "package.json": {
        private: true,
        devDependencies: { "@vue/cli-plugin-babel": "*" },
        browserslist: ["chrome 100"],
      },
      "babel.config.js": `module.exports = { presets: ["@vue/cli-plugin-babel/preset"] };`,
      "public/index.html": page(),
      "vue.config.js": `${required("webpack")}
        module.exports = {
          publicPath: ${json(base)},
          transpileDependencies: ["signalconf"],
          configureWebpack: { entry: "./src/${entry}.js", optimization: { minimize: false }, plugins: [${plugins()}] },
        };`,
    }),
    build: ["vue-cli-service", "build"],
    watch: ["vue-cli-service", "build", "--watch"],
    html: true,
  },
];

export const named = (...names: string[]) => tools.filter(({ name }) => names.includes(name));
export const except = (...names: string[]) => tools.filter(({ name }) => !names.includes(name));

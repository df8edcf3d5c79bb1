import { expect, test } from "vitest";
import { type App, createApp, type Files } from "../support/app.ts";

const BIN = ["node", "node_modules/signalconf/dist/bin.js", "init"];
const init = async (app: App, ...flags: string[]) =>
  JSON.parse((await app.run([...BIN, "--json", ...flags])).stdout);
const VITE = "import { defineConfig } from 'vite'\n\nexport default defineConfig({\n  plugins: [],\n})\n";

test("a Vite app builds and checks its types after init, and a second run changes nothing", async () => {
  await using app = createApp({
    "vite.config.ts": VITE,
    "tsconfig.json": {
      compilerOptions: {
        module: "preserve",
        target: "es2022",
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        types: [],
      },
      include: ["src"],
    },
    "index.html": '<script type="module" src="/src/main.ts"></script>',
    "src/main.ts": 'import config from "~config";\nconst url: string = config.apiUrl;\nconsole.log(url);',
    ".env":
      "VITE_API_URL=/api\nVITE_RETRIES=2\nVITE_ID=7\nVITE_DB__HOST=h\nSECRET=s\nVITE_LEAK=$SECRET\nVITE_apiUrl=/api",
    ".env.local": "VITE_MINE=1\nVITE_RETRIES=9",
    ".env.production": "VITE_ID=abc",
  });
  const first = await init(app, "--from-env");
  expect(JSON.parse(app.read("config.json"))).toEqual({
    apiUrl: "/api",
    retries: 2,
    id: "7",
    db: { host: "h" },
  });
  expect(first.warnings.join()).toContain("VITE_LEAK, VITE_apiUrl");
  const paths = [
    "vite.config.ts",
    "config.json",
    "public/config.json",
    "signalconf.config.ts",
    "src/signalconf.d.ts",
  ];
  expect(first.files.map(({ path }) => path)).toEqual(paths);
  const written = paths.map(app.read);
  expect(new Set((await init(app, "--from-env")).files.map(({ action }) => action))).toEqual(
    new Set(["kept"]),
  );
  expect(paths.map(app.read)).toEqual(written);
  await app.run(["tsc"]);
  await app.run(["vite", "build"], { VITE_DB__HOST: "from-the-variable" });
  expect(Object.values(app.readAll("dist/assets")).join()).toContain("from-the-variable");
});

test("an Rsbuild app with no config file is not taken for Rspack, and builds after init", async () => {
  const devDependencies = { signalconf: "*", "@rspack/core": "*", "@rsbuild/core": "*" };
  await using app = createApp(
    {
      "package.json": { private: true, type: "module", devDependencies },
      "src/index.js": 'import config from "~config";\nconsole.log(config.apiUrl);',
      ".env": "PUBLIC_API_URL=/api\nVITE_OTHER=1",
    },
    { host: "hosts/bundlers" },
  );
  expect(await init(app, "--from-env")).toMatchObject({ bundler: "Rsbuild", linesToAdd: [] });
  expect(JSON.parse(app.read("config.json"))).toEqual({ apiUrl: "/api" });
  await app.run(["rsbuild", "build"], { PUBLIC_API_URL: "/from-the-variable" });
  expect(Object.values(app.readAll("dist/static")).join()).toContain("/from-the-variable");
});

test("the document goes to the public folder that Rsbuild's config names", async () => {
  await using app = createApp({
    "rsbuild.config.ts": 'export default { server: { publicDir: { name: "static" } } };',
  });
  await init(app);
  expect([app.exists("static/config.json"), app.exists("public")]).toEqual([true, false]);
});

// What init inserts stands between « and ».
test.each([
  [
    "Vite",
    "vite.config.ts",
    "import a from 'a' // a«\nimport signalconf from 'signalconf/vite'»\nexport default defineConfig(() => ({ plugins: [a()«, signalconf()»] }))",
  ],
  [
    "Farm",
    "farm.config.ts",
    'import a from "a";«\r\nimport signalconf from "signalconf/farm";»\r\nexport default () => {\r\n\treturn {\r\n\t\tplugins: [\r\n\t\t\ta()«,» // a«\r\n\t\t\tsignalconf()»\r\n\t\t],\r\n\t};\r\n};',
  ],
  [
    "Nuxt",
    "nuxt.config.ts",
    "export default defineNuxtConfig({\n  a: 'b',«\n  modules: ['signalconf/nuxt'],»\n})",
  ],
  [
    "Astro",
    "astro.config.mjs",
    '// @ts-check\n«import signalconf from "signalconf/astro";\n\n»export default defineConfig({« integrations: [signalconf()] »});',
  ],
  [
    "Next",
    "next.config.ts",
    '«import { withConfig } from "signalconf/next";\n\n»const c: C = {};\nexport default «withConfig(»c«)»;',
  ],
  [
    "Vue CLI",
    "vue.config.js",
    "const d = require('d')«\nconst signalconf = require('signalconf/webpack')»\nmodule.exports = { a: 1«, configureWebpack: { plugins: [signalconf()] }» }",
  ],
  [
    "webpack",
    "webpack.config.cjs",
    '«const signalconf = require("signalconf/webpack");\n\n»const config = { plugins: [«signalconf()»] };\nmodule.exports = config;',
  ],
  ...["Rspack", "Rsbuild", "Rollup", "Rolldown"].map((name) => [
    name,
    `${name.toLowerCase()}.config.ts`,
    `«import signalconf from "signalconf/${name.toLowerCase()}"\n\n»export default { plugins: [«signalconf()»] } satisfies C`,
  ]),
])("%s: only inserts into %s", async (bundler, file, marked) => {
  await using app = createApp({ [file]: marked.replace(/«[^»]*»/g, "") });
  expect(await init(app)).toMatchObject({ bundler, linesToAdd: [] });
  expect(app.read(file)).toBe(marked.replace(/[«»]/g, ""));
});

test.each([
  "export default { ...base }",
  "export default { plugins }",
  "export default mergeConfig(a, {})",
  "export default () => { if (a) return {}; return {} }",
  "const c = {}; c.plugins = []; export default c",
  "const signalconf = 1; export default {}",
  "export default {",
])("prints the lines to add for: %s", async (text) => {
  await using app = createApp({ "vite.config.js": text });
  expect((await app.run(BIN)).stdout).toContain('import signalconf from "signalconf/vite";');
  expect(app.read("vite.config.js")).toBe(text);
});

test("keeps the files that exist", async () => {
  const files: Files = {
    "config.yaml": "a: 1",
    "public/config.json": '{"a":2}',
    "signalconf.d.ts": "// mine",
  };
  await using app = createApp({ ...files, "vite.config.ts": VITE });
  await init(app);
  expect(Object.keys(files).map(app.read)).toEqual(Object.values(files));
  expect(app.exists("config.json")).toBe(false);
});

test("--ci uses the package manager, and .env is only offered", async () => {
  await using app = createApp({
    "vite.config.ts": VITE,
    ".git/HEAD": "",
    "pnpm-lock.yaml": "",
    ".env": "VITE_A=1",
  });
  expect(await init(app, "--ci")).toMatchObject({ copied: {}, offered: { VITE_A: "a" } });
  expect(app.read(".github/workflows/signalconf.yml")).toMatch(
    /--frozen-lockfile\n.*pnpm exec signalconf check/,
  );
});

test("a folder with no bundler is wrong usage", async () => {
  await using app = createApp({});
  expect(await app.attempt(BIN)).toMatchObject({ code: 2, output: expect.stringContaining("no bundler") });
  expect(app.exists("config.json")).toBe(false);
});

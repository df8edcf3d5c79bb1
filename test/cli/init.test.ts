import { expect, test } from "vitest";
import { type App, createApp, type Files } from "../support/app.ts";
import { machineNode } from "../support/programs.ts";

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

test("a folder with no package.json is wrong usage", async () => {
  await using app = createApp({});
  app.delete("package.json");
  expect(await app.attempt(BIN)).toMatchObject({ code: 2, output: expect.stringContaining("package.json") });
  expect(app.exists("config.json")).toBe(false);
});

const STRICT = { module: "nodenext", strict: true, noEmit: true, skipLibCheck: true, types: [] };

test.for([
  { example: "load-config.js", type: "module" },
  { example: "load-config.mjs", type: "commonjs" },
  { example: "src/load-config.ts", type: "module", tsconfig: { compilerOptions: STRICT, include: ["src"] } },
])("a Node project gets $example, which runs and is typed", async ({ example, type, tsconfig }) => {
  await using app = createApp({
    "package.json": { type, dependencies: { signalconf: "*" } },
    ...(tsconfig && { "tsconfig.json": tsconfig }),
  });
  const command = (name: string, env = {}) => app.attempt([...BIN.slice(0, 2), name], env);
  expect((await app.run(BIN)).stdout).toContain(`node ${example}`);
  expect(app.exists("public")).toBe(false);
  const node = tsconfig ? "node" : machineNode();
  expect((await app.run([node, example])).output).toBe("My app\n");
  expect((await app.run([node, example], { CONFIG_TITLE: "x" })).output).toBe("x\n");
  expect((await init(app)).files.filter(({ action }) => action !== "kept")).toEqual([]);

  app.write({
    "config.server.json": { port: 80 },
    [example]: `${app.read(example)}store.proxy.port.toFixed();`,
  });
  const tsc = tsconfig
    ? ["tsc"]
    : `tsc --ignoreConfig --checkJs --noEmit --skipLibCheck --module nodenext ${example}`.split(" ");
  expect((await app.attempt(tsc)).output).toContain("'port' does not exist");
  expect(await command("types")).toMatchObject({ code: 0 });
  await app.run(tsc);
  expect(await command("check")).toMatchObject({ code: 0 });
  expect(await command("check", { CONFIG_PORT: "many" })).toMatchObject({ code: 1 });
});

test("the example prints no value of a config that was there before", async () => {
  await using app = createApp({ "config.json": { a: 1 }, "config.server.json": { password: "secret" } });
  await init(app);
  expect((await app.run(["node", "load-config.js"])).output).toBe("[ 'a', 'password' ]\n");
});

const withDependency = (name: string, files: Files) =>
  createApp({ "package.json": { devDependencies: { [name]: "^2" } }, "vite.config.ts": VITE, ...files });

test("React Router: each document of a root in another folder gets the script, under the app's alias", async () => {
  const marked = `import a from 'a'«\r\nimport { ConfigScript } from '~shop/react'»
export const A = () => <html><body className={a > 1}>«<ConfigScript />»</body></html>
export const B = () => <html><body>«\r\n\t<ConfigScript />»\r\n\t<p>{"<body>"}</p></body></html>`;
  await using app = withDependency("@react-router/dev", {
    "react-router.config.ts": "export default { appDirectory: 'src' } satisfies Config",
    "signalconf.config.ts": "export default { importPath: '~shop' }",
    "src/root.jsx": marked.replace(/«[^»]*»/g, ""),
  });
  await init(app);
  expect(app.read("src/root.jsx")).toBe(marked.replace(/[«»]/g, ""));
});

test.for([
  ["@react-router/dev", "app/root.tsx", `export { Layout } from "./layout";`],
  ["@sveltejs/kit", "src/hooks.server.ts", "export async function handle() {}"],
  ["@sveltejs/kit", "src/hooks.server.ts", `export { handle } from "./auth";`],
  ["@sveltejs/kit", "src/hooks.server.ts", `export * from "./auth";`],
  ["@sveltejs/kit", "src/hooks.client.ts", "export const init = () => {};"],
])("%s: prints the lines for a %s with: %s", async ([name, path, text]) => {
  await using app = withDependency(name, { [path]: text });
  expect((await init(app)).byHand).toEqual([
    { path, lines: expect.arrayContaining([expect.stringContaining("~config/")]) },
  ]);
  expect(app.read(path)).toBe(text);
});

test("SvelteKit: the folders of its `files` option count, for check too", async () => {
  await using app = withDependency("@sveltejs/kit", {
    "svelte.config.js": `export default { kit: { paths: { assets: "https://cdn.example" },
      files: { hooks: { server: "server/hooks" }, assets: "www", src: "source" } } };`,
  });
  expect((await init(app)).files.map(({ path }) => path)).toEqual(
    expect.arrayContaining([
      "www/config.json",
      "server/hooks.js",
      "source/hooks.client.js",
      "source/signalconf.d.ts",
    ]),
  );
  app.write({ "www/config.json": { titel: "x" } });
  expect((await app.attempt([...BIN.slice(0, 2), "check"])).output).toContain("www/config.json");
});

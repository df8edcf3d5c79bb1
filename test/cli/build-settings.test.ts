import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { type App, createApp, type Files } from "../support/app.ts";
import { storeApp } from "../vite/project.ts";

const cli = ["node", "node_modules/signalconf/dist/bin.js"];
const vite = (plugin: string, rest = "", head = "") => ({
  "vite.config.js": `import path from "node:path";
import signalconf from "signalconf/vite";
${head}
export default { plugins: [signalconf(${plugin})], ${rest} };`,
});
const optionsFile = (options: object) => ({
  "signalconf.config.js": `export default ${JSON.stringify(options)};`,
});

const { "index.html": html, "main.js": main } = storeApp();
const base = {
  "package.json": { type: "module" },
  "index.html": html,
  "main.js": main,
  "config.json": { retries: 2 },
  "env/.env": "CONFIG_RETRIES=many",
};

let app: App;
let written: string[] = [];
function write(files: Files) {
  app.write({ ...base, ...files });
  written = Object.keys(files);
}
beforeAll(() => void (app = createApp({})));
afterEach(() => written.splice(0).forEach(app.delete));
afterAll(() => app.remove());

test.for<[string, Files]>([
  ["envDir in the options file", { ...vite(""), ...optionsFile({ envDir: "env" }) }],
  ["the plugin's envDir", vite(`{ envDir: "env", refresh: { interval: 60 * 1000 } }`)],
  ["Vite's envDir", vite("", `envDir: path.resolve(import.meta.dirname, "env")`)],
  ["Vite's envPrefix", { ...vite("", `envPrefix: ["APP_"]`), ".env": "APP_RETRIES=many" }],
  ["the plugin's envPrefix", { ...vite(`{ envPrefix: "APP_" }`), ".env": "APP_RETRIES=many" }],
  [
    "the mode's file under another envName",
    { ...vite(`{ envName: "eu" }`), ".env.production": "CONFIG_RETRIES=many" },
  ],
  [
    "Vite's root",
    {
      ...vite("", `root: "web"`),
      "web/index.html": html,
      "web/main.js": main,
      "web/config.json": { depth: 1 },
      "web/.env": "CONFIG_DEPTH=many",
    },
  ],
])("check and the build both refuse a value that they find by %s", async ([, files]) => {
  write(files);
  const refusal = { code: 1, output: expect.stringContaining('expected a number, got "many"') };
  expect(await app.attempt([...cli, "check"])).toMatchObject(refusal);
  expect(await app.attempt(["vite", "build"])).toMatchObject(refusal);
});

test.for<[string, string, string]>([
  [
    "next.config.mjs",
    "next",
    `import { withConfig } from "signalconf/next"; export default withConfig({}, { envDir: "env" });`,
  ],
  [
    "nuxt.config.ts",
    "nuxt",
    `export default defineNuxtConfig({ modules: ["signalconf/nuxt"], signalconf: { envDir: "env" } });`,
  ],
  ["nuxt.config.ts", "nuxt", `export default { modules: [["signalconf/nuxt", { envDir: "env" }]] };`],
  ["astro.config.mjs", "astro", `export default defineConfig({ vite: { envDir: "env" } });`],
  [
    "webpack.config.cjs",
    "webpack",
    `const plugin = require("signalconf/webpack"); module.exports = { plugins: [plugin({ envDir: "env" })] };`,
  ],
  [
    "scripts/build.js",
    "esbuild",
    `import plugin from "signalconf/esbuild"; await build({ plugins: [plugin({ envDir: "env" })] });`,
  ],
])("check reads envDir in %s", async ([file, tool, text]) => {
  write({ [file]: text, "package.json": { devDependencies: { [tool]: "*" } } });
  expect(await app.attempt([...cli, "check"])).toMatchObject({
    code: 1,
    output: expect.stringContaining("env/.env:1"),
  });
});

test.for<[string, Files]>([
  ["cannot know envDir", vite("", "envDir: process.env.DIR")],
  ["cannot know root, envDir, envPrefix, publicDir", vite("", "...shared")],
  ["cannot know the plugin's option schema", vite("{ schema }")],
  ["cannot know the plugin's options", vite("options")],
  ["cannot know envDir without", vite("", `...(isCi ? { envDir: "ci" } : { base: "/" })`)],
  ["makes no request for the plugin's option fetch", vite(`{ fetch: "http://127.0.0.1:9/config.json" }`)],
  ["does not apply `modifiers`", vite(`{ modifiers: [] }`)],
  ["used 2 times", vite(`{ file: "a.json" }), signalconf({ importPath: "~b" }`)],
  [
    "does not add the plugin itself",
    { "vite.config.js": `import preset from "@shop/preset"; export default { plugins: [preset()] };` },
  ],
  ["cannot parse vite.config.js", { "vite.config.js": "export default {" }],
  [
    '"--config other.js"',
    { ...vite(""), "package.json": { scripts: { build: "vite build --config other.js" } } },
  ],
  ['"build web"', { ...vite(""), "package.json": { scripts: { build: "vite build web" } } }],
  [
    "Next also loads .env",
    { "next.config.js": "export default {};", ...optionsFile({ envDir: false }), ".env": "" },
  ],
])("check does not call the config valid, and warns: %s", async ([warning, files]) => {
  write(files);
  const { output } = await app.run([...cli, "check"]);
  expect(output).toContain(warning);
  expect(output).toContain("the build may read other config");
  expect(output).not.toContain("is valid");
});

const building = (build: string, more = {}) => ({
  "package.json": { type: "module", scripts: { build, ...more } },
});

test.for<[string, Files]>([
  ["--mode X", building("vite build --mode staging")],
  ["--mode=X", building(`tsc -m esnext && vite build --mode="staging"`)],
  ["-m X", building("vite build -m staging")],
  ["a script that it runs", building("run-p lint bundle", { bundle: "vite build --mode staging" })],
  [
    "--env-mode",
    {
      ...building("rsbuild build --env-mode staging --mode production"),
      "rsbuild.config.js": "export default {};",
    },
  ],
  ["Vite's config", vite("", `mode: "staging"`)],
])("check tells how to check the mode that the build has by %s", async ([, files]) => {
  write({ ...vite(""), ".env.staging": "CONFIG_RETRIES=many", ...files });
  const { output } = await app.run([...cli, "check"]);
  expect(output).toContain(
    "mode staging, but this command used production: run signalconf check --mode staging",
  );
  expect(output.match(/Warning/g)).toHaveLength(1);
  expect(output).not.toContain("is valid");
});

test("explain warns of the build's mode too, and no command does once the mode is given or the same", async () => {
  write({ ...vite(""), ...building("vite build --mode staging"), ".env.staging": "CONFIG_RETRIES=many" });
  expect((await app.run([...cli, "explain"])).output).toContain("run signalconf explain --mode staging");
  expect(await app.attempt([...cli, "check", "--mode", "staging"])).toMatchObject({
    code: 1,
    output: expect.stringContaining(".env.staging:1"),
  });
  const valid = "The config is valid in mode production.\n";
  expect((await app.run([...cli, "check", "--mode", "production"])).output).toBe(valid);
  app.write(building("python -m icons && vite build --mode production"));
  expect((await app.run([...cli, "check"])).output).toBe(valid);
});

test("the option takes the doubt away, and reaches import.meta.env, explain and types", async () => {
  const files = { "good/.env": "VITE_RETRIES=7", "other.json": { retries: 1, extra: true } };
  write({
    ...files,
    ...vite(`{ file: "other.json" }`, "envDir: process.env.DIR"),
    ...optionsFile({ envDir: "good" }),
  });
  expect((await app.run([...cli, "check"])).output).toBe(
    "The config is valid in mode production, with file from vite.config.js.\n",
  );
  expect((await app.run([...cli, "explain", "retries"])).output).toMatch(
    /7 +from VITE_RETRIES.*good\/\.env:1/,
  );
  await app.run([...cli, "types"]);
  expect(app.read("signalconf.d.ts")).toContain("extra: boolean");

  app.write({ "main.js": `console.log("retries:" + import.meta.env.VITE_RETRIES);` });
  await app.run(["vite", "build"]);
  expect(Object.values(app.readAll("dist/assets")).join()).toContain("retries:7");
});

test("check reads the document in Vite's publicDir", async () => {
  write({ ...vite("", `publicDir: "static"`), "static/config.json": { retries: "many" } });
  expect(await app.attempt([...cli, "check"])).toMatchObject({
    code: 1,
    output: expect.stringContaining("static/config.json"),
  });
});

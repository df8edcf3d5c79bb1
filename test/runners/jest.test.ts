import { expect, test } from "vitest";
import { type App, createApp, type Files } from "../support/app.ts";
import { readPage } from "../support/manual.ts";
import type { Env } from "../support/process.ts";
import { machineNode } from "../support/programs.ts";
import { env, expected, files } from "./test-values.ts";

const documented = /^```js\n(\/\/ jest\.config\.cjs\n[^]*?)^```/m.exec(readPage("docs/testing.md"))![1];

const create = (more: Files) =>
  createApp({ "package.json": { dependencies: { signalconf: "*" } }, ...more }, { host: "hosts/jest" });

const babel = {
  "babel.config.json": {
    presets: [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-react"],
  },
};

const command = (app: App) => [
  machineNode(),
  "../../node_modules/jest/bin/jest.js",
  `--cacheDirectory=${app.path("jest-cache")}`,
];
const jest = async (app: App, variables?: Env) => (await app.run(command(app), variables)).output;

const titleSpec = `import config from "~config";
test("title", () => console.log("The title is " + config.title + "."));`;

test("with babel-jest every import works, in Node and in jsdom", async () => {
  const common = `import React from "react";
import { ConfigError, createConfigStore } from "signalconf";
import { createEnv, field } from "signalconf/env";
import { loadConfig } from "signalconf/node";
import config from "~config";
import searched from "~config?file=other.yaml";
import promise from "~config/promise";
import proxy from "~config/proxy";
import raw from "~config/raw";
import { ConfigProvider, useConfig } from "~config/react";
import ref from "~config/ref";
import server from "~config/server";
import store from "~config/store";
import { store as ofPackage } from "ui";
const Title = () => <b>{useConfig("title")}</b>;
const page = <><Title /><ConfigProvider store={store.fork({ title: "Forked" })}><Title /></ConfigProvider></>;
const html = "<b>Test shop</b><b>Forked</b>";
test("imports", async () => {
  for (const each of [config, await promise, ref.current]) expect(each).toEqual(${JSON.stringify(expected)});
  expect([proxy.title, raw[0].title, searched.from]).toEqual(["Test shop", "Test shop", "yaml"]);
  expect(server.db.password).toBe("for-tests");
  expect(ofPackage).toBe(store);
  expect(store.fork({ beta: "many" }).error).toBeInstanceOf(ConfigError);
  expect(createConfigStore({ sources: [config, { title: "Own" }] }).get("title")).toBe("Own");
  expect(createEnv({ shared: { N: field.number() }, runtimeEnv: { N: "1" } }).N).toBe(1);
});
test("loadConfig", async () => {
  for (const file of ["other.yaml", "other.toml"])
    expect((await loadConfig({ file, fetch: false, global: false })).get("from")).toBe(file.slice(6));
});`;
  await using app = create({
    ...files,
    ...babel,
    "jest.config.cjs": `${documented}module.exports.setupFiles = ["./setup.js"];`,
    "setup.js": `process.env.CONFIG_LATE = "late";`,
    "vite.config.js": "export default {};",
    // A test run must not follow it.
    "signalconf.config.js": `export default { live: "http://127.0.0.1:9/" };`,
    "config.schema.js": `export default { "~standard": { version: 1, vendor: "own", validate: (value) => ({ value }) } };`,
    "other.yaml": "from: yaml",
    "other.toml": `from = "toml"`,
    "node_modules/ui/index.js": `exports.store = require("~config/store").default;`,
    "node.test.js": `${common.replace("fetch: false", "fetch: false, live: false")}
test("render", () => expect(require("react-dom/server").renderToStaticMarkup(page)).toBe(html));`,
    "dom.test.js": `/** @jest-environment jsdom */
${common.replace("fetch: false", "fetch: false, live: false")}
test("render", async () => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  const main = document.createElement("main");
  await React.act(() => require("react-dom/client").createRoot(main).render(page));
  expect(main.innerHTML).toBe(html);
});`,
    "mock.test.js": `import config from "~config";
jest.mock("~config", () => ({ __esModule: true, default: { title: "Mocked" } }));
test("mock", () => expect(config.title).toBe("Mocked"));`,
  });
  const output = await jest(app, env);
  expect(output).toMatch(/Tests: +7 passed, 7 total/);
  expect(output).not.toContain("[signalconf]");
});

test("no cache keeps an old value, between runs or in watch mode, and a broken file is named", async () => {
  await using app = create({
    ...babel,
    "jest.config.cjs": documented,
    "config.json": { title: "First" },
    "public/config.json": {},
    "vite.config.js": `import signalconf from "signalconf/vite";
export default { envDir: process.env.DIR, plugins: [signalconf({ expand })] };`,
    "title.test.js": titleSpec,
  });
  const first = await jest(app);
  expect(first).toContain("The title is First.");
  expect(first).toContain("Jest's resolver cannot know the plugin's option expand, which vite.config.js");
  expect(first).toContain("Jest's resolver cannot know envDir without running vite.config.js");
  app.write({ "config.json": { title: "Again" } });
  expect(await jest(app)).toContain("The title is Again.");
  app.write({ "config.json": "{\n  title" });
  expect(await app.attempt(command(app))).toMatchObject({
    code: 1,
    output: expect.stringContaining("config.json:2"),
  });

  app.write({ "config.json": { title: "Third" } });
  const watching = app.start([...command(app), "--watchAll", "--runInBand", "--no-watchman"]);
  await watching.waitFor(/The title is Third[^]*Ran all test suites/);
  app.write({ "config.json": { title: "Watched" } });
  await watching.waitFor(/The title is Watched/);
});

test("from the root of a workspace, each app gets the plain settings of its bundler's config", async () => {
  const member = (name: string, settings: string, expected: object, more: Files): Files => {
    const own = {
      "package.json": { name },
      "jest.config.json": { resolver: "signalconf/jest", transform: {} },
      "vite.config.js": `import path from "node:path";
import signalconf from "signalconf/vite";
export default { ${settings} };`,
      "values.test.js": `test("values", () => expect(require("~config").default).toEqual(${JSON.stringify(expected)}));`,
      ...more,
    };
    return Object.fromEntries(Object.entries(own).map(([file, text]) => [`apps/${name}/${file}`, text]));
  };
  await using app = create({
    "jest.config.json": { projects: ["<rootDir>/apps/*"] },
    ".env": "VITE_A=shared\nVITE_B=shared",
    ".env.test": "VITE_B=test",
    ...member(
      "web",
      `envDir: "../..", plugins: [signalconf()]`,
      { a: "shared", b: "test" },
      { "config.json": { a: "", b: "" }, "public/config.json": {} },
    ),
    ...member(
      "admin",
      `root: "site", envDir: path.resolve("env"), envPrefix: "APP_", publicDir: "static", plugins: [signalconf({ file: "own.json" })]`,
      { a: "variable", b: "document", c: "default" },
      {
        "site/own.json": { a: "", b: "", c: "default" },
        "site/static/config.json": { b: "document" },
        "env/.env": "APP_A=variable",
      },
    ),
  });
  const output = await jest(app);
  expect(output).toMatch(/Tests: +2 passed, 2 total/);
  expect(output).not.toContain("[signalconf]");
});

test.for([
  {
    name: "ts-jest, with rootDir inside the app",
    more: {
      "jest.config.json": { preset: "ts-jest", rootDir: "src", resolver: "signalconf/jest" },
      "src/tsconfig.json": {
        compilerOptions: { module: "nodenext", isolatedModules: true, types: [], rootDir: "." },
      },
      "src/title.test.ts": titleSpec,
    },
  },
  {
    name: "next/jest",
    more: {
      "jest.config.js": `module.exports = require("next/jest")({ dir: "./" })({ resolver: "signalconf/jest", testEnvironment: "jsdom" });`,
      "next.config.mjs": `import { withConfig } from "signalconf/next";\nexport default withConfig({});`,
      "app/page.js": "export default () => null;",
      "title.test.js": titleSpec,
    },
  },
  {
    name: "ES modules",
    more: { "jest.config.json": { resolver: "signalconf/jest", transform: {} }, "title.test.mjs": titleSpec },
    variables: { NODE_OPTIONS: "--experimental-vm-modules" },
  },
])("$name", async ({ more, variables }) => {
  await using app = create({ ...files, ...more });
  expect(await jest(app, variables)).toContain("The title is Test shop.");
});

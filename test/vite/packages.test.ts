import { symlinkSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type App, createApp, type Files } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { serveSite } from "../support/site.ts";
import { page, printInDev, shown, startVite, viteConfig } from "./project.ts";

const browser = useBrowser();

const built = `import { createElement } from "react";
import { useConfig } from "~config/react";
export { default as store } from "~config/store";
export const Title = () => createElement("b", null, useConfig("title"));`;

function packageAt(folder: string, files: Record<string, string>, fields: object = {}): Files {
  const name = folder.replace(/.*(node_modules|packages)\//, "");
  const manifest = {
    name,
    version: "1.0.0",
    type: "module",
    exports: `./${Object.keys(files)[0]}`,
    ...fields,
  };
  const all = Object.entries({ ...files, "package.json": manifest });
  return Object.fromEntries(all.map(([file, content]) => [`${folder}/${file}`, content]));
}

const peer = { peerDependencies: { signalconf: "*" } };
const padding = Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`dist/${index}.js`, ""]));

const files = {
  "package.json": {
    type: "module",
    dependencies: { signalconf: "*", "@shop/ui": "*", linked: "*", wrapper: "*", small: "*", common: "*" },
  },
  "vite.config.js": viteConfig({}, { build: { target: "es2022" } }),
  "config.json": { title: "Shop" },
  "public/config.json": { title: "Shop EU" },
  // The import lies deep in a package of many files.
  ...packageAt(
    "node_modules/@shop/ui",
    { "dist/index.js": `export * from "./parts/title.js";`, ...padding, "dist/parts/title.js": built },
    peer,
  ),
  ...packageAt("packages/linked", { "dist/index.mjs": built }, peer),
  ...packageAt(
    "node_modules/wrapper",
    { "index.js": `export * from "inner";` },
    { dependencies: { inner: "*" } },
  ),
  ...packageAt("node_modules/wrapper/node_modules/inner", { "index.js": built }, peer),
  // These two do not list signalconf, and the app does not list the second.
  ...packageAt("node_modules/small", {
    "dist/index.js": `import c from"~config";export const title=c.title;`,
  }),
  ...packageAt("node_modules/unlisted", {
    "index.js": `import { useConfig } from "~config/vue";
export { default as searched } from "~config?file=config.json";
export const vueTitle = () => useConfig("title").value;`,
  }),
  // It would fail if Vite ran it in place of Node.
  ...packageAt("node_modules/common", { "index.cjs": `exports.kind = typeof require;` }, peer),
  "parts.js": `import { createElement } from "react";
import store from "~config/store";
import * as ui from "@shop/ui";
import * as linked from "linked";
import * as wrapper from "wrapper";
import { title } from "small";
import { searched, vueTitle } from "unlisted";
const packages = [ui, linked, wrapper];
export const titles = packages.map(({ Title }, key) => createElement(Title, { key }));
export const facts = {
  oneStore: packages.every((each) => each.store === store),
  title,
  vue: vueTitle(),
  searched: searched.title,
};`,
  "index.html": page(),
  "main.js": `import { createRoot } from "react-dom/client";
import { facts, titles } from "./parts.js";
document.querySelector("#app").textContent = JSON.stringify(facts);
createRoot(document.body.appendChild(document.createElement("main"))).render(titles);`,
  "entry.js": `import { renderToStaticMarkup } from "react-dom/server";
import common from "common";
import { facts, titles } from "./parts.js";
export const result = JSON.stringify({ ...facts, html: renderToStaticMarkup(titles), kind: common.kind });`,
};

const facts = { oneStore: true, title: "Shop EU", vue: "Shop EU", searched: "Shop" };
const html = (title: string) => `<b>${title}</b>`.repeat(3);
const rendered = { ...facts, html: html("Shop EU"), kind: "function" };

let app: App;
beforeAll(() => {
  app = createApp(files);
  symlinkSync(app.path("packages/linked"), app.path("node_modules/linked"));
});
afterAll(() => app.remove());

test("in dev, pre-bundled packages share the app's store and follow an edit", async () => {
  const server = await startVite(app);
  try {
    const tab = await browser.open(server.url);
    await expect.poll(() => shown(tab)).toEqual(facts);
    await expect.poll(() => tab.innerHTML("main")).toBe(html("Shop EU"));
    expect(app.read("node_modules/.vite/deps/@shop_ui.js")).toContain("~config/react");
    app.write({ "public/config.json": { title: "Edited" } });
    await expect.poll(() => tab.innerHTML("main").catch(String)).toBe(html("Edited"));
    expect(tab.errors).toEqual([]);
    expect(server.output()).not.toMatch(/error|resolve/i);
  } finally {
    await server.stop();
    app.write({ "public/config.json": files["public/config.json"] });
  }
});

test("in a client build", async () => {
  await app.run(["vite", "build"]);
  const site = await serveSite(app.path("dist"));
  try {
    const tab = await browser.open(site.url);
    await expect.poll(() => shown(tab)).toEqual(facts);
    await expect.poll(() => tab.innerHTML("main")).toBe(html("Shop EU"));
  } finally {
    await site.close();
  }
});

test("in an SSR build, and in SSR dev", async () => {
  app.write({ "dev.js": printInDev, "built.js": `console.log((await import("./server/entry.js")).result);` });
  await app.run(["vite", "build", "--ssr", "entry.js", "--outDir", "server"]);
  for (const script of ["built.js", "dev.js"]) {
    const { stdout } = await app.run(["node", script]);
    expect(JSON.parse(/^\{.*/m.exec(stdout)![0]), script).toEqual(rendered);
  }
});

test("in Vitest, in Node and in happy-dom", async () => {
  const spec = (environment: string) => `// @vitest-${"environment"} ${environment}
import { expect, test } from "vitest";
import { result } from "./entry.js";
test("packages", () => expect(JSON.parse(result)).toEqual(${JSON.stringify(rendered)}));`;
  app.write({ "node.test.js": spec("node"), "dom.test.js": spec("happy-dom") });
  expect((await app.run(["vitest", "run"])).output).toMatch(/Tests +2 passed/);
});

test("a package is typed by its own config.json, and what it publishes compiles in an app", async () => {
  const compilerOptions = { strict: true, module: "nodenext", types: [] };
  const cli = ["node", "node_modules/signalconf/dist/bin.js", "types"];
  await using library = createApp({
    "config.json": { title: "" },
    "tsconfig.json": {
      compilerOptions: { ...compilerOptions, declaration: true, rootDir: "src", outDir: "dist" },
      include: ["src", "signalconf.d.ts"],
    },
    "src/index.ts": `import type { Config } from "~config";
import { useConfig } from "~config/react";
export const useTitle = () => useConfig("title");
export const useAll = (): Config => useConfig();
// @ts-expect-error
export const useTypo = () => void useConfig("titel");`,
  });
  await library.run(cli);
  await library.run(["tsc"]);
  await using user = createApp({
    "config.json": { title: "Shop", retries: 2 },
    "tsconfig.json": { compilerOptions: { ...compilerOptions, noEmit: true } },
    ...packageAt("node_modules/ui", { "index.js": "", ...library.readAll("dist") }),
    "use.ts": `import { useAll, useTitle } from "ui";
useAll().retries satisfies number;
// @ts-expect-error
useTitle() satisfies number;`,
  });
  await user.run(cli);
  expect(await user.attempt(["tsc"])).toMatchObject({ code: 0, output: "" });
});

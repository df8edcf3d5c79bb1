import { afterAll, beforeAll, expect, test } from "vitest";
import { type App, createApp } from "../support/app.ts";

type Case = [call: string, unknown: string, nearest: string, outcome: "warns" | "throws"];

const DOCUMENT = `"http://127.0.0.1/config.json"`;
const nuxt = (options: string) => `nuxtModule(${options}, nuxtApp)`;
/** Each call makes its options' receiver and loads nothing from the network. */
const CASES: Case[] = [
  ["core.createConfigStore({ sources: [{}], shema: 1 })", "shema", "schema", "warns"],
  [`core.fetchSource(${DOCUMENT}, { timout: 1 })`, "timout", "timeout", "warns"],
  [`core.fetchSource(${DOCUMENT}, { refresh: { onfocus: true } })`, "onfocus", "onFocus", "warns"],
  [`core.liveSource(${DOCUMENT}, { header: {} })`, "header", "headers", "warns"],
  [`core.envSource({}, { prefixes: "A_" })`, "prefixes", "prefix", "warns"],
  [`node.storageSource({ getItemRaw() {} }, "key", { intervall: 1 })`, "intervall", "interval", "warns"],
  [`node.shelveSource({ url: "http://127.0.0.1", projekt: "a" })`, "projekt", "project", "warns"],
  ["(await createConfigService({ historylimit: 1 })).close()", "historylimit", "historyLimit", "warns"],
  ["renderToString(createElement(ConfigProvider, { stor: 1 }))", "stor", "store", "warns"],
  ["node.loadConfig({ wach: true })", "wach", "watch", "throws"],
  ["node.loadConfigSync({ array: 1 })", "array", "arrays", "throws"],
  ["node.loadConfig({ fetch: { timout: 1 } })", "fetch.timout", "timeout", "throws"],
  ["node.loadConfig({ refresh: { onfocus: true } })", "refresh.onfocus", "onFocus", "throws"],
  [`node.loadConfig({ shelve: { slugg: "a" } })`, "shelve.slugg", "slug", "throws"],
  [`node.loadConfig({ cwd: "other" })`, "presist", "persist", "throws"],
  ["node.loadEnv({}, { exposed: [] })", "exposed", "expose", "throws"],
  [`build({ plugins: [vite({ fetsh: "a" })] })`, "fetsh", "fetch", "throws"],
  [`rollup({ sources: [["fetch", { uri: "a" }]] })`, "sources.0.uri", "url", "throws"],
  [`rollup({ platfrom: "node" })`, "platfrom", "platform", "throws"],
  ["withConfig({}, { servce: true })", "servce", "service", "throws"],
  [`withConfig({}, { service: { storge: "a" } })`, "storge", "storage", "throws"],
  [nuxt("{ runtimeConfigShema: 1 }"), "runtimeConfigShema", "runtimeConfigSchema", "throws"],
];

const program = `
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import * as core from "signalconf";
import { withConfig } from "signalconf/next";
import * as node from "signalconf/node";
import nuxtModule from "signalconf/nuxt";
import { createConfigHooks } from "signalconf/react";
import rollup from "signalconf/rollup";
import { createConfigService } from "signalconf/server";
import vite from "signalconf/vite";
import { build } from "vite";

const nuxtApp = { options: { rootDir: process.cwd() } };
const { ConfigProvider } = createConfigHooks(core.createConfigStore({ sources: [{}] }));
const results = [];
for (const call of [${CASES.map(([call]) => `async () => ${call}`).join(",\n")}]) {
  const result = { warns: "", throws: "" };
  process.stderr.write = (text) => !!(result.warns += text);
  await call().catch((error) => (result.throws = error.message));
  results.push(result);
}
console.log(JSON.stringify(results));`;

let app: App;
let results: Record<Case[3], string>[];

beforeAll(async () => {
  app = createApp({
    "config.json": { title: "Shop" },
    "other/signalconf.config.js": "export default { presist: true };",
    "main.js": program,
  });
  const { stdout } = await app.run(["node", "main.js"]);
  results = JSON.parse(stdout.trim().split("\n").at(-1)!);
});
afterAll(() => app.remove());

test.for(CASES)("%s names %s", (row) => {
  const [, unknown, nearest, outcome] = row;
  const result = results[CASES.indexOf(row)]!;
  expect(result[outcome]).toMatch(new RegExp(`${unknown} +is not an option.* Did you mean ${nearest}\\?`));
  if (outcome === "warns") expect(result.throws).toBe("");
});

test("a production bundle has no check of props, and a development bundle has", async () => {
  app.write({
    "hooks.js": `export * from "~config/react";`,
    "vite.config.js": `import signalconf from "signalconf/vite";
      export default {
        plugins: [signalconf()],
        build: { rolldownOptions: { input: "hooks.js", external: ["react"], preserveEntrySignatures: "strict" } },
      };`,
  });
  const hasCheck = async (NODE_ENV: string) => {
    await app.run(["vite", "build"], { NODE_ENV });
    return /not an option|NODE_ENV/.test(Object.values(app.readAll("dist/assets")).join());
  };
  expect([await hasCheck("production"), await hasCheck("development")]).toEqual([false, true]);
});

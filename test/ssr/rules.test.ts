import { afterAll, beforeAll, expect, test } from "vitest";
import { type App, createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { machineNode } from "../support/programs.ts";
import { LINE, lineOf, recordTexts, ruledDefaults } from "../support/visitors.ts";

const { open } = useBrowser();

/** A React root and a Vue root. The query says which of the three ways writes the scripts. */
const files = {
  "config.json": ruledDefaults,
  "index.html": `<script type="module" src="/client.js"></script>`,
  "vite.config.js": `import signalconf from "signalconf/vite";
export default {
  plugins: [signalconf({ rules: true })],
  define: { __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true },
  build: { rolldownOptions: { output: { entryFileNames: "[name].js" } } },
};`,
  "app.js": `import { createElement, useEffect } from "react";
import { createSSRApp, h } from "vue";
import * as react from "~config/react";
import * as vue from "~config/vue";
export function ReactApp({ by }) {
  useEffect(() => void (window.isHydrated = true));
  const line = createElement("p", null, react.useConfig(${LINE}));
  return createElement("main", null, by === "react" && createElement(react.ConfigScript), line);
}
export const createVueApp = (by) => createSSRApp({
  setup() {
    const line = vue.useConfig(${LINE});
    return () => h("main", [by === "vue" && h(vue.ConfigScript), h("p", line.value)]);
  },
});`,
  "client.js": `import { createElement } from "react";
import { hydrateRoot } from "react-dom/client";
import store from "~config/store";
import { createVueApp, ReactApp } from "./app.js";
const { by, early } = Object.fromEntries(new URLSearchParams(location.search));
if (early) store.setContext({ id: "user-1", plan: early });
hydrateRoot(document.querySelector("#react"), createElement(ReactApp, { by }));
createVueApp(by).mount("#vue");
window.store = store;`,
  "server.js": `import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { createElement } from "react";
import { renderToReadableStream } from "react-dom/server";
import { renderToString } from "vue/server-renderer";
import { configScripts } from "~config/html";
import { ConfigProvider } from "~config/react";
import store from "~config/store";
import { configPlugin } from "~config/vue";
import { createVueApp, ReactApp } from "./app.js";
const server = createServer(async ({ url }, response) => {
  const { pathname, searchParams } = new URL(url, "http://127.0.0.1");
  response.setHeader("content-type", pathname === "/" ? "text/html; charset=utf-8" : "text/javascript");
  if (pathname !== "/") return response.end(readFileSync("dist/client" + pathname));
  const { by, early, flow, ...context } = Object.fromEntries(searchParams);
  const fork = flow ? store.withContext(context).fork({ flow }) : store.withContext(context);
  const react = await text(await renderToReadableStream(createElement(ConfigProvider, { store: fork }, createElement(ReactApp, { by }))));
  const vue = await renderToString(createVueApp(by).use(configPlugin(fork)));
  const scripts = by === "html" ? configScripts(fork) : "";
  response.end(\`<!doctype html><link rel="icon" href="data:,">\${scripts}<div id="react">\${react}</div><div id="vue">\${vue}</div><script type="module" src="/index.js"></script>\`);
}).listen(0, "127.0.0.1", () => console.log("port", server.address().port));`,
};

let app: App;
let url: string;
beforeAll(async () => {
  app = createApp(files);
  await app.run(["vite", "build", "--outDir", "dist/client"]);
  await app.run(["vite", "build", "--ssr", "server.js", "--outDir", "dist/server"]);
  app.write({ "dist/client/config.json": {} });
  const server = app.start([machineNode(), "dist/server/server.js"]);
  url = `http://127.0.0.1:${(await server.waitFor(/port (\d+)/))[1]}/`;
});
afterAll(() => app.remove());

async function visit(query: Record<string, string>, clock?: string) {
  const tab = await open();
  const texts = await recordTexts(tab, "p");
  if (clock) await tab.clock.setFixedTime(clock);
  await tab.goto(`${url}?${new URLSearchParams(query)}`);
  await tab.waitForFunction("window.isHydrated && !store.refreshing");
  /** Both roots have shown exactly these lines, with no complaint. */
  async function hasShown(...lines: string[]) {
    await expect.poll(texts).toEqual([lines, lines]);
    expect([...tab.errors, ...tab.messages]).toEqual([]);
  }
  return { tab, hasShown };
}

const staff = { id: "user-1", plan: "staff" };

test.for(["react", "vue", "html"])(
  "with the scripts of %s, both hydrate for the server's visitor",
  async (by) => {
    const note = `"></script><script>throw 1</script>&amp;`;
    const { tab, hasShown } = await visit({ by, ...staff, note }, "2010-01-01");
    await hasShown(lineOf("staff", "user-1"));
    await tab.evaluate(`store.setContext({ id: "user-2", plan: "pro" })`);
    await hasShown(lineOf("staff", "user-1"), lineOf("pro", "user-2"));
  },
);

test.for([
  ["react", "forked"],
  ["vue", "classic"],
  ["html", "classic"],
])("with the scripts of %s, a fork's value %s stays above a rule", async ([by, flow]) => {
  const { tab, hasShown } = await visit({ by, ...staff, flow });
  await tab.evaluate(`store.setContext({ id: "user-2", plan: "pro" })`);
  await hasShown(lineOf(flow, "user-1"), lineOf(flow, "user-2"));
});

test("a fast clock, the browser's own id and an early setContext all take effect after a clean hydration", async () => {
  const late = await visit({ by: "react", ...staff }, "2110-01-01");
  await late.hasShown(lineOf("staff", "user-1"), lineOf("staff", "user-1", "off"));
  const unknown = await visit({ by: "vue", plan: "staff" });
  const id = await unknown.tab.evaluate<string>(`localStorage.getItem("signalconf:id")`);
  await unknown.hasShown(lineOf("staff"), lineOf("staff", id));
  const early = await visit({ by: "html", ...staff, early: "pro" });
  await early.hasShown(lineOf("staff", "user-1"), lineOf("pro", "user-1"));
});

import { afterAll, beforeAll, expect, test } from "vitest";
import { type App, createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { machineNode } from "../support/programs.ts";

const { open } = useBrowser();

/** One page with a streamed React root and a Vue root. `~fixed` fetches nothing. */
const files = {
  "config.json": { title: "Shop", region: "dev", tenant: "none" },
  "vite.config.js": `import signalconf from "signalconf/vite";
export default {
  plugins: [signalconf(), signalconf({ importPath: "~fixed", fetch: false })],
  define: { __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true },
  build: { rolldownOptions: { output: { entryFileNames: "[name].js" } } },
};`,
  "app.js": `import { createElement } from "react";
import { createSSRApp, h } from "vue";
import * as react from "~config/react";
import * as vue from "~config/vue";
import * as fixedVue from "~fixed/vue";
import fixed from "~fixed";
const line = ({ title, region, tenant }) => [title, region, tenant].join();
const Show = () => createElement("p", null, line(react.useConfig()), react.useConfigStatus().refreshing && "…");
export const ReactApp = () => createElement("main", null, createElement(react.ConfigScript), createElement(Show));
export const createVueApp = () => createSSRApp({
  setup() {
    const [config, region] = [vue.useConfig(), fixedVue.useConfig("region")];
    return () => h("main", [h(fixedVue.ConfigScript), h("p", line(config.value)), h("p", region.value + "," + fixed.region)]);
  },
});`,
  "client.js": `import { createElement } from "react";
import { hydrateRoot } from "react-dom/client";
import store from "~config/store";
import { createVueApp, ReactApp } from "./app.js";
hydrateRoot(document.querySelector("#react"), createElement(ReactApp));
createVueApp().mount("#vue");
window.store = store;`,
  "server.js": `import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { createElement } from "react";
import { renderToReadableStream } from "react-dom/server";
import { renderToString } from "vue/server-renderer";
import { ConfigProvider } from "~config/react";
import store from "~config/store";
import { configPlugin } from "~config/vue";
import { createVueApp, ReactApp } from "./app.js";
const server = createServer(async ({ url }, response) => {
  const { pathname, searchParams } = new URL(url, "http://127.0.0.1");
  response.setHeader("content-type", pathname === "/" ? "text/html; charset=utf-8" : "text/javascript");
  if (pathname !== "/") return response.end(readFileSync("dist/client" + pathname));
  const fork = store.fork(Object.fromEntries(searchParams));
  const react = await text(await renderToReadableStream(createElement(ConfigProvider, { store: fork }, createElement(ReactApp))));
  const vue = await renderToString(createVueApp().use(configPlugin(fork)));
  response.end(\`<!doctype html><link rel="icon" href="data:,"><div id="react">\${react}</div><div id="vue">\${vue}</div><script type="module" src="/index.js"></script>\`);
}).listen(0, "127.0.0.1", () => console.log("port", server.address().port));`,
};

let app: App;
let url: string;
beforeAll(async () => {
  app = createApp({ ...files, "index.html": `<script type="module" src="/client.js"></script>` });
  await app.run(["vite", "build", "--outDir", "dist/client"]);
  await app.run(["vite", "build", "--ssr", "server.js", "--outDir", "dist/server"]);
  app.write({ "dist/client/config.json": { title: "old" } });
  const server = app.start([machineNode(), "dist/server/server.js"], { CONFIG_REGION: "eu" });
  url = `http://127.0.0.1:${(await server.waitFor(/port (\d+)/))[1]}/`;
  app.write({ "dist/client/config.json": { title: "new", region: "outranked" } });
});
afterAll(() => app.remove());

test.for(["north", `</script><script>throw 1</script><!-- & "\u2028`])(
  "a page for tenant %s hydrates with no request, then takes the new document under the server's values",
  async (tenant) => {
    const tab = await open();
    const { promise: held, resolve: release } = Promise.withResolvers();
    await tab.route("**/config.json", (route) => held.then(() => route.continue()));
    await tab.goto(`${url}?${new URLSearchParams({ tenant })}`);
    const shown = () => tab.locator("p").allTextContents();
    await expect.poll(shown).toEqual([`old,eu,${tenant}…`, `old,eu,${tenant}`, "eu,eu"]);
    release();
    await expect.poll(shown).toEqual([`new,eu,${tenant}`, `new,eu,${tenant}`, "eu,eu"]);
    expect([...tab.errors, ...tab.messages]).toEqual([]);
    expect(await (await fetch(url)).text()).toContain("old,eu,none");
  },
);

test("the browser's bundle lacks the code that writes the page", () => {
  expect(app.read("dist/server/server.js")).toContain("createPageHooks");
  expect(app.read("dist/client/index.js")).not.toContain("<ConfigScript />");
});

import { cpSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { type App, createApp } from "../support/app.ts";
import type { Tab } from "../support/browser.ts";
import { serveSite, type Site } from "../support/site.ts";
import { buildEnv, fixture } from "./fixture.ts";
import type { Job, Tool } from "./tools.ts";

const require = createRequire(new URL("../hosts/bundlers/", import.meta.url));

export const env = { ...buildEnv, ASTRO_TELEMETRY_DISABLED: "1" };

/** The fixture, set up for one job of one tool, and removed after the current test. */
export function setUp(tool: Tool, job: Job) {
  const app = createApp({ ...fixture(tool.prefix), ...tool.files(job) }, { host: tool.host });
  onTestFinished(app.remove);
  return app;
}

/** Serves dist/ under /shop/, with the document, and a page where the tool writes none. */
export async function deploy(app: App, tool: Pick<Tool, "html">) {
  cpSync(app.path("public/config.json"), app.path("dist/config.json"));
  if (!tool.html) app.write({ "dist/index.html": app.read("page.html").replace(`"/js`, `"/shop/js`) });
  const site = await serveSite(app.path("dist"), { base: "/shop/" });
  onTestFinished(site.close);
  serveFrameworks(site);
  return site;
}

function serveFrameworks(site: Site) {
  const names = Object.keys(require("react")).join();
  const contents = `export { ${names} } from "react"; export { createRoot } from "react-dom/client";`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  site.answer("/vendor/react.js", () => ({
    body: require("esbuild").buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles[0]
      .text,
  }));
  const vue = join(dirname(require.resolve("vue/package.json")), "dist/vue.runtime.esm-browser.prod.js");
  site.answer("/vendor/vue.js", () => ({ body: readFileSync(vue) }));
}

export const resultOf = async (tab: Tab) => (await tab.waitForFunction("window.result")).jsonValue();

import type { Files } from "../support/app.ts";

export const SECRET = "planted-secret";

/** Text that bundlers look for in code, and that must reach the app as it is. */
export const NOTE =
  "process.env.NODE_ENV import.meta.url FARM_PROCESS_ENV FARM_RUNTIME_TARGET_ENV __webpack_public_path__ signalconfOutputRoot \\0 a//b </script>";

export const defaults = {
  title: "Shop",
  note: NOTE,
  region: "dev",
  api: { url: "/api", retries: 2 },
  sizes: [10, 20],
};

const imports = `
import config from "~config";
import awaited from "~config/awaited";
import promise from "~config/promise";
import ref from "~config/ref";
import proxy from "~config/proxy";
import raw from "~config/raw";
import store from "~config/store";
import searched from "~config?file=a.json&file=b.json";
import flags from "~flags";
import { explain } from "signalconf";

export const read = async () => ({
  config,
  same: awaited === config && (await promise) === config && ref.current === config && store.current === config,
  proxy: proxy.title,
  raw: [raw[0].title, (await raw[2]).title],
  explained: explain(store, "title").length > 0,
  searched,
  flags,
});`;

/** The one app that every tool builds. `prefix` is the tool's own, if it has one. */
export const fixture = (prefix = "CONFIG_"): Files => ({
  "config.json": defaults,
  "config.server.json": { db: { password: `${SECRET}-default` } },
  "a.json": { from: "a", a: 1 },
  "b.json": { from: "b" },
  "flags.json": { beta: true },
  "public/config.json": { title: "Shop EU" },
  ".env": `TOKEN=${SECRET}-file\nCOUNT=3\n${prefix}api.retries=4\n${prefix}sizes.2=\${COUNT}0\n`,
  ".env.production": `${prefix}api.retries=5\n`,
  ".env.development": `${prefix}api.retries=6\n`,
  "src/imports.js": imports,
  "src/browser.js": `
    import { createElement } from "react";
    import { createRoot } from "react-dom/client";
    import { useConfig } from "~config/react";
    import { useConfig as useVueConfig } from "~config/vue";
    import store from "~config/store";
    import file from "signalconf/file/global/promise";
    import { read } from "./imports.js";

    createRoot(document.getElementById("app")).render(createElement(() => useConfig("title")));
    window.refresh = () => store.refresh();
    read().then(async (all) => (window.result = { ...all, file: await file, vue: useVueConfig("title").value }));`,
  "src/node.js": `
    import { read } from "./imports.js";
    read().then((all) => console.log(JSON.stringify(all)));`,
  "src/server.js": `
    import server from "~config/server";
    import { read } from "./imports.js";
    read().then((all) => console.log(JSON.stringify({ ...all, password: server.db.password })));`,
  "src/small.js": `
    import promise from "~config/promise";
    promise.then((config) => (window.result = config));`,
  // The config module first runs after a router has moved the page.
  "src/late.js": `
    history.pushState(null, "", "/elsewhere/deep/route");
    setTimeout(() => import("./small.js"));`,
});

export const buildEnv = {
  CONFIG_REGION: "built",
  API_KEY: `${SECRET}-variable`,
  CONFIG_DB_PASSWORD: `${SECRET}-server`,
};

/** What `read()` gives. */
export const expected = (region: string) => ({
  config: { ...defaults, title: "Shop EU", region, api: { url: "/api", retries: 5 }, sizes: [10, 20, 30] },
  same: true,
  proxy: "Shop EU",
  raw: ["Shop", "Shop EU"],
  explained: true,
  searched: { from: "b", a: 1 },
  flags: { beta: true },
});

export const page = (script = "") =>
  `<!doctype html><html><head><title>Shop</title></head><body><div id="app"></div>${script}</body></html>`;

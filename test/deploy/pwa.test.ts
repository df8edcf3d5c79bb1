import { cpSync, readFileSync } from "node:fs";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { type App, createApp } from "../support/app.ts";
import { type Tab, useBrowser } from "../support/browser.ts";
import { freePort } from "../support/process.ts";
import { serveSite } from "../support/site.ts";
import { page } from "../vite/project.ts";

const CLI = ["node", "node_modules/signalconf/dist/bin.js"];
const TOKEN = "a-token-for-this-test";
const browser = useBrowser();
let app: App;

beforeAll(async () => {
  app = createApp(
    {
      "config.json": { title: "Default" },
      "public/config.json": { title: "Built" },
      "index.html": page(),
      "main.js": `import store from "~config/store";
        const titles = new Set();
        store.subscribe(() => titles.add(store.current.title));
        window.titlesShown = async () => {
          titles.add((await store.ready).title);
          await store.refresh().catch(() => {});
          return [...titles];
        };`,
      "sw.js": `import { precacheAndRoute } from "workbox-precaching";
        self.skipWaiting();
        precacheAndRoute(self.__WB_MANIFEST);`,
      "vite.config.js": `import signalconf from "signalconf/vite";
        import { VitePWA } from "vite-plugin-pwa";
        const { strategies, minify, json, base, runtimeCaching } = JSON.parse(process.env.PWA);
        const globPatterns = ["**/*.{js,html" + (json ? ",json}" : "}")];
        const rules = runtimeCaching ? [{ urlPattern: /\\.json$/, handler: runtimeCaching }] : [];
        const pwa = VitePWA({
          strategies,
          srcDir: ".",
          registerType: "autoUpdate",
          mode: minify ? "production" : "development",
          workbox: { globPatterns, skipWaiting: true, runtimeCaching: rules },
          injectManifest: { globPatterns, minify },
        });
        export default { base, plugins: [signalconf(), pwa] };`,
    },
    { host: "hosts/pwa" },
  );
  await app.run([...CLI, "emit", "--standalone", "emit.mjs"]);
});
afterAll(() => app.remove());

const build = (options: object) => app.run(["vite", "build"], { PWA: JSON.stringify(options) });

/** Ends once the newest script of the worker is the active one. */
async function updateWorker(tab: Tab) {
  await tab.evaluate("navigator.serviceWorker.ready.then((worker) => worker.update()).then(() => {})");
  const state = `navigator.serviceWorker.ready.then((worker) => (worker.installing ?? worker.waiting ?? worker.active).state)`;
  await expect.poll(() => tab.evaluate(state)).toBe("activated");
}

/** Every title that a new visit shows, which the worker must answer. */
async function titlesOnReturn(tab: Tab) {
  expect((await tab.reload())!.fromServiceWorker()).toBe(true);
  return tab.evaluate("titlesShown()");
}

describe.for([
  { strategies: "generateSW", minify: true, json: false, base: "/" },
  { strategies: "generateSW", minify: false, json: true, base: "/shop/" },
  { strategies: "injectManifest", minify: true, json: true, base: "/" },
  { strategies: "injectManifest", minify: false, json: false, base: "/shop/" },
])("$strategies, minified: $minify, JSON in the precache: $json", (options) => {
  beforeAll(() => build(options).then(() => {}));

  test("a returning visitor gets what emit wrote last, offline too", async () => {
    cpSync(app.path("dist"), app.path("site"), { recursive: true });
    onTestFinished(() => app.delete("site"));
    app.write({ "site/sw.js.gz": "stale", "site/sw.js.br": "stale" });
    const first = await app.run([...CLI, "emit", "site"], { CONFIG_TITLE: "One" });
    expect(first.output).toBe(first.stdout);
    const emitted = app.readAll("site");
    await using site = await serveSite(app.path("site"), { base: options.base });
    const tab = await browser.open(site.url);
    await updateWorker(tab);
    expect(await titlesOnReturn(tab)).toEqual(["One"]);

    await app.run(["node", "emit.mjs", "site"], { CONFIG_TITLE: "Two" });
    await updateWorker(tab);
    expect(await titlesOnReturn(tab)).toEqual(["Two"]);
    await site.close();
    expect(await titlesOnReturn(tab)).toEqual(["Two"]);

    const bytes = (name: string) => readFileSync(app.path("site", name));
    expect(gunzipSync(bytes("sw.js.gz"))).toEqual(bytes("sw.js"));
    expect(brotliDecompressSync(bytes("sw.js.br"))).toEqual(bytes("sw.js"));
    const again = await app.run([...CLI, "emit", "site"], { CONFIG_TITLE: "Two" });
    expect(again.output).toContain("Every file was up to date");
    await app.run(["node", "emit.mjs", "site"], { CONFIG_TITLE: "One" });
    expect(app.readAll("site")).toEqual(emitted);
  });

  test("a returning visitor gets what serve has now, offline too", async () => {
    const port = `${await freePort()}`;
    const flags = ["--host", "127.0.0.1", "--port", port, "--storage", `data-${port}`];
    const service = app.start([...CLI, "serve", "dist", ...flags], {
      CONFIG_TITLE: "One",
      SIGNALCONF_TOKEN: TOKEN,
    });
    onTestFinished(async () => void (await service.stop()));
    await service.waitFor(/http:\/\/\S+/);
    const url = `http://127.0.0.1:${port}${options.base}`;
    const tab = await browser.open(url);
    await updateWorker(tab);
    expect(await titlesOnReturn(tab)).toEqual(["One"]);

    const { status } = await fetch(`${url}_signalconf/overrides`, {
      method: "PATCH",
      headers: { authorization: `Bearer ${TOKEN}` },
      body: JSON.stringify({ title: "Two" }),
    });
    expect(status).toBe(200);
    await updateWorker(tab);
    expect(await titlesOnReturn(tab)).toEqual(["Two"]);
    expect((await service.stop()).output).not.toContain("sw.js");
    expect(await titlesOnReturn(tab)).toEqual(["Two"]);
  });
});

test("a rule that answers for the document from a cache is named", async () => {
  await build({ strategies: "generateSW", minify: true, runtimeCaching: "CacheFirst" });
  const { output } = await app.run([...CLI, "emit", "dist"], { CONFIG_TITLE: "One" });
  expect(output).toMatch(/sw\.js answers for config\.json with CacheFirst.*use NetworkFirst/);
});

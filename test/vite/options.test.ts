import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { deploy, type Deployed, failedBuild, shown, storeApp, storesApp } from "./project.ts";

const { open } = useBrowser();

const defaults = { port: 1, api: { url: "/api" } };
const fileOnly = { global: false, fetch: false };
const formats = {
  json5: "{ format: 'json5', }",
  jsonc: '// why\n{ "format": "jsonc" }',
  yaml: "format: yaml",
  toml: 'format = "toml"',
  ts: 'export default { format: "ts" as string };',
  cjs: 'module.exports = { format: "cjs" };',
};

/** Options, and the config that they give. */
const cases: Record<string, [object, object]> = {
  ...Object.fromEntries(
    Object.keys(formats).map((format) => [format, [{ file: `other.${format}`, ...fileOnly }, { format }]]),
  ),
  usual: [{}, { port: 2, api: { url: "/env" }, site: "deployed" }],
  noFile: [
    { file: false, fetch: false },
    { port: 2, api: { url: "/env" } },
  ],
  noGlobal: [{ global: false }, { ...defaults, site: "deployed" }],
  processEnv: [
    { global: "process.env", fetch: false },
    { port: 2, api: { url: "/env" } },
  ],
  pageGlobal: [
    { global: "window.__ENV__", fetch: false },
    { port: 9, api: { url: "/page" } },
  ],
  unsetGlobal: [{ global: "window.not.there", fetch: false }, defaults],
  noStrip: [
    { stripPrefix: false, fetch: false },
    { ...defaults, VITE_port: 2, VITE_api: { url: "/env" } },
  ],
  otherStrip: [
    { stripPrefix: ["VITE_", "APP_"], fetch: false },
    { port: 2, api: { url: "/env" }, app: true },
  ],
  noParse: [
    { parseJsonValue: false, fetch: false },
    { port: "2", api: { url: "/env" } },
  ],
  noUnflat: [
    { unflat: false, fetch: false },
    { ...defaults, port: 2, "api.url": "/env" },
  ],
  reordered: [
    {
      sources: [
        ["fetch", "config.json"],
        ["global", "import.meta.env"],
        ["file", "config.json"],
      ],
    },
    { ...defaults, site: "deployed" },
  ],
  twoDocuments: [{ sources: ["file", "fetch", ["fetch", "eu.json"]] }, { ...defaults, site: "eu" }],
  onlyStrip: [
    { modifiers: [["strip-prefix", "VITE_"]], fetch: false },
    { ...defaults, port: "2", "api.url": "/env" },
  ],
  prefixes: [
    { envPrefix: ["FIRST_", "SECOND_"], fetch: false },
    { port: 3, api: { url: "/second" } },
  ],
  withHeaders: [
    { global: false, fetch: { url: "private.json", headers: { "x-tenant": "north" }, credentials: "omit" } },
    { ...defaults, site: "private" },
  ],
  withCookies: [
    { global: false, fetch: { url: "cookies.json", credentials: "include" } },
    { ...defaults, site: "cookies" },
  ],
  lenient: [{ global: false, fetch: "wrong.json", onRuntimeError: "warn" }, defaults],
};

describe("each option", () => {
  let built: Deployed;
  beforeAll(async () => {
    const files = storesApp({
      ...Object.fromEntries(Object.entries(cases).map(([name, [options]]) => [name, options])),
      required: { fetch: { url: "missing.json", required: true } },
    });
    built = await deploy({
      ...files,
      ...Object.fromEntries(Object.entries(formats).map(([format, text]) => [`other.${format}`, text])),
      "index.html": `${files["index.html"]}`.replace("<body>", '<body><script src="/env.js"></script>'),
      "config.json": defaults,
      ".env":
        "VITE_port=2\nVITE_api.url=/env\nAPP_app=true\nFIRST_PORT=3\nSECOND_PORT=4\nSECOND_API_URL=/second",
      "public/env.js": 'window.__ENV__ = { VITE_port: "9", API_URL: "/page" }; document.cookie = "user=1";',
      "public/config.json": { site: "deployed" },
      "public/eu.json": { site: "eu" },
      "public/private.json": { site: "private" },
      "public/cookies.json": { site: "cookies" },
      "public/wrong.json": { port: "many" },
    });
  });
  afterAll(() => built?.close());

  test("gives its config", async () => {
    const tab = await open(built.site.url);
    for (const [name, [, expected]] of Object.entries(cases))
      expect.soft(await tab.evaluate(`stores.${name}.ready`), name).toEqual(expected);
    expect(await tab.evaluate("stores.required.ready.catch((error) => error.code)")).toBe("absent");
  });

  test("of fetch shapes its one request", async () => {
    built.site.log.length = 0;
    const tab = await open(built.site.url);
    await tab.evaluate("Promise.all([stores.withHeaders.ready, stores.withCookies.ready])");
    const requests = built.site.requests("/private.json");
    expect(requests.map(({ headers }) => [headers["x-tenant"], headers.cookie])).toEqual([
      ["north", undefined],
    ]);
    expect(built.site.requests("/cookies.json")).toHaveLength(1);
  });

  test("leaves one preload for each document, and the types of each alias", () => {
    expect(built.app.read("dist/index.html").match(/href="\/config\.json"/g)).toHaveLength(1);
    for (const name of Object.keys(cases))
      expect(built.app.read("signalconf.d.ts")).toContain(`declare module "~${name}"`);
  });

  test("that is off leaves its code out of the bundle", () => {
    expect(Object.values(built.app.readAll("dist/assets")).join()).not.toMatch(
      /localStorage|visibilitychange/,
    );
  });
});

test("refresh, persist and timeout", async () => {
  await using built = await deploy({
    ...storesApp({
      polled: { fetch: "polled.json", refresh: { interval: 50 } },
      focused: { fetch: "focused.json", refresh: { onFocus: true, onReconnect: true } },
      kept: { fetch: { url: "kept.json", timeout: 1500 }, persist: true },
    }),
    "config.json": { version: 0 },
  });
  const publish = (version: number) =>
    ["polled", "focused", "kept"].forEach((name) =>
      built.site.answer(`/${name}.json`, { body: { version } }),
    );
  publish(1);
  const tab = await open(built.site.url);
  const versions = () => tab.evaluate(() => Object.values(stores).map((store) => store.get("version")));
  await expect.poll(versions).toEqual([1, 1, 1]);
  publish(2);
  await expect.poll(versions).toEqual([2, 1, 1]);
  await tab.evaluate("dispatchEvent(new Event('focus'))");
  await expect.poll(versions).toEqual([2, 2, 1]);
  await tab.context().setOffline(true);
  publish(3);
  await tab.context().setOffline(false);
  await expect.poll(versions).toEqual([3, 3, 1]);

  built.site.gate("/kept.json");
  await tab.reload({ waitUntil: "domcontentloaded" });
  await expect.poll(versions).toEqual([3, 3, 1]);
  expect(await tab.evaluate("stores.kept.error.message")).toContain("1500 ms");
});

test("signalconf.config.ts holds options under the inline ones, and config.* is found", async () => {
  const files = storeApp({ fetch: "inline.json" });
  await using built = await deploy({
    ...files,
    "main.js": `${files["main.js"]}`.replace("~config", "#settings"),
    "signalconf.config.ts": `export default { importPath: "#settings" as string, fetch: "file.json", dts: "types/config.d.ts" };`,
    "config.yaml": "title: Shop\nfrom: yaml",
    "public/inline.json": { from: "inline" },
    "public/file.json": { from: "file" },
  });
  const tab = await open(built.site.url);
  await expect.poll(() => shown(tab)).toEqual({ title: "Shop", from: "inline" });
  expect(built.app.read("types/config.d.ts")).toContain('"#settings/store"');
  expect(built.app.exists("signalconf.d.ts")).toBe(false);
});

test("an app with no config at all builds, and dts: false writes no types", async () => {
  await using app = createApp(storeApp({ dts: false }));
  await app.run(["vite", "build"]);
  expect(app.exists("signalconf.d.ts")).toBe(false);
});

test("bad options are all named, with what was expected", async () => {
  const output = await failedBuild(storeApp({ fetsh: "a", envPrefix: "", refresh: { interval: "5s" } }));
  expect(output).toMatch(/fetsh +is not an option/);
  expect(output).toMatch(/envPrefix +expected a prefix that is not empty/);
  expect(output).toMatch(/refresh +expected \{ interval/);
});

test("a bad option in signalconf.config.ts names that file", async () => {
  const output = await failedBuild({ ...storeApp(), "signalconf.config.ts": "export default { file: 1 };" });
  expect(output).toMatch(/file +expected text.*signalconf\.config\.ts/);
});

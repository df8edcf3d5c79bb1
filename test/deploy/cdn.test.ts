import { expect, test } from "vitest";
import { type App, createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { freePort } from "../support/process.ts";
import { serveSite } from "../support/site.ts";
import { storeApp } from "../vite/project.ts";

const { open } = useBrowser();
const headers = { "access-control-allow-origin": "*" };
const CLI = ["node", "node_modules/signalconf/dist/bin.js"];
const config = { "config.json": { title: "Default" }, "public/config.json": { title: "As built" } };

/** Builds, and uploads the result as it is to the folder `cdn`. */
async function build(app: App, files: object) {
  app.write({ ...files, ...config });
  await app.run(["vite", "build"]);
  await app.run(["cp", "-R", "dist", "cdn"]);
}

const emit = (app: App, ...flags: string[]) =>
  app.attempt([...CLI, "emit", "dist", ...flags], { CONFIG_TITLE: "Emitted" });

/** The title after a load and one more request. */
async function settled(url: string) {
  const tab = await open(url);
  const { title, error } = await tab.evaluate(
    "store.ready.then(store.refresh).then(() => ({ title: store.current.title, error: store.error?.message }))",
  );
  expect([error, ...tab.messages]).toEqual([undefined]);
  return title;
}

test("with the base on a CDN, a page revalidates the document that emit wrote", async () => {
  await using app = createApp({});
  await using cdn = await serveSite(app.path("cdn"), { base: "/v1/", headers });
  await build(app, storeApp({}, { base: cdn.url }));
  const { code, output } = await emit(app);
  expect(code).toBe(0);
  expect(output).toContain("say where with --base");

  for (const base of ["/", "/v1/"]) {
    await using site = await serveSite(app.path("dist"), { base });
    expect(await settled(`${site.url}orders/7`)).toBe("Emitted");
    site.answer(`${base}config.json`, { body: { title: "Edited" } });
    expect(await settled(site.url)).toBe("Edited");
  }

  expect((await emit(app, "--base", "/shop")).output).not.toContain("--base");
  await using shop = await serveSite(app.path("dist"), { base: "/shop/" });
  expect(await settled(`${shop.url}orders/7`)).toBe("Emitted");
  expect(cdn.requests(/config\.json/)).toEqual([]);

  await emit(app, "--base", cdn.url);
  expect(await settled(shop.url)).toBe("As built");

  const refused = await emit(app, "--base", "shop");
  expect(refused.code).not.toBe(0);
  expect(refused.output).toContain('expected a path such as /shop/ or a full URL, got "shop"');
});

test("and the service's page follows the service", async () => {
  await using app = createApp({});
  await using cdn = await serveSite(app.path("cdn"), { base: "/v1/", headers });
  await build(app, storeApp({ live: true }, { base: cdn.url }));
  const url = `http://127.0.0.1:${await freePort()}/`;
  const env = {
    CONFIG_TITLE: "Served",
    SIGNALCONF_TOKEN: "a-token-that-is-long-enough",
    SIGNALCONF_URL: url,
  };
  await app.start([...CLI, "serve", "dist", "--port", new URL(url).port], env).waitFor(/http:\/\//);
  expect(await settled(url)).toBe("Served");
  const tab = await open(url);
  await app.run([...CLI, "set", "title", "Pushed"], env);
  await expect.poll(() => tab.evaluate("store.current.title")).toBe("Pushed");
  expect(cdn.requests(/config\.json|events/)).toEqual([]);
});

test.each(["/shop/", "./"])("renderBuiltUrl moves the assets alone, under base %s", async (base) => {
  await using app = createApp({});
  await using cdn = await serveSite(app.path("cdn"), { headers });
  await using site = await serveSite(app.path("dist"), { base: "/shop/" });
  await build(app, {
    ...storeApp(),
    "vite.config.js": `import signalconf from "signalconf/vite";
export default { base: "${base}", plugins: [signalconf()], experimental: { renderBuiltUrl: (name) => "${cdn.url}" + name } };`,
  });

  // The preload is the one request.
  const tab = await open(site.url);
  expect(await tab.evaluate("store.ready")).toEqual({ title: "As built" });
  expect(site.requests("/shop/config.json")).toHaveLength(1);

  await emit(app);
  expect(await settled(site.url)).toBe("Emitted");
  expect(cdn.requests(/config\.json/)).toEqual([]);
  expect(cdn.requests(/\.js$/).length).toBeGreaterThan(0);
});

import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { serveSite, type Site } from "../support/site.ts";
import { deploy, example, page, shown, startVite, storeApp } from "./project.ts";

const { open } = useBrowser();

const filesFor = (vite: object, options = {}) => ({ ...storeApp(options, vite), ...example.files });

async function expectOneRequest(url: string, site: Site, path: string) {
  site.log.length = 0;
  const tab = await open(url);
  await expect.poll(() => shown(tab)).toEqual(example.result);
  expect(site.requests(/config\.json/).map((request) => request.path)).toEqual([path]);
  expect(await tab.locator("link[rel=preload]").evaluate((link) => link.href)).toBe(site.origin + path);
  expect(tab.messages).toEqual([]);
}

test.each(["/", "/shop/", "/shop"])("base %s, on a deep route too", async (base) => {
  const folder = base.replace(/\/?$/, "/");
  await using built = await deploy(filesFor({ base }), { base: folder });
  for (const route of ["", "orders/7/items"])
    await expectOneRequest(built.site.url + route, built.site, `${folder}config.json`);
});

test("a relative base, in any folder and from a nested page", async () => {
  const build = { rollupOptions: { input: ["index.html", "admin/users/index.html"] } };
  const files = { ...filesFor({ base: "./", build }), "admin/users/index.html": page() };
  await using built = await deploy(files, { base: "/any/where/" });
  for (const route of ["", "admin/users/"])
    await expectOneRequest(built.site.url + route, built.site, "/any/where/config.json");
});

test("a full URL, on another origin than the page", async () => {
  await using app = createApp({});
  const headers = { "access-control-allow-origin": "*", "timing-allow-origin": "*" };
  await using cdn = await serveSite(app.path("dist"), { base: "/v1/", headers });
  await using site = await serveSite(app.path("dist"));
  app.write(filesFor({ base: cdn.url }));
  await app.run(["vite", "build"]);
  await expectOneRequest(`${site.url}orders/7`, cdn, "/v1/config.json");

  // Without Timing-Allow-Origin the page cannot tell whether the preload came from its cache, and must ask.
  delete headers["timing-allow-origin"];
  headers["cache-control"] = "max-age=86400";
  const tab = await open(site.url);
  await expect.poll(() => shown(tab)).toEqual(example.result);
  cdn.answer("/v1/config.json", { body: { title: "New" } });
  await tab.reload();
  await expect.poll(() => shown(tab)).toMatchObject({ title: "New" });
});

test("a URL from the host's root ignores the base", async () => {
  await using built = await deploy(filesFor({ base: "/shop/" }, { fetch: "/env/config.json" }), {
    base: "/shop/",
  });
  built.site.answer("/env/config.json", { body: example.files["public/config.json"] });
  await expectOneRequest(built.site.url, built.site, "/env/config.json");
});

test.each(["/shop/", "/shop", "./"])("the dev server under base %s", async (base) => {
  await using app = createApp(filesFor({ base }));
  const { url } = await startVite(app);
  const tab = await open(`${url.replace(/\/$/, "")}/orders/7`);
  await expect.poll(() => shown(tab)).toEqual(example.result);
  app.write({ "public/config.json": { title: "Edited" } });
  await expect.poll(() => shown(tab)).toMatchObject({ title: "Edited" });
  app.write({ "public/config.json": "{" });
  await tab.waitForSelector("vite-error-overlay", { state: "attached" });
  await tab.reload();
  await expect.poll(() => shown(tab)).toMatchObject({ title: "Edited" });
});

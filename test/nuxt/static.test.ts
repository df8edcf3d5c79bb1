import { afterAll, beforeAll, expect, test } from "vitest";
import type { App } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { serveSite } from "../support/site.ts";
import { complaints, createNuxtApp, mounted, quiet, shows } from "./project.ts";

const browser = useBrowser();
let app: App;

beforeAll(async () => {
  app = createNuxtApp(3, { app: { baseURL: "/shop/" } });
  await app.run(["nuxt", "generate"], { ...quiet, CONFIG_REGION: "built" });
  app.write({ ".output/public/config.json": { promo: true, region: "eu" } });
});
afterAll(() => app.remove());

const serve = () => serveSite(app.path(".output/public"), { base: "/shop/" });

test("a page generated with promo off hydrates cleanly, then shows the deployed value", async () => {
  await using site = await serve();
  const release = site.gate("/shop/config.json");
  const tab = await browser.open(site.url);
  await mounted(tab);
  expect([await tab.textContent("#promo"), await tab.textContent("#region")]).toEqual(["false", "built"]);
  release();
  await shows(tab, "#promo", "true");
  await shows(tab, "#region", "eu");
  expect(complaints(tab)).toEqual([]);
});

test("it hydrates cleanly also when its inline document was replaced at deploy time", async () => {
  await using site = await serve();
  const html = app.read(".output/public/index.html");
  const body = html.replace(/(data-signalconf="config.json"[^>]*>)[^<]*/, '$1{"promo":true}');
  expect(body).not.toBe(html);
  site.answer("/shop/", { body, headers: { "content-type": "text/html" } });
  site.gate("/shop/config.json");
  const tab = await browser.open(site.url);
  await mounted(tab);
  await shows(tab, "#promo", "true");
  expect(complaints(tab)).toEqual([]);
});

test("the fallback page has no markup, so even its first snapshot is the deployed one", async () => {
  await using site = await serve();
  const tab = await browser.open(`${site.url}200.html`);
  await mounted(tab);
  expect(await tab.textContent("#imports")).toBe("eu,eu,eu,eu,eu 3 other");
  expect(site.requests(/config\.json/)).toHaveLength(1);
  expect(complaints(tab)).toEqual([]);
});

// Last, since it changes the folder.
test("emit fills the fallback page on every run, and leaves a prerendered one as it is", async () => {
  const rendered = app.read(".output/public/index.html");
  for (const region of ["ap", "us"])
    await app.run(["node", "node_modules/signalconf/dist/bin.js", "emit", ".output/public"], {
      CONFIG_REGION: region,
    });
  expect(app.read(".output/public/index.html")).toBe(rendered);
  await using site = await serve();
  site.gate("/shop/config.json");
  const tab = await browser.open(`${site.url}200.html`);
  await shows(tab, "#region", "us");
  expect(complaints(tab)).toEqual([]);
});

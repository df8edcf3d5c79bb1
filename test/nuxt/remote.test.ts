import { afterAll, beforeAll, expect, test } from "vitest";
import type { App } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { serveSite, type Site } from "../support/site.ts";
import { complaints, createNuxtApp, mounted, quiet, shows, startServer } from "./project.ts";

const browser = useBrowser();
let app: App;
let site: Site;

beforeAll(async () => {
  site = await serveSite(import.meta.dirname, { headers: { "access-control-allow-origin": "*" } });
  const modules = [["signalconf/nuxt", { fetch: `${site.url}remote.json` }]];
  app = createNuxtApp(4, { ssr: false, modules });
  await app.run(["nuxt", "build"], quiet);
});
afterAll(() => Promise.all([app.remove(), site.close()]));

test("with ssr off and a document on another host, the server's variables still win in the browser", async () => {
  site.answer("/remote.json", { body: { title: "Remote", region: "loses" } });
  const release = site.gate("/remote.json");
  await using server = await startServer(app, { CONFIG_REGION: "eu" });
  const early = fetch(`${server.origin}/api/all`);
  release();
  expect(await (await early).json()).toMatchObject({
    regions: Array(6).fill("eu"),
    config: { title: "Remote" },
  });

  site.answer("/remote.json", { body: { title: "Newer", region: "loses" } });
  expect((await fetch(server.origin)).status, server.output()).toBe(200);
  const tab = await browser.open(server.origin);
  await mounted(tab);
  await shows(tab, "h1", "Newer");
  expect(await tab.textContent("#imports")).toBe("eu,eu,eu,eu,eu 3 other");
  expect(complaints(tab)).toEqual([]);
});

test("an invalid document on another host ends the server", async () => {
  site.answer("/remote.json", { body: { promo: "maybe" } });
  const { code, output } = await app.attempt(["node", ".output/server/index.mjs"], {
    HOST: "127.0.0.1",
    PORT: "0",
  });
  expect(code).toBe(1);
  expect(output).toMatch(/promo.*remote\.json/);
});

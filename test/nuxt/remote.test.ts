import { afterAll, beforeAll, expect, test } from "vitest";
import { plannedService, readToken } from "../frameworks/servers.ts";
import { expectOnlyPublic, PLANTED } from "../live/planted.ts";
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

test("with a token, useServerConfig() follows a service that runs elsewhere, and pages get its public values", async () => {
  const planned = await plannedService({ title: "Shop" });
  await using live = createNuxtApp(
    4,
    { signalconf: { live: planned.url } },
    { "config.server.ts": `export default { db: { password: "" }, tier: "free" };` },
  );
  await live.run(["nuxt", "build"], { ...quiet, ...readToken });
  expect(JSON.stringify(live.readAll(".output"))).not.toContain(readToken.SIGNALCONF_READ_TOKEN);
  const service = await planned.start("Stored");
  await using server = await startServer(live, readToken);
  const config = async () => (await (await fetch(`${server.origin}/api/all`)).json()).config;
  expect(await config()).toMatchObject({ title: "Stored", tier: PLANTED });
  await expectOnlyPublic(server.origin, ["/"], "Stored");
  await service.patch({ tier: null });
  await expect.poll(config).toMatchObject({ tier: "free" });
  expect(server.output()).not.toContain(PLANTED);

  const address = { HOST: "127.0.0.1", PORT: "0", SIGNALCONF_READ_TOKEN: "mistaken" };
  expect(await live.attempt(["node", ".output/server/index.mjs"], address)).toMatchObject({
    code: 1,
    output: expect.stringContaining("refuses the token in SIGNALCONF_READ_TOKEN"),
  });
});

import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { createNuxtApp, quiet, startServer } from "./project.ts";

const SECRET = "planted-secret";
const TOKEN = "a-token-for-this-test";

/** The options for a Shelve project on loopback that has one private name. */
async function startShelve() {
  const variables = [{ key: "STRIPE_KEY", value: SECRET }];
  const server = createServer(({ url = "" }, response) =>
    response.end(JSON.stringify(/variables/.test(url) ? variables : { id: 7, name: url.split("/").pop() })),
  ).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, slug: "team", project: "shop" };
}

test("Nuxt keeps private keys out of its document and pages, names unknown ones, and records hashed files", async () => {
  await using app = createNuxtApp(
    4,
    { signalconf: { sensitive: ["**.*Token"], service: true, shelve: await startShelve() } },
    { "public/config.json": { title: " ".repeat(500) }, "public/js/CookieBanner.js": "" },
  );
  await app.run(["nuxt", "build"], { ...quiet, SHELVE_TOKEN: "she_test" });
  const text = app.read(".output/public/signalconf.manifest.json");
  const assets = Object.keys(app.readAll(".output/public/_nuxt")).filter((name) => /\.(js|css)$/.test(name));
  expect(JSON.parse(text).configs["~config"].hashed).toEqual(assets.map((name) => `_nuxt/${name}`).sort());
  expect(text).not.toMatch(/password|token/i);

  app.write({
    ".output/public/config.json": { regoin: "eu", "db.password": SECRET, title: "EU", stripeKey: SECRET },
  });
  await using server = await startServer(app, {
    SHELVE_TOKEN: "she_test",
    SIGNALCONF_TOKEN: TOKEN,
    CONFIG_API: JSON.stringify({ url: "/eu", payToken: SECRET }),
  });
  for (const values of [{ api: { payToken: SECRET } }, { stripeKey: SECRET }]) {
    const forced = await fetch(`${server.origin}/_signalconf/overrides?force`, {
      method: "PATCH",
      headers: { authorization: `Bearer ${TOKEN}` },
      body: JSON.stringify(values),
    });
    expect([forced.status, await forced.text()]).toEqual([422, expect.stringContaining("sensitive")]);
  }
  const get = (path: string) => fetch(server.origin + path);
  expect(await (await get("/config.json")).json()).toEqual({
    regoin: "eu",
    title: "EU",
    api: { url: "/eu" },
  });
  const page = await get("/");
  expect(page.headers.get("x-password-length")).toBe(`${SECRET.length}`);
  expect(await page.text()).not.toContain(SECRET);
  for (const path of ["/config.json/", "/config%2Ejson"])
    expect(await (await get(path)).text()).not.toContain(SECRET);
  expect(server.output()).toMatch(/db\.password +is server-only.*public\/config\.json:3/);
  expect(server.output().match(/did you mean region.*public\/config\.json:2/g)).toHaveLength(1);
  expect(server.output()).not.toContain(SECRET);
});

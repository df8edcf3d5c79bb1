import { expect, test } from "vitest";
import { createNuxtApp, quiet, startServer } from "./project.ts";

const SECRET = "planted-secret";

test("Nuxt keeps private keys out of its document and pages, names unknown ones, and records hashed files", async () => {
  await using app = createNuxtApp(
    4,
    { signalconf: { sensitive: ["**.*Token"], service: true } },
    { "public/config.json": { title: " ".repeat(500) }, "public/js/CookieBanner.js": "" },
  );
  await app.run(["nuxt", "build"], quiet);
  const text = app.read(".output/public/signalconf.manifest.json");
  const assets = Object.keys(app.readAll(".output/public/_nuxt")).filter((name) => /\.(js|css)$/.test(name));
  expect(JSON.parse(text).configs["~config"].hashed).toEqual(assets.map((name) => `_nuxt/${name}`).sort());
  expect(text).not.toMatch(/password|token/i);

  app.write({ ".output/public/config.json": { regoin: "eu", "db.password": SECRET, title: "EU" } });
  await using server = await startServer(app, {
    CONFIG_API: JSON.stringify({ url: "/eu", payToken: SECRET }),
  });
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

import { afterAll, beforeAll, describe, expect, test } from "vitest";
import type { App } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { bundlers, createNextApp, quiet, startNext } from "./app.ts";

const { open } = useBrowser();

/** Opens a page, and waits until it has hydrated and loaded the deployed document again. */
async function visit(url: string) {
  const tab = await open(url);
  await tab.waitForFunction(() => window.imports);
  expect(await tab.evaluate(() => window.imports.store.refresh())).toBe(true);
  return tab;
}

describe.each(bundlers)("next build --%s", (bundler) => {
  const build = ["next", "build", `--${bundler}`];
  let app: App;
  beforeAll(async () => {
    app = createNextApp(bundler);
    const env = { CONFIG_PROMO: "false", CONFIG_DB_PASSWORD: "secret-built", TOKEN: "secret-unprefixed" };
    const { output } = await app.run(build, { ...quiet, ...env });
    expect(output).toContain("TypeScript");
    expect(output).not.toMatch(/warning/i);
  });
  afterAll(() => app.remove());

  test.for(["eu", "</script><!--<script>"])("started with region %s, it shows that", async (region) => {
    const server = await startNext(app, ["start"], { CONFIG_REGION: region, CONFIG_DB_PASSWORD: "secret-x" });
    expect(await (await fetch(server.url)).text()).not.toContain("secret-");
    const tab = await visit(server.url);
    expect(await tab.textContent("#server")).toBe(`Deployed,${region},8`);
    expect(await tab.textContent("#client")).toBe(`Deployed,${region},false,from-dotenv,Other`);
    const seen = await tab.evaluate(async () => {
      const { awaited, promise, proxy, raw, ref, store } = window.imports;
      const formats = [awaited, await promise, proxy, ref.current, store.current];
      return [...formats.map((config) => config.region), (await raw[2]).title];
    });
    expect(seen).toEqual([...Array(5).fill(region), "Deployed"]);
    expect([...tab.errors, ...tab.messages]).toEqual([]);
    await server.stop();
  });

  test("a prerendered page hydrates with its built values, then shows the deployed ones", async () => {
    app.write({ "public/config.json": { title: "Later", promo: true } });
    const server = await startNext(app, ["start"]);
    expect(await (await fetch(`${server.url}/static`)).text()).toContain("Deployed,dev,false");
    const tab = await visit(`${server.url}/static`);
    await expect.poll(() => tab.textContent("#client")).toBe("Later,dev,true,from-dotenv,Other");
    expect([...tab.errors, ...tab.messages]).toEqual([]);
    await server.stop();
  });

  test("the client output holds no secret, and the server's none of the environment", () => {
    const client = Object.values(app.readAll(".next/static")).join();
    expect(client).toContain("from-dotenv");
    expect(client).not.toContain("secret-");
    expect(Object.values(app.readAll(".next/server")).join()).not.toMatch(/secret-(built|unprefixed)/);
  });

  test("a build with a warm cache takes a variable that is new", async () => {
    expect(app.exists(`.next/cache/${bundler}`)).toBe(true);
    await app.run([...build, "--experimental-build-mode=compile"], {
      ...quiet,
      NEXT_PUBLIC_added: "second-build",
    });
    expect(Object.values(app.readAll(".next/static")).join()).toContain("second-build");
  });

  test("a sensitive value in a client chunk fails the build", async () => {
    app.write({
      "signalconf.config.js": `export default { sensitive: ["db.password"] };`,
      "app/static/page.tsx": `"use client";\nexport default function Page() { return "secret-copied"; }`,
    });
    const { code, output } = await app.attempt(build, { ...quiet, CONFIG_DB_PASSWORD: "secret-copied" });
    expect(output).toMatch(/db\.password +is sensitive.* from \.next\/static\//);
    expect(output + Object.values(app.readAll(".next/static")).join()).not.toContain("secret-copied");
    expect(code).toBe(1);
  });

  test("a client import of ~config/server fails the build", async () => {
    app.write({
      "app/static/page.tsx": `"use client";
import config from "~config/server";
export default function Page() { return config.db.password; }`,
    });
    const { code, output } = await app.attempt(build, quiet);
    expect(output).toContain("server-only config is imported by code for the browser");
    expect(code).toBe(1);
  });
});

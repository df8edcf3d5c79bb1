import { describe, expect, test } from "vitest";
import { cli, serve } from "../live/service.ts";
import { useBrowser } from "../support/browser.ts";
import { serveSite } from "../support/site.ts";
import { FORMATS, readJson, releasedApp, shows } from "./released.ts";

const { open, newContext } = useBrowser();

const DEFAULTS = { banner: "Welcome", region: "dev", flow: "classic", api: { retries: 2 } };

describe.each(FORMATS)("format %i", (format) => {
  test("emit configures the build again, from its manifest and its record alone", async () => {
    await using app = releasedApp(format);
    for (const file of ["config.json", "config.schema.js"]) app.delete(file);
    const emit = [...cli, "emit", "build"];
    const refused = await app.attempt(emit, { CONFIG_API_RETRIES: "10" });
    expect(refused).toMatchObject({ code: 1, output: expect.stringMatching(/api\.retries.*9/) });

    // The record says that the banner was deployed, and that the region came from a variable.
    expect(readJson(app, "build/config.json")).toEqual({ banner: "Hello", region: "eu" });
    await app.run(emit, { CONFIG_API_RETRIES: "7" });
    expect(readJson(app, "build/config.json")).toEqual({ banner: "Hello", api: { retries: 7 } });

    await using site = await serveSite(app.path("build"));
    // So the values can come only from the page.
    site.answer("/config.json", { drop: true });
    const tab = await open(site.url);
    await shows(tab, { ...DEFAULTS, banner: "Hello", api: { retries: 7 } });
    expect(tab.errors).toEqual([]);
  });

  test("today's build starts from what the released one left in localStorage", async () => {
    await using app = releasedApp(format);
    await app.run(["vite", "build"]);
    await using site = await serveSite(app.path("build"));
    site.answer("/config.json", { drop: true });
    const localStorage = Object.entries<string>(readJson(app, "local-storage.json")).map(([name, value]) => ({
      name: name.replace(/http:\/\/[^/]+/, site.origin),
      value,
    }));
    const context = await newContext();
    await context.setStorageState({ cookies: [], origins: [{ origin: site.origin, localStorage }] });

    const kept = { ...DEFAULTS, banner: "Café", api: { retries: 5 } };
    const tab = await open(`${site.url}?id=user-1`, context);
    await shows(tab, { ...kept, flow: format === 1 ? "classic" : "one-page" });

    // A visitor with no id keeps the one that they were given.
    await tab.goto(site.url);
    await expect.poll(() => tab.textContent("p")).toContain("Café");
    expect(await tab.evaluate(() => ({ ...window.localStorage }))).toEqual(
      Object.fromEntries(localStorage.map(({ name, value }) => [name, value])),
    );
  });
});

test("the manifest of format 2 still tells its server-only keys and its hashed files", async () => {
  await using app = releasedApp(2);
  for (const file of ["config.json", "config.server.json", "config.schema.js"]) app.delete(file);
  const service = await serve(app, ["build"]);
  const [script] = readJson(app, "build/signalconf.manifest.json").configs["~config"].hashed;
  const { headers } = await fetch(service.url + script, { method: "HEAD" });
  expect(headers.get("cache-control")).toContain("immutable");

  app.write({ "deployed.json": { rateLimit: 99 } });
  const refused = await app.attempt([...cli, "emit", "build", "--from", "deployed.json"]);
  expect(refused).toMatchObject({ code: 1, output: expect.stringMatching(/rateLimit.*server-only/) });
});

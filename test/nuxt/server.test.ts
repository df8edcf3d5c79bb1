import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { openInspector } from "../inspector/console.ts";
import { field, save } from "../inspector/shop.ts";
import type { App } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { complaints, createNuxtApp, mounted, quiet, shows, startServer } from "./project.ts";

const browser = useBrowser();
const document = { region: "file", "api.retries": 3 };
const markup = `</script><script>window.injected = true</script><!-- "$&"`;

describe.for([
  { major: 4, builder: "vite" },
  { major: 3, builder: "webpack" },
] as const)("a Nuxt $major server built by $builder", ({ major, builder }) => {
  let app: App;
  beforeAll(async () => {
    app = createNuxtApp(
      major,
      {
        builder,
        signalconf: {
          envPrefix: ["CONFIG_", "APP_", "NUXT_"],
          ...(major === 4 && { live: true, service: true }),
        },
        sourcemap: { client: true, server: true },
        routeRules: { "/built": { prerender: true }, "/spa": { ssr: false } },
      },
      { "public/config.json": document, ".env": "CONFIG_DB_PASSWORD=built-secret\n" },
    );
    await app.run(["nuxt", "build"], { ...quiet, DB_TOKEN: "built-token", UNRELATED: "built-unrelated" });
  });
  afterAll(() => app.remove());

  function deploy(values: object | string) {
    app.write({ ".output/public/config.json": values });
    onTestFinished(() => app.write({ ".output/public/config.json": document }));
  }

  test("renders with what it read at start, and hydrates without waiting for a request", async () => {
    deploy({ promo: true, region: "loses" });
    await using server = await startServer(app, {
      CONFIG_REGION: "eu",
      APP_API_RETRIES: "7",
      CONFIG_TITLE: markup,
    });
    // The app is loaded at the first request, and must not read the file for itself then.
    app.write({ ".output/public/config.json": { promo: "not read" } });
    const html = await (await fetch(server.origin)).text();
    expect(html).toContain(`<p id="promo">true</p><p id="retries">7</p><p id="region">eu</p>`);

    const tab = await browser.open();
    await tab.route("**/config.json", () => {});
    await tab.goto(server.origin);
    await mounted(tab);
    expect(await tab.textContent("h1")).toBe(markup);
    expect(await tab.textContent("#imports")).toBe("eu,eu,eu,eu,eu 3 other");
    expect(await tab.evaluate("window.injected")).toBeUndefined();
    expect(await tab.evaluate("useNuxtApp().payload.signalconf.api")).toEqual({ url: "/api", retries: 7 });
    expect(complaints(tab)).toEqual([]);
  });

  test("keeps deployed rules from the pages and the document of a build without rules", async () => {
    deploy({ region: "file", $rules: [{ name: "everyone", values: { region: "ruled" } }] });
    await using server = await startServer(app);
    const response = await fetch(server.origin);
    expect(await response.text()).not.toMatch(/\$rules|ruled|data-visit/);
    expect(response.headers.get("set-cookie")).toBeNull();
    expect(await (await fetch(`${server.origin}/config.json`)).json()).toEqual({ region: "file" });
  });

  test("needs no document, and warns once of a stray variable and never of Nuxt's own", async () => {
    app.delete(".output/public/config.json");
    onTestFinished(() => app.write({ ".output/public/config.json": document }));
    await using server = await startServer(app, {
      CONFIG_REGION: "eu",
      CONFIG_REGOIN: "x",
      NUXT_APP_BASE_URL: "/",
    });
    expect(await (await fetch(`${server.origin}/config.json`)).json()).toEqual({ region: "eu" });
    expect(server.output().match(/\[signalconf\] \S+/g)).toEqual(["[signalconf] CONFIG_REGOIN"]);
  });

  test("gives Nitro's routes every import, and keeps server-only values on the server", async () => {
    app.write({ mounted: "started-secret!\n" });
    const env = {
      CONFIG_REGION: "eu",
      CONFIG_DB_PASSWORD_FILE: app.path("mounted"),
      DB_TOKEN: "started-token",
    };
    await using server = await startServer(app, env);
    expect(await (await fetch(`${server.origin}/api/all`)).json()).toEqual({
      regions: Array(6).fill("eu"),
      sources: 3,
      other: "other",
      config: {
        title: "Shop",
        promo: false,
        region: "eu",
        api: { url: "/api", retries: 3 },
        db: { password: "started-secret!", token: "started-token" },
      },
    });
    expect((await fetch(server.origin)).headers.get("x-password-length")).toBe("15");

    const served = ["/", "/spa", "/config.json"].map(async (path) =>
      (await fetch(server.origin + path)).text(),
    );
    const files = app.readAll(".output/public");
    expect(Object.keys(files)).toEqual(
      expect.arrayContaining([expect.stringMatching(/\.map$/), "built/index.html"]),
    );
    for (const text of [...(await Promise.all(served)), ...Object.values(files)])
      expect(text.match(/(default|built|started)-(secret|token)/)?.[0]).toBeUndefined();
    for (const [file, text] of Object.entries(app.readAll(".output")))
      expect(text.match(/built-(secret|token|unrelated)/)?.[0], file).toBeUndefined();
  });

  test("answers /config.json with the runtime layer, under the base that it was started with", async () => {
    await using server = await startServer(app, { CONFIG_PROMO: "yes", NUXT_APP_BASE_URL: "/shop/" });
    const url = `${server.origin}/shop/config.json`;
    const first = await fetch(url);
    expect(await first.json()).toEqual({ region: "file", api: { retries: 3 }, promo: true });
    expect(first.headers.get("cache-control")).toBe("no-cache");
    const headers = { "if-none-match": first.headers.get("etag")! };
    expect((await fetch(url, { headers })).status).toBe(304);

    const tab = await browser.open(`${server.origin}/shop/deep/route`);
    await mounted(tab);
    await shows(tab, "#status", "ready false");
    deploy({ region: "edited", promo: false });
    await tab.click("#refresh");
    await shows(tab, "#region", "edited");
    expect(await tab.textContent("#promo")).toBe("true");
    expect((await fetch(url, { headers })).status).toBe(200);
    expect(await (await fetch(`${server.origin}/shop/api/all`)).json()).toMatchObject({
      config: { region: "edited" },
    });
    expect(complaints(tab)).toEqual([]);

    app.write({ ".output/public/config.json": { region: "never", "api.retries": "many" } });
    expect(await (await fetch(url)).json()).toEqual({ region: "edited", promo: true });
    await expect.poll(server.output).toContain("api.retries");
  });

  test("hydrates a prerendered page with its built values, then moves to the deployed ones", async () => {
    expect(app.read(".output/public/built/index.html")).toContain(`<p id="promo">false</p>`);
    await using server = await startServer(app, { CONFIG_PROMO: "true" });
    const tab = await browser.open(`${server.origin}/built`);
    await shows(tab, "#promo", "true");
    expect(complaints(tab)).toEqual([]);
  });

  test("starts a page without server rendering from the server's values, with no request", async () => {
    await using server = await startServer(app, { CONFIG_REGION: "eu" });
    const tab = await browser.open();
    await tab.route("**/config.json", () => {});
    await tab.goto(`${server.origin}/spa`);
    await mounted(tab);
    expect(await tab.textContent("#imports")).toBe("eu,eu,eu,eu,eu 3 other");
    expect(complaints(tab)).toEqual([]);
  });

  if (major === 4)
    test("serves the inspector under the app's base", async () => {
      const env = { NUXT_APP_BASE_URL: "/shop/", SIGNALCONF_STORAGE: app.path("inspected") };
      await using server = await startServer(app, { ...env, SIGNALCONF_TOKEN: "right" });
      const tab = await openInspector(browser, `${server.origin}/shop/`, { token: "right" });
      await field(tab, "region").fill("inspected");
      expect(await save(tab)).toEqual(['region: "file" → "inspected"']);
      expect(await (await fetch(`${server.origin}/shop/`)).text()).toContain(`<p id="region">inspected</p>`);
    });

  if (major === 3)
    test("has none of the service, which it did not ask for", () => {
      expect(Object.values(app.readAll(".output/server")).join()).not.toContain("SIGNALCONF_TOKEN");
    });
  else
    test("brings a write to open tabs, pages and routes, and keeps it over a restart", async () => {
      const env = { NUXT_APP_BASE_URL: "/shop/", CONFIG_REGION: "eu", SIGNALCONF_STORAGE: app.path("kept") };
      const patch = (origin: string, values: object, token = "right") =>
        fetch(`${origin}/shop/_signalconf/overrides`, {
          method: "PATCH",
          headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
          body: JSON.stringify(values),
        }).then(({ status }) => status);
      {
        await using server = await startServer(app, { ...env, SIGNALCONF_TOKEN: "right" });
        const get = async (path: string) => (await fetch(`${server.origin}/shop/${path}`)).text();
        const tab = await browser.open(`${server.origin}/shop/`);
        await mounted(tab);
        expect(await patch(server.origin, { region: "no" }, "wrong")).toBe(401);
        expect(await patch(server.origin, { promo: "maybe" })).toBe(422);
        expect(await patch(server.origin, { region: "live" }), server.output()).toBe(200);
        expect(await get("")).toContain(`<p id="region">live</p>`);
        expect(JSON.parse(await get("config.json"))).toEqual({ region: "live", api: { retries: 3 } });
        expect(JSON.parse(await get("api/all"))).toMatchObject({ config: { region: "live" } });
        expect(await get("_signalconf/health")).toContain(`"ok":true`);
        await shows(tab, "#region", "live");
        const { id } = JSON.parse(app.read(".output/public/signalconf.manifest.json")).configs["~config"]
          .live;
        const headers = { authorization: "Bearer right" };
        await expect
          .poll(async () => (await fetch(`${server.origin}/shop/_signalconf/builds`, { headers })).json())
          .toMatchObject([
            { id, streams: 1, isCurrent: true },
            { id: null, streams: 0 },
          ]);
        expect(complaints(tab)).toEqual([]);
        await tab.reload();
        await mounted(tab);
        expect(await tab.evaluate("useNuxtApp().payload.signalconf.region")).toBe("live");
      }
      await using server = await startServer(app, env);
      expect(await (await fetch(`${server.origin}/shop/`)).text()).toContain(`<p id="region">live</p>`);
      const tab = await browser.open(`${server.origin}/shop/`);
      await mounted(tab);
      expect(await tab.textContent("#imports")).toBe("live,live,live,live,live 3 other");
      expect(complaints(tab)).toEqual([]);
      expect(await patch(server.origin, { region: "no" })).toBe(403);
    });

  test.for([
    ["a variable", { CONFIG_API_RETRIES: "many" }, document, /api\.retries.*CONFIG_API_RETRIES/],
    ["a server-only variable", { CONFIG_DB: "text" }, document, /db.*CONFIG_DB/],
    ["a deployed value", {}, { promo: "maybe" }, /promo.*config\.json/],
    ["a deployed file", {}, "{ broken", /config\.json/],
  ] as const)("does not start with a fault in %s", async ([, env, deployed, message]) => {
    deploy(deployed);
    await expect(startServer(app, env)).rejects.toThrow(message);
  });
});

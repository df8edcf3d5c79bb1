import { randomUUID } from "node:crypto";
import { cpSync, globSync, renameSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { expectOnlyPublic, PLANTED, PUBLIC_ROUTES } from "../live/planted.ts";
import { authorization, env as token } from "../live/service.ts";
import { expectOfrep } from "../openfeature/hosted.ts";
import type { App } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { type Env, freePort } from "../support/process.ts";
import {
  bundlers,
  cli,
  createShop,
  limits,
  nextConfig,
  parts,
  quiet,
  settled,
  shopPages,
  startNext,
} from "./app.ts";

const { open } = useBrowser();
const deployed = { title: "Deployed", region: "file" };

const patch = (url: string, values: object, headers = { authorization }) =>
  fetch(`${url}/_signalconf/overrides?force`, { method: "PATCH", headers, body: JSON.stringify(values) });
const documentAt = async (url: string) => (await fetch(`${url}/config.json`)).json();

describe.each(bundlers)("after init, next build --%s", (bundler) => {
  let app: App;
  let output: string;
  // Under webpack, Next 16.5 fails to build any route for the edge runtime.
  const hasEdge = bundler === "turbopack";
  beforeAll(async () => {
    const isTyped = bundler === "turbopack";
    app = createShop({
      ...nextConfig({ output: "standalone" }, { live: true, service: true }),
      ...shopPages(isTyped ? "app" : "src/app"),
      ...limits(isTyped ? "app" : "src/app"),
      ...(isTyped && { "tsconfig.json": {} }),
      ...(hasEdge && {
        "app/edge/route.js": `import store from "~config/store";
export const runtime = "edge";
export const GET = () => Response.json(store.current);`,
      }),
      "public/config.json": deployed,
      "config.schema.js": `import * as v from "valibot";
export const server = v.object({ db: v.object({ password: v.string(), url: v.string() }), rateLimit: v.pipe(v.number(), v.maxValue(100)), tier: v.string() });`,
    });
    await app.run([...cli, "init"]);
    // Next writes its own, and then checks the types of the files that init has made.
    if (isTyped) app.delete("tsconfig.json");
    ({ output } = await app.run(["next", "build", `--${bundler}`], quiet));
  });
  afterAll(() => app.remove());

  const usual = () => ({ ...token, CONFIG_DB_URL: "secret-url", SIGNALCONF_STORAGE: `data/${randomUUID()}` });
  async function start(env: Env = {}) {
    const server = await startNext(app, ["start"], { ...usual(), ...env });
    onTestFinished(async () => void (await server.stop()));
    return server;
  }

  test("names a missing key once, and warns of nothing else", () => {
    expect(output.match(/db\.url +is required/g), output).toHaveLength(1);
    expect(output).not.toMatch(/warning/i);
  });

  test.for([
    [{ CONFIG_DB_URL: undefined }, /db\.url +is required +set CONFIG_DB_URL/],
    [{ CONFIG_RETRIES: "many" }, /retries +expected a number, got "many" +from CONFIG_RETRIES/],
  ] as const)("a start with %o ends the process", async ([env, message]) => {
    const { code, output } = await (await start(env)).exited;
    expect(output.match(new RegExp(message, "g")), output).toHaveLength(1);
    expect(code).toBe(1);
  });

  test("a static page gets the server's variables, and keeps them on a dynamic one", async () => {
    const { url } = await start({ CONFIG_TITLE: "x" });
    expect(await (await fetch(url)).text()).toContain('<p id="client">Deployed</p>');
    const tab = await open(url);
    await expect.poll(() => parts(tab)).toEqual(["x"]);
    await tab.click("a");
    await expect.poll(() => parts(tab)).toEqual(["x", "x"]);
    expect(tab.loads).toBe(1);
    expect([...tab.errors, ...tab.messages]).toEqual([]);
  });

  test("the document follows its file, and has no server-only key by any spelling", async () => {
    const { url, waitFor } = await start({ CONFIG_TITLE: "x", CONFIG_DB_PASSWORD: "secret-variable" });
    const first = await fetch(`${url}/config.json`);
    expect(await first.json()).toEqual({ title: "x", region: "file" });
    const headers = { "if-none-match": first.headers.get("etag")! };
    expect((await fetch(`${url}/config.json`, { headers })).status).toBe(304);

    onTestFinished(() => app.write({ "public/config.json": deployed }));
    app.write({ "public/config.json": { region: "edited", db: { password: "secret-file" } } });
    for (const path of [
      "config.json",
      "config.json/",
      "%63onfig%2Ejson",
      "config.json?a=1",
      "api/signalconf",
    ])
      expect(await (await fetch(`${url}/${path}`)).json(), path).toEqual({ title: "x", region: "edited" });
    const long = "long ".repeat(2000);
    app.write({ "public/config.json": { region: long } });
    const large = await fetch(`${url}/config.json`);
    expect([large.headers.get("content-encoding"), (await large.json()).region]).toEqual(["gzip", long]);
    app.write({ "public/config.json": { db: { password: "secret-file" } } });
    await waitFor(/db +is server-only.* from public\/config\.json/);
    expect((await patch(url, { db: { password: "secret-override" } })).status).toBe(200);
    for (const path of ["dynamic", "config.json", "%2563onfig.json"])
      expect(await (await fetch(`${url}/${path}`, { headers: { authorization } })).text()).not.toContain(
        "secret-",
      );
    const state = await fetch(`${url}/_signalconf/state`, { headers: { authorization } });
    expect(await state.text()).not.toMatch(/secret-(?!override)/);
  });

  test("an override beats a variable in open tabs, in both parts of a page, and after a restart", async () => {
    const env = { ...usual(), CONFIG_TITLE: "x" };
    const server = await start(env);
    const tab = await settled(await open(`${server.url}/dynamic`));
    expect(await parts(tab)).toEqual(["x", "x"]);
    expect((await patch(server.url, { title: "Live" }, { authorization: "Bearer wrong" })).status).toBe(401);
    const stream = (await fetch(`${server.url}/_signalconf/events`)).body!.getReader();
    expect(Buffer.from((await stream.read()).value!).toString()).toContain('"title":"x"');
    expect((await patch(server.url, { title: "Live" })).status).toBe(200);
    expect(Buffer.from((await stream.read()).value!).toString()).toContain('"title":"Live"');
    await expect.poll(() => tab.textContent("#client")).toBe("Live");
    await expect
      .poll(async () =>
        (await fetch(`${server.url}/_signalconf/builds`, { headers: { authorization } })).json(),
      )
      .toMatchObject([
        { streams: 1, isCurrent: true },
        { id: null, streams: 1 },
      ]);
    await tab.reload();
    expect(await parts(await settled(tab))).toEqual(["Live", "Live"]);
    expect(tab.errors).toEqual([]);
    // Open streams must not keep it from ending by itself.
    expect((await server.stop()).code).toBe(143);

    const { url } = await start(env);
    const html = await (await fetch(`${url}/dynamic`)).text();
    expect(html).toContain('<p id="server">Live</p><p id="client">Live</p>');
    const later = await settled(await open(`${url}/dynamic`));
    await patch(url, { title: null });
    await expect.poll(() => later.textContent("#client")).toBe("x");
  });

  test("the override of a server-only key is checked, and reaches the server and nobody else", async () => {
    const env = usual();
    const server = await start(env);
    const limitsAt = async (url: string) => (await fetch(`${url}/limits`)).json();
    expect((await patch(server.url, { rateLimit: 500 })).status).toBe(422);
    expect((await patch(server.url, { title: "Live", rateLimit: "50", tier: PLANTED })).status).toBe(200);
    expect(await limitsAt(server.url)).toEqual([50, PLANTED]);
    await expectOnlyPublic(`${server.url}/`, ["dynamic", "api/signalconf", ...PUBLIC_ROUTES], "Live");
    // A backend's open stream must not keep it from ending by itself.
    const stream = await fetch(`${server.url}/_signalconf/server/events`, { headers: { authorization } });
    expect(stream.status).toBe(200);
    const { code, output } = await server.stop();
    expect(output).not.toContain(PLANTED);
    expect(code).toBe(143);
    expect(await limitsAt((await start(env)).url)).toEqual([50, PLANTED]);
  });

  test("the service answers OFREP under _signalconf", async () => {
    const server = await start();
    await expectOfrep(`${server.url}/`, authorization);
    expect((await server.stop()).code).toBe(143);
  });

  if (hasEdge)
    test("the edge runtime has the variables, and the document that the build read", async () => {
      const { url } = await start({ CONFIG_TITLE: "x" });
      expect(await (await fetch(`${url}/edge`)).json()).toEqual({ title: "x", region: "file", retries: 2 });
    });

  test("the inspector opens", async () => {
    const { url } = await start({ CONFIG_TITLE: "inspected" });
    const tab = await open(`${url}/_signalconf/`);
    await tab.locator("#token").fill(token.SIGNALCONF_TOKEN);
    await tab.keyboard.press("Enter");
    expect(await tab.getByLabel("title", { exact: true }).inputValue()).toBe("inspected");
    expect(tab.errors).toEqual([]);
  });

  test("wrong tokens are counted by X-Forwarded-For only where a proxy is trusted", async () => {
    async function afterGuesses(env: Env) {
      const { url } = await start(env);
      const ask = (authorization: string, client: string) =>
        fetch(`${url}/_signalconf/overrides`, { headers: { authorization, "x-forwarded-for": client } });
      for (let guess = 0; guess < 10; guess++) await ask("Bearer wrong", "192.0.2.1");
      return [(await ask(authorization, "192.0.2.1")).status, (await ask(authorization, "192.0.2.2")).status];
    }
    expect(await afterGuesses({})).toEqual([429, 429]);
    expect(await afterGuesses({ SIGNALCONF_TRUST_PROXY: "127.0.0.0/8" })).toEqual([429, 200]);
  });

  test("a user's name is believed only from the proxy's own address, and tokens can be removed", async () => {
    const env = {
      SIGNALCONF_USER_HEADER: "X-User",
      SIGNALCONF_WRITERS: "ana,ben",
      SIGNALCONF_NAME: "Staging",
    };
    const headers = { "x-user": "ben", "x-forwarded-for": "10.0.0.1" };
    async function stateBehind(proxies: string) {
      const { url } = await start({ ...env, SIGNALCONF_TRUST_PROXY: proxies });
      // The first request may come before the service has started.
      await fetch(`${url}/_signalconf/alive`);
      return { url, state: await fetch(`${url}/_signalconf/state`, { headers }) };
    }
    expect((await stateBehind("10.0.0.1")).state.status).toBe(401);
    const { url, state } = await stateBehind("10.0.0.1,127.0.0.0/8,::1");
    expect(await state.json()).toMatchObject({ name: "Staging", caller: { name: "ben", role: "write" } });
    for (const line of ["add bot.v2 --role read", "remove bot.v2"])
      await app.run([...cli, "token", ...line.split(" "), "--url", url], token);
  });

  test("the standalone server does the same, also without the public folder", async () => {
    const [server] = globSync(".next/standalone/**/.tmp/*/server.js", { cwd: app.dir }).map((file) =>
      app.path(file),
    );
    cpSync(app.path(".next/static"), join(dirname(server), ".next/static"), { recursive: true });
    renameSync(app.path("public"), app.path("away"));
    onTestFinished(() => renameSync(app.path("away"), app.path("public")));
    const address = { HOSTNAME: "127.0.0.1", PORT: `${await freePort()}` };
    const url = `http://127.0.0.1:${address.PORT}/shop`;

    const refused = await app.attempt(["node", server], address);
    expect(refused.output).toMatch(/db\.url +is required/);
    expect(refused.code).toBe(1);

    const running = app.start(["node", server], { ...usual(), ...address, CONFIG_TITLE: "x" });
    await running.waitFor(/Ready in/);
    expect(await documentAt(url)).toEqual({ title: "x", region: "file" });
    const tab = await open(url);
    await expect.poll(() => parts(tab)).toEqual(["x"]);
    await patch(url, { title: "Live" });
    await tab.click("a");
    await expect.poll(() => parts(tab)).toEqual(["Live", "Live"]);
  });
});

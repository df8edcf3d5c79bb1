import { afterAll, beforeAll, expect, test } from "vitest";
import { expectOnlyPublic, PLANTED, PUBLIC_ROUTES } from "../live/planted.ts";
import { serve } from "../live/service.ts";
import { expectOfrep } from "../openfeature/hosted.ts";
import { type App, createApp } from "../support/app.ts";
import { freePort } from "../support/process.ts";
import { createNuxtApp, quiet, startServer } from "./project.ts";

const TOKEN = "a-token-for-the-tests";
const title = "words ".repeat(1000);

let app: App;
beforeAll(async () => {
  app = createNuxtApp(
    4,
    {
      signalconf: {
        service: {
          log: "json",
          trustProxy: "127.0.0.0/8",
          name: "Production",
          userHeader: "X-User",
          writers: ["ana"],
        },
      },
    },
    {
      "config.server.ts": `export default { db: { password: "default-secret" }, rateLimit: 10, tier: "free" };`,
      "config.schema.ts": `const validate = (value) =>
  value.rateLimit > 100 ? { issues: [{ path: ["rateLimit"], message: "expected at most 100" }] } : { value };
export const server = { "~standard": { version: 1, vendor: "test", validate } };`,
      "server/api/first.ts": `import { store } from "~config/server";\nexport default () => store.ready;`,
      "server/api/inner.ts": `export default () => $fetch("/config.json", { headers: { "accept-encoding": "gzip" } });`,
    },
  );
  await app.run(["nuxt", "build"], quiet);
});
afterAll(() => app.remove());

test("Nuxt's document is compressed for clients that take it, and not for Nitro's own fetch", async () => {
  await using server = await startServer(app, { CONFIG_TITLE: title });
  const ask = (headers: Record<string, string>) => fetch(`${server.origin}/config.json`, { headers });
  const gzipped = await ask({ "accept-encoding": "gzip" });
  expect(Object.fromEntries(gzipped.headers)).toMatchObject({
    "content-encoding": "gzip",
    vary: "accept-encoding",
  });
  expect(+gzipped.headers.get("content-length")!).toBeLessThan(200);
  expect(await gzipped.json()).toEqual({ title });
  expect((await ask({ "if-none-match": gzipped.headers.get("etag")! })).status).toBe(304);
  expect((await ask({ "accept-encoding": "gzip;q=0" })).headers.has("content-encoding")).toBe(false);
  expect(await (await fetch(`${server.origin}/api/inner`)).json()).toEqual({ title });
});

test("Nuxt's service has the probes, the metrics and the log, and counts wrong tokens by client", async () => {
  const PORT = `${await freePort()}`;
  const running = app.start(["node", ".output/server/index.mjs"], {
    HOST: "127.0.0.1",
    PORT,
    SIGNALCONF_TOKEN: TOKEN,
  });
  await running.waitFor(/Listening on/);
  const ask = (route: string, client: string, token = TOKEN, init = {}) =>
    fetch(`http://127.0.0.1:${PORT}/_signalconf/${route}`, {
      headers: { authorization: `Bearer ${token}`, "x-forwarded-for": client },
      ...init,
    });
  for (let tries = 0; tries < 10; tries++) await ask("overrides", "192.0.2.1", "wrong");
  expect((await ask("alive", "192.0.2.1")).status).toBe(200);
  expect((await ask("overrides", "192.0.2.1")).status).toBe(429);
  expect((await ask("overrides", "192.0.2.2", TOKEN, { method: "PUT", body: `{"promo":true}` })).status).toBe(
    200,
  );
  expect(await (await ask("metrics", "192.0.2.2")).text()).toContain("\nsignalconf_version 1\n");

  const entries = (await running.stop()).output.match(/^\{.*/gm)!.map((line) => JSON.parse(line));
  expect(entries.filter(({ event }) => event !== "storage")).toMatchObject([
    { event: "start" },
    ...Array(11).fill({ event: "wrong-token", client: "192.0.2.1" }),
    { event: "write", client: "192.0.2.2", keys: "promo" },
    { event: "stop" },
  ]);
});

test.for([
  [{}, "write"],
  [{ SIGNALCONF_WRITERS: "" }, "read"],
  [{ SIGNALCONF_TRUST_PROXY: "10.0.0.1" }, undefined],
] as const)("with %o, Nuxt's service gives a listed writer the role %s", async ([env, role]) => {
  await using server = await startServer(app, env);
  const response = await fetch(`${server.origin}/_signalconf/state`, { headers: { "x-user": "ana" } });
  const { name, caller } = await response.json();
  expect([response.status, name, caller?.role]).toEqual(
    role ? [200, "Production", role] : [401, undefined, undefined],
  );
});

test("the override of a server-only key is checked, and reaches useServerConfig() and nobody else", async () => {
  const env = { SIGNALCONF_TOKEN: TOKEN, SIGNALCONF_STORAGE: "data/private", CONFIG_RATE_LIMIT: "20" };
  const headers = { authorization: `Bearer ${TOKEN}` };
  const overridden = { title: "Live", rateLimit: 50, tier: PLANTED };
  {
    await using server = await startServer(app, env);
    const url = `${server.origin}/`;
    const patch = (values: object) =>
      fetch(`${url}_signalconf/overrides`, { method: "PATCH", headers, body: JSON.stringify(values) });
    const config = async () => (await (await fetch(`${url}api/all`)).json()).config;
    expect(await (await patch({ rateLimit: 500 })).text()).toContain("expected at most 100");
    expect((await patch({ rateLimit: "many" })).status).toBe(422);
    expect((await patch({ rateLimit: 40 })).status).toBe(200);
    expect(await config()).toMatchObject({ rateLimit: 40 });
    await patch({ rateLimit: null });
    expect(await config()).toMatchObject({ rateLimit: 20 });
    const { keys } = await (await fetch(`${url}_signalconf/state`, { headers })).json();
    expect(JSON.stringify(keys)).not.toContain("default-secret");
    await patch({ ...overridden, rateLimit: "50" });
    expect(await config()).toMatchObject(overridden);
    await expectOnlyPublic(url, ["", ...PUBLIC_ROUTES], "Live");
    expect(server.output()).not.toContain(PLANTED);
  }
  await using server = await startServer(app, env);
  expect(await (await fetch(`${server.origin}/api/first`)).json()).toMatchObject(overridden);
});

test("Nuxt's service answers OFREP under _signalconf", async () => {
  await using server = await startServer(app, { SIGNALCONF_TOKEN: TOKEN, SIGNALCONF_STORAGE: "data/ofrep" });
  await expectOfrep(`${server.origin}/`, `Bearer ${TOKEN}`);
});

test("a server-only override that another build has stored is in no page, even where its key is public here", async () => {
  await using other = createApp({
    "config.json": { title: "" },
    "config.server.json": { region: "", unknown: "" },
  });
  const storage = app.path("data/other");
  const service = await serve(other, [], storage);
  expect(await service.patch({ title: "Live", region: PLANTED, unknown: PLANTED })).toBe(200);
  await service.stop();
  await using server = await startServer(app, { SIGNALCONF_TOKEN: TOKEN, SIGNALCONF_STORAGE: storage });
  await expectOnlyPublic(`${server.origin}/`, ["", ...PUBLIC_ROUTES], "Live");
  expect(server.output()).not.toContain(PLANTED);
});

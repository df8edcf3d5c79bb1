import { afterAll, beforeAll, expect, test } from "vitest";
import type { App } from "../support/app.ts";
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

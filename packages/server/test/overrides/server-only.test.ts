import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { privateKeysOf, toDigests } from "@signalconf/node";
import { describe, expect, test } from "vitest";
import { createBroadcast } from "../../src/overrides/broadcast.ts";
import { backendRoutes } from "../../src/routes/backend-routes.ts";
import { builtApp, defaults, serve, TOKEN } from "../service.ts";

const PLANTED = "planted-7f3a9c";
const serverDefaults = {
  rateLimit: 10,
  upstream: "https://user:default-secret@upstream.example",
  hosts: ["first-secret-host", "second-secret-host"],
  api: { timeout: 5 },
  db: { pool: 2, password: "" },
  pools: [{ size: 1 }],
};
const sensitive = ["db.password", "pools.*.key"];

/** A build whose project lies beside it. */
function project(server: object = serverDefaults, values: object = defaults) {
  const keys = toDigests(privateKeysOf(values, server, sensitive));
  const files = {
    "config.json": values,
    "config.server.json": server,
    "signalconf.config.js": `export default ${JSON.stringify({ sensitive })};`,
    "dist/index.html": "<!doctype html><title>Shop</title>",
  };
  return builtApp(files, { private: keys, sources: [{ name: "config.json", values }] });
}

async function start(options = {}, app = project()) {
  const service = await serve(options, app);
  const read = async (route) => (await service.call("GET", route)).json();
  async function send(method, route, body) {
    const response = await service.call(method, route, body);
    return { status: response.status, text: await response.text() };
  }
  const patch = (body, query = "") => send("PATCH", `overrides${query}`, body);
  return { ...service, read, send, patch, forBackends: () => read("server/config.json") };
}

/** Collects a stream's text until it ends. */
function follow(response: Response) {
  const seen = { text: "", hasEnded: false };
  void (async () => {
    for await (const chunk of response.body!.pipeThrough(new TextDecoderStream())) seen.text += chunk;
    seen.hasEnded = true;
  })().catch(() => {});
  return seen;
}

const stored = (cwd, version) =>
  JSON.parse(readFileSync(join(cwd, ".signalconf/data", `${`${version}`.padStart(10, "0")}.json`), "utf8"));

describe.each([
  ["a build", { dir: "dist" }],
  ["a project", { dir: undefined }],
])("serving %s", (_, mode) => {
  test("one write converts the keys of both sides, and only backends get the server-only ones", async () => {
    const { patch, document, forBackends, read, cwd } = await start(mode);
    const { status } = await patch({ rateLimit: "50", api: '{"retries":"7","timeout":"9"}' });
    expect(status).toBe(200);
    const all = { rateLimit: 50, api: { retries: 7, timeout: 9 } };
    expect(await document()).toEqual({ api: { retries: 7 } });
    expect(await forBackends()).toEqual(all);
    expect(await read("overrides")).toEqual(all);
    expect(stored(cwd, 1)).toMatchObject({ format: 2, serverValues: { rateLimit: 50, api: { timeout: 9 } } });
    expect(stored(cwd, 1).values).toEqual({ api: { retries: 7 } });
    const [entry] = await read("history");
    expect(entry).toMatchObject({ values: all, below: { rateLimit: 10, api: { retries: 2, timeout: 5 } } });
    expect(entry.serverOnly).toEqual([["rateLimit"], ["api", "timeout"]]);

    await patch({ rateLimit: null, "api.timeout": null });
    expect(await forBackends()).toEqual({ api: { retries: 7 } });
    expect(stored(cwd, 2).format).toBe(1);
  });

  test("JSON text overrides only the keys that it names", async () => {
    const { patch, read } = await start({ ...mode, env: { CONFIG_API__URL: "https://staging.example" } });
    await patch({ api: '{"retries":9}' });
    expect(await read("overrides")).toEqual({ api: { retries: 9 } });
  });

  test.each([
    ["export default { pin: Number(process.env.SHOP_PIN ?? 4711) };", true],
    ['import { pin } from "./pin.js"; export default { pin };', true],
    ["export default ({ env }) => ({ pin: Number(env.SHOP_PIN ?? 4711) });", true],
    ['import type { Pin } from "./pin.js";\nexport default { pin: 4711 as Pin };', false],
  ])("%s is hidden: %s", async (text, isHidden) => {
    const app = project({ pin: 0 });
    rmSync(join(app.cwd, "config.server.json"));
    app.write("pin.js", "export const pin = Number(process.env.SHOP_PIN ?? 4711);");
    app.write("config.server.ts", text);
    const { keys } = await (await start(mode, app)).read("state");
    const key = keys.find(({ path }) => path[0] === "pin");
    expect(key).toMatchObject(isHidden ? { isHidden } : { value: 4711 });
    expect(JSON.stringify(key).includes("4711")).toBe(!isHidden);
  });

  test("a bad, unknown or sensitive key refuses the whole write", async () => {
    const { patch, read } = await start(mode);
    const refused = [
      [{ banner: "New", rateLimit: "many" }, "", /rateLimit.*expected a number/],
      [{ "db.pol": 1 }, "", /did you mean db.pool/],
      [{ "hosts.0": "a" }, "?force", /set the whole list/],
      [{ "hosts.1": "a" }, "?force", /set the whole list/],
      [{ "db.password": PLANTED }, "?force", /is sensitive/],
      [{ db: JSON.stringify({ pool: 1, password: PLANTED }) }, "?force", /is sensitive/],
      [{ pools: [{ size: 1 }, { size: 2, key: PLANTED }] }, "?force", /is sensitive/],
      [{ pools: JSON.stringify([{ key: PLANTED }]) }, "?force", /is sensitive/],
      [{ RATE_LIMIT: PLANTED }, "?force", /server-only or sensitive/],
    ] as const;
    for (const [body, query, message] of refused) {
      const { status, text } = await patch(body, query);
      expect([status, text]).toEqual([422, expect.stringMatching(message)]);
      expect(text).not.toContain(PLANTED);
    }
    expect(await read("history")).toEqual([]);
  });

  test("of the service's own server-side values, only the file's numbers and booleans are told", async () => {
    const env = { CONFIG_DB__POOL: "987654", CONFIG_DB__PASSWORD: "env-secret" };
    const { patch, read } = await start({ ...mode, env });
    const keyOf = async (path) => (await read("state")).keys.find((key) => key.path.join(".") === path);
    expect(await keyOf("rateLimit")).toMatchObject({ type: "number", value: 10, isServerOnly: true });
    expect(await keyOf("upstream")).toMatchObject({ type: "string", isHidden: true });
    expect(await keyOf("db.pool")).toMatchObject({ isHidden: true });
    expect(await keyOf("db.password")).toBeUndefined();
    const before = await read("state");
    expect((await patch({ upstream: "new", "db.pool": 3, hosts: '["a"]' })).status).toBe(200);
    expect((await patch({ "hosts.1": "b" })).status).toBe(200);
    expect((await patch({ db: '{"pool":4}' })).status).toBe(200);
    expect(await read("overrides")).toEqual({ upstream: "new", db: { pool: 4 }, hosts: ["a", "b"] });
    expect(await keyOf("upstream")).toMatchObject({ value: "new" });
    const told = [before, ...(await Promise.all(["state", "history", "server/config.json"].map(read)))];
    expect(JSON.stringify(told)).not.toMatch(/secret|987654/);
  });
});

test("a planted value is in nothing that is public, nor in the metrics or the log", async () => {
  const service = await start({ storage: "dist/data" });
  const { url, patch, call } = service;
  const get = (path) => fetch(`${url}/${path}`);
  const streams = [follow(await get("_signalconf/events")), follow(await get("_signalconf/events?patches"))];
  const etag = (await get("config.json")).headers.get("etag");
  await patch({ upstream: PLANTED });
  await patch({ rateLimit: PLANTED });
  expect(await service.forBackends()).toEqual({ upstream: PLANTED });
  expect(readFileSync(join(service.cwd, "dist/data/0000000001.json"), "utf8")).toContain(PLANTED);
  expect((await get("config.json")).headers.get("etag")).toBe(etag);

  await patch({ banner: "Last" });
  for (const stream of streams) {
    await expect.poll(() => stream.text).toContain("Last");
    expect(stream.text.match(/^data:/gm)).toHaveLength(2);
  }
  const closed = ["server/config.json", "server/events", "overrides", "state", "history"];
  for (const route of closed) expect((await get(`_signalconf/${route}`)).status).toBe(401);
  const routes = ["", "health", "alive", ...closed].map((route) => `_signalconf/${route}`);
  const paths = ["", "config.json", "data/0000000001.json", "data/0000000002.json", ...routes];
  const texts = await Promise.all(paths.map(async (path) => (await get(path)).text()));
  const metrics = await (await call("GET", "metrics")).text();
  expect(service.informed()).toContain("upstream");
  const all = [...texts, ...streams.map(({ text }) => text), metrics, service.informed(), service.logged()];
  expect(all.join()).not.toContain(PLANTED);
});

test("without the project it refuses and says what to deploy, but passes on and removes what is stored", async () => {
  const app = project();
  const first = await start({}, app);
  await first.patch({ rateLimit: 50 });
  await first.close();
  rmSync(join(app.cwd, "config.server.json"));
  const { patch, forBackends } = await start({}, app);
  const { status, text } = await patch({ rateLimit: 60 }, "?force");
  expect([status, text]).toEqual([422, expect.stringContaining("deploy the project's config.server file")]);
  await patch({ banner: "New" });
  expect(await forBackends()).toEqual({ banner: "New", rateLimit: 50 });
  await patch({ rateLimit: null });
  expect(await forBackends()).toEqual({ banner: "New" });
});

describe.each([
  ["drops the key", () => project({ rateLimit: 10 })],
  ["makes it public", () => project({ rateLimit: 10 }, { ...defaults, upstream: "" })],
])("a later build that %s", (_, later) => {
  test("never publishes its override", async () => {
    const first = await start();
    await first.patch({ upstream: PLANTED, rateLimit: 50 });
    await first.close();
    const service = await start({ storage: join(first.cwd, ".signalconf/data") }, later());
    const { read, send, patch, document, forBackends } = service;
    const copy = await read("overrides");
    expect((await read("state")).refused.keys).toEqual([
      { path: ["upstream"], reason: expect.stringContaining("stays private") },
    ]);
    const steps = [
      [() => patch({ banner: "New" }), 200],
      [() => send("PUT", "overrides?force", copy), 200],
      [() => patch({ upstream: `${PLANTED}!` }, "?force"), 422],
      [() => patch({ upstream: null }), 200],
      [() => send("PUT", "overrides?force", copy), 422],
      [() => send("POST", "rollback", { version: 1 }), 200],
    ] as const;
    for (const [step, status] of steps) {
      expect((await step()).status).toBe(status);
      expect(JSON.stringify([await document(), await forBackends()])).not.toContain(PLANTED);
    }
    expect(stored(first.cwd, 5).serverValues).toEqual({ upstream: PLANTED, rateLimit: 50 });
    expect(service.informed() + service.logged()).not.toContain(PLANTED);

    await patch({ upstream: null });
    await patch({ upstream: "meant for all" }, "?force");
    expect(await document()).toEqual({ upstream: "meant for all" });
  });
});

test("a stored override that this build refuses is left out, and stops nothing", async () => {
  const first = await start();
  await first.patch({ upstream: PLANTED, rateLimit: 50 });
  await first.close();
  const later = project({ ...serverDefaults, upstream: 1 });
  const { read, patch, forBackends, ...logs } = await start(
    { storage: join(first.cwd, ".signalconf/data") },
    later,
  );
  expect((await read("state")).refused.keys).toEqual([{ path: ["upstream"], reason: "expected a number" }]);
  expect((await patch({ upstream: "still no number" })).status).toBe(422);
  expect((await patch({ rateLimit: 60 })).status).toBe(200);
  expect(await forBackends()).toEqual({ rateLimit: 60 });
  expect(logs.informed() + logs.logged()).toMatch(/server-only override of upstream is left out/);
  expect(logs.informed() + logs.logged()).not.toContain(PLANTED);
});

test("the stored fixture of format 2 opens whole, after those of format 1", async () => {
  const app = project();
  for (const name of ["files-v1", "files-v2"])
    cpSync(join(import.meta.dirname, "../fixtures", name), join(app.cwd, ".signalconf/data"), {
      recursive: true,
    });
  const { read, document, forBackends } = await start({}, app);
  expect((await read("history")).map(({ version }) => version)).toEqual([3, 2, 1]);
  expect(await document()).toEqual({ banner: "Closed" });
  expect(await forBackends()).toEqual({ banner: "Closed", rateLimit: 50 });
});

test("backends get patches and revalidate, have a limit of their own, and are let go at shutdown", async () => {
  const { url, call, patch, service } = await start({ maxConnections: 1 });
  await patch({ banner: "A text that is longer than any patch. ".repeat(9) });
  follow(await fetch(`${url}/_signalconf/events`));
  const stream = follow(await call("GET", "server/events?patches"));
  expect((await call("GET", "server/events")).status).toBe(503);
  const { headers } = await call("GET", "server/config.json");
  expect(headers.get("cache-control")).toContain("no-store");
  const revalidate = async () =>
    (await call("GET", "server/config.json", undefined, { "if-none-match": headers.get("etag") })).status;
  expect(await revalidate()).toBe(304);

  await patch({ rateLimit: 50, title: "Both" });
  await expect.poll(() => stream.text).toMatch(/event: patch\ndata: (?=.*Both)(?=.*rateLimit)/);
  expect(await revalidate()).toBe(200);
  await service.close();
  await expect.poll(() => stream.hasEnded).toBe(true);
});

test("a backend that hangs up frees its place", async () => {
  const { url, call } = await start({ maxConnections: 1 });
  const leaving = new AbortController();
  const headers = { authorization: `Bearer ${TOKEN}` };
  await fetch(`${url}/_signalconf/server/events`, { headers, signal: leaving.signal });
  expect((await call("HEAD", "server/events")).status).toBe(503);
  leaving.abort();
  await expect.poll(async () => (await call("HEAD", "server/events")).status).toBe(200);
});

test("a backend's stream ends when its token is removed", async () => {
  const feed = { document: () => ({}), revision: () => 1, onChange: () => () => {} };
  const broadcast = createBroadcast(feed, 1, () => {});
  const removal = new AbortController();
  const { handle } = backendRoutes({ broadcast: () => broadcast, close: broadcast.close })[
    "GET /server/events"
  ];
  const stream = follow(
    await handle(new Request("http://localhost/"), { caller: { removed: removal.signal } }),
  );
  expect(broadcast.count()).toBe(1);
  removal.abort();
  await expect.poll(() => stream.hasEnded).toBe(true);
  expect(broadcast.count()).toBe(0);
  broadcast.close();
});

test("a field that the server's schema gives the entries of a public record is private", () => {
  const server = { tenants: { "\0": { name: "", secret: "" } } };
  for (const tenants of [{ "\0": { name: "" } }, { acme: { name: "" } }])
    expect(privateKeysOf({ tenants }, server, []).sensitive).toEqual(["tenants.*.secret"]);
});

test("a server-only file that was copied into the build is not served", async () => {
  const app = project();
  app.write("dist/config.server.json", serverDefaults);
  const { url } = await start({}, app);
  expect((await fetch(`${url}/config.server.json`)).status).toBe(404);
});

test("a .env file that cannot be parsed does not stop the service of a build", async () => {
  const app = project();
  app.write(".env", '{\n  "not": "dotenv"\n}\n');
  const { patch, forBackends } = await start({}, app);
  expect((await patch({ rateLimit: "50" })).status).toBe(200);
  expect(await forBackends()).toEqual({ rateLimit: 50 });
});

test("the refusal of a misspelt server-only key points to the spelling", async () => {
  expect((await (await start()).patch({ ratelimit: 5 })).text).toContain("check its spelling");
});

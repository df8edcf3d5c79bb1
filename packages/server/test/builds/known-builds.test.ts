import { readdirSync } from "node:fs";
import { join } from "node:path";
import { privateKeysOf, toDigests } from "@signalconf/node";
import { expect, onTestFinished, test } from "vitest";
import { builtApp, serve } from "../service.ts";
import { eventually, tempFolder } from "../storage/instance.ts";
import { startRedis } from "../storage/redis-servers.ts";

function build(id: string, values: object = { theme: "light" }, more = {}) {
  return builtApp(
    {},
    { live: { id, runsSchema: true }, sources: [{ name: "config.json", values }], ...more },
  );
}

const themes = (...names: string[]) => ({
  jsonSchema: { type: "object", properties: { theme: { type: "string", enum: names } }, required: ["theme"] },
});

async function start(app, storage: string) {
  const service = await serve({ storage }, app);
  const list = async () => (await service.call("GET", "builds")).json();
  const check = async (values) =>
    (await (await service.call("POST", "builds/check", { values })).json()).warnings;
  return {
    ...service,
    list,
    check,
    counts: async () => (await list()).map(({ id, streams }) => `${id} ${streams}`),
    refused: async (values) =>
      (await check(values)).flatMap(({ keys }) => keys.map(({ path }) => path.join("."))),
    async connect(id: string) {
      const { body } = await fetch(`${service.url}/_signalconf/events?patches&build=${id}`);
      onTestFinished(() => body.cancel().catch(() => {}));
    },
  };
}

/** The service of `next`, with one stream of the build that it served before a restart. */
async function afterDeploy(old, next, storage = tempFolder()) {
  await (await start(old, storage)).close();
  const service = await start(next, storage);
  await service.connect("old");
  return service;
}

test.for(["a folder", "Redis"])("%s keeps a build over a restart", async (kind) => {
  const storage = kind === "Redis" ? (await startRedis()).url : tempFolder();
  const old = build("old", undefined, themes("light"));
  const { list, check, call } = await afterDeploy(
    old,
    build("new", undefined, themes("light", "neon")),
    storage,
  );
  const firstServed = expect.stringMatching(/^\d{4}-.*Z$/);
  expect(await list()).toEqual([
    { id: "new", streams: 0, isKnown: true, isCurrent: true, firstServed },
    { id: "old", streams: 1, isKnown: true, isCurrent: false, firstServed },
    { id: null, streams: 0, isKnown: false, isCurrent: false },
  ]);
  expect(await check({ theme: "neon" })).toEqual([
    {
      id: "old",
      streams: 1,
      keys: [{ path: ["theme"], reason: 'expected one of ["light"]' }],
      message: "At least 1 open tab of the last build will refuse this value",
    },
  ]);
  expect(await (await call("GET", "history")).json()).toEqual([]);
  expect((await call("POST", "builds/check", { values: 1 })).status).toBe(400);
  for (const [method, route] of [
    ["GET", "builds"],
    ["POST", "builds/check"],
  ])
    expect((await call(method, route, undefined, { authorization: "" })).status).toBe(401);
});

test("without a schema the defaults' types judge, and only what the write changes", async () => {
  const { refused, call } = await afterDeploy(
    build("old", { size: 1, width: 1, closed: false }),
    build("new", { size: "small", width: "wide", closed: false, badge: "" }),
  );
  expect(await refused({ size: "5", badge: "New" })).toEqual([]);
  expect(await refused({ size: "large", width: "narrow", closed: true })).toEqual(["size", "width"]);
  await call("PATCH", "overrides", { size: "large" });
  expect(await refused({ size: "large", closed: true })).toEqual([]);
  expect(await refused({ size: "huge" })).toEqual(["size"]);
});

test("removing a key that the old build requires is warned of", async () => {
  const old = build("old", {}, themes("light", "dark"));
  old.write("dist/config.json", { theme: "light" });
  const { refused, call } = await afterDeploy(old, build("new"));
  await call("PATCH", "overrides", { theme: "dark" });
  expect(await refused({})).toEqual(["theme"]);
});

test("a schema that the build's browsers do not run refuses nothing", async () => {
  const old = build("old", undefined, { ...themes("light"), live: { id: "old", runsSchema: false } });
  const { refused, counts } = await afterDeploy(old, build("new"));
  expect(await counts()).toContain("old 1");
  expect(await refused({ theme: "neon" })).toEqual([]);
});

test("a server-only override is not judged against browsers", async () => {
  const hidden = { private: toDigests(privateKeysOf({ size: "" }, { limit: "" }, [])) };
  const { refused } = await afterDeploy(
    build("old", { size: 1, limit: 1 }),
    build("new", { size: "" }, hidden),
  );
  expect(await refused({ size: "large", limit: "none" })).toEqual(["size"]);
});

test("made-up ids are only counted, and reach no storage", async () => {
  const { url, admin } = await startRedis();
  const [one, other] = [await start(build("real"), url), await start(build("real"), url)];
  for (const id of ["madeUp", "__proto__", "constructor", "..%2Fx", "x".repeat(5000), "", "real"])
    await one.connect(id);
  await eventually(other.counts).toEqual(["real 1", "null 6"]);
  expect(JSON.stringify(await admin.hgetall("signalconf"))).not.toMatch(/madeUp|proto|constructor|xxx/);
  await one.close();
  expect(await other.counts()).toEqual(["real 0", "null 0"]);
});

test("twenty builds are kept, and among them each that has a stream on any instance", async () => {
  const { url, admin } = await startRedis();
  await (await start(build("open"), url)).close();
  const holder = await start(build("held"), url);
  await holder.connect("open");
  await holder.list();
  for (let number = 1; number <= 21; number++) await (await start(build(`b${number}`), url)).close();
  const kept = ["open", "held", ...Array.from({ length: 18 }, (_, index) => `b${index + 4}`)];
  const fields = (await admin.hkeys("signalconf")).filter((field) => /^(build|schema):/.test(field));
  expect(fields.sort()).toEqual(kept.flatMap((id) => [`build:${id}`, `schema:${id}`]).sort());
});

test("a build that is too large is served and not kept", async () => {
  const storage = tempFolder();
  const { logged, counts } = await start(build("large", { text: "x".repeat(2_100_000) }), storage);
  expect(await counts()).toEqual(["large 0", "null 0"]);
  expect(logged().match(/more than 2 MB/g)).toHaveLength(1);
  expect(readdirSync(storage)).not.toContain("builds");
});

test("a storage that cannot keep builds stops nothing, and is logged once", async () => {
  const app = build("new");
  app.write("data/builds", "a file in the folder's place");
  const { call, counts, connect, check, logged } = await start(app, join(app.cwd, "data"));
  await connect("new");
  expect(await counts()).toEqual(["new 1", "null 0"]);
  expect(await check({ theme: "dark" })).toEqual([]);
  expect((await call("PATCH", "overrides", { theme: "dark" })).status).toBe(200);
  expect((await call("GET", "health")).status).toBe(200);
  expect(logged().match(/Cannot keep track of the builds/g)).toHaveLength(1);
});

test("a command that Redis refuses for the builds leaves the storage healthy", async () => {
  const { url, admin } = await startRedis();
  await admin.acl("SETUSER", "default", "-hkeys", "-time");
  const { call, counts, logged } = await start(build("new"), url);
  expect(await counts()).toEqual(["new 0", "null 0"]);
  expect((await call("PATCH", "overrides", { theme: "dark" })).status).toBe(200);
  expect(logged()).toContain("Cannot keep track of the builds");
  expect(logged()).not.toContain("unreachable");
});

test("a lost build is stored again, and a damaged one is passed over", async () => {
  const { url, admin } = await startRedis();
  const { check, list, logged } = await afterDeploy(build("old", { theme: 1 }), build("new"), url);
  await admin.hdel("signalconf", "build:new", "schema:new");
  await admin.hset("signalconf", "schema:old", "{", "streams:other", "[");
  await list();
  expect(await admin.hexists("signalconf", "schema:new")).toBe(1);
  expect(await check({ theme: "dark" })).toEqual([]);
  expect(logged()).toContain("not judged against the build old");
});

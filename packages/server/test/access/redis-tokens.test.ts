import { expect, onTestFinished, test, vi } from "vitest";
import { openTokens } from "../../src/access/tokens.ts";
import { serve } from "../service.ts";
import { eventually, tempFolder } from "../storage/instance.ts";
import { startRedis } from "../storage/redis-servers.ts";
import { addToken, bearer, readStatus, tokenNames } from "./team.ts";

vi.setConfig({ testTimeout: 60_000 });

const HASH = "signalconf:tokens";

async function twoInstances() {
  const redis = await startRedis();
  return { redis, one: await serve({ storage: redis.url }), other: await serve({ storage: redis.url }) };
}

test("an addition and a removal hold on another instance with the next request", async () => {
  const { redis, one, other } = await twoInstances();
  for (let round = 0; round < 10; round++) {
    const token = await addToken(one, "bot");
    expect(await readStatus(other, token)).toBe(200);
    await one.call("DELETE", "tokens/bot");
    expect(await readStatus(other, token)).toBe(401);
  }
  expect(await redis.admin.hgetall("signalconf")).toEqual({ version: "0" });
});

test("a removal aborts that token's signal on an instance that is asked nothing", async () => {
  const { url } = await startRedis();
  const service = await serve({ storage: url });
  const [kept, gone] = [await addToken(service, "kept"), await addToken(service, "gone")];
  const tokens = await openTokens(url, { localFolder: tempFolder(), log: () => {} });
  onTestFinished(tokens.close);
  const signals = [kept, gone].map((token) => tokens.find(token).removed);
  await service.call("DELETE", "tokens/gone");
  await eventually(() => signals.map(({ aborted }) => aborted)).toEqual([false, true]);
});

test("of additions at one time none is lost, and a name is given once", async () => {
  const { one, other } = await twoInstances();
  const names = Array.from({ length: 10 }, (_, index) => `bot-${index}`);
  const add = async (service, name) => (await service.call("POST", "tokens", { name, role: "read" })).status;
  const pairs = await Promise.all(names.map((name) => Promise.all([add(one, name), add(other, name)])));
  expect(pairs.map((pair) => pair.sort())).toEqual(names.map(() => [201, 409]));
  expect((await tokenNames(other)).sort()).toEqual(names);
});

test("while Redis is down known tokens read, also after a restart, and an empty Redis gets them back", async () => {
  const { redis, one, other } = await twoInstances();
  const [kept, gone] = [await addToken(one, "kept", "write"), await addToken(one, "gone")];
  await one.call("PATCH", "overrides", { title: "New" }, bearer(kept));
  await one.call("DELETE", "tokens/gone");
  await tokenNames(other);
  await redis.kill();
  await one.close();
  const restarted = await serve({ storage: redis.url }, one);

  for (const service of [other, restarted]) {
    expect([await readStatus(service, kept), await readStatus(service, gone)]).toEqual([200, 401]);
    const unknown = await service.call("GET", "overrides", undefined, bearer(`sct_${"0".repeat(48)}`));
    expect([unknown.status, await unknown.text()]).toEqual([
      503,
      expect.not.stringContaining(`${redis.port}`),
    ]);
    expect((await service.call("PUT", "overrides?check", {}, bearer(kept))).status).toBe(503);
    expect((await service.call("DELETE", "tokens/kept")).status).toBe(503);
    expect((await service.call("GET", "tokens")).status).toBe(503);
  }

  const { admin } = await startRedis({ port: redis.port });
  for (const hash of [HASH, "signalconf"])
    await eventually(async () => Number(await admin.hget(hash, "version"))).toBeGreaterThan(1000);
  const fresh = await serve({ storage: redis.url });
  expect([await readStatus(fresh, kept), await readStatus(fresh, gone)]).toEqual([200, 401]);
  expect(fresh.logged()).toContain("lost the newest list of tokens");
  const [restored] = await (await fresh.call("GET", "history")).json();
  expect(restored.restores).toMatchObject({ version: 1, author: "kept", via: "token" });
  expect([restored.author, restored.via]).toEqual([undefined, undefined]);
});

test("an older snapshot neither brings a removed token back nor loses a live one", async () => {
  const { redis, one, other } = await twoInstances();
  const gone = await addToken(one, "gone");
  const snapshot = await redis.admin.dumpBuffer(HASH);
  await one.call("DELETE", "tokens/gone");
  const later = await addToken(one, "later");
  await tokenNames(other);
  await redis.admin.restore(HASH, 0, snapshot, "REPLACE");
  expect([await readStatus(other, gone), await readStatus(other, later)]).toEqual([401, 200]);
  expect(await tokenNames(await serve({ storage: redis.url }))).toEqual(["later"]);
});

test("nor do writes on top of that snapshot bring it back", async () => {
  const redis = await startRedis();
  const service = await serve({ storage: redis.url });
  const gone = await addToken(service, "gone");
  const old = JSON.parse(await redis.admin.hget(HASH, "1"));
  await service.call("DELETE", "tokens/gone");
  await redis.admin.hset(HASH, "version", 9, 9, JSON.stringify({ ...old, version: 9 }));
  expect(await readStatus(service, gone)).toBe(401);
  expect(await readStatus(await serve({ storage: redis.url }), gone)).toBe(401);
});

test("a stale local copy gives way to Redis", async () => {
  const { redis, one, other } = await twoInstances();
  const gone = await addToken(one, "gone");
  await one.close();
  await other.call("DELETE", "tokens/gone");
  expect(await readStatus(await serve({ storage: redis.url }, one), gone)).toBe(401);
});

test("a Redis user who may use only the overrides' hash still starts, and gets tokens once allowed", async () => {
  const { admin, port } = await startRedis();
  await admin.acl("SETUSER", "shop", "on", ">secret", "+@all", "~shop", "&shop");
  const service = await serve({ storage: `redis://shop:secret@127.0.0.1:${port}?key=shop` });
  expect(service.logged()).toMatch(/named tokens cannot be read[^]*NOPERM/);
  expect((await service.call("PATCH", "overrides", { title: "New" })).status).toBe(200);
  await admin.acl("SETUSER", "shop", "~shop:tokens", "&shop:tokens");
  expect(await readStatus(service, await addToken(service, "bot"))).toBe(200);
});

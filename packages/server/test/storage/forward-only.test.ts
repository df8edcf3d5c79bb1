import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { builtApp, serve } from "../service.ts";
import { eventually, openInstance, tempFolder } from "./instance.ts";
import { startRedis } from "./redis-servers.ts";

vi.setConfig({ testTimeout: 60_000 });

const stored = (version, values) => JSON.stringify({ format: 1, version, time: "2026", message: "", values });

async function files() {
  const address = join(tempFolder(), "data");
  const path = (version) => join(address, `${`${version}`.padStart(10, "0")}.json`);
  return {
    address,
    empty: () => rmSync(address, { recursive: true }),
    dropNewest: (version) => rmSync(path(version)),
    overwrite: (version, text) => writeFileSync(path(version), text),
  };
}

async function hash() {
  const { url, admin } = await startRedis();
  return {
    address: url,
    empty: () => admin.flushall(),
    dropNewest: (version) =>
      admin
        .multi()
        .hdel("signalconf", version)
        .hset("signalconf", "version", version - 1)
        .exec(),
    overwrite: (version, text) => admin.hset("signalconf", version, text),
  };
}

describe.for(Object.entries({ files, hash }))("%s", ([, create]) => {
  test.for([
    ["empty", (medium) => medium.empty(), [1003, 1002]],
    ["older", (medium) => medium.dropNewest(2), [1003, 1002, 1]],
    ["changed", (medium) => medium.overwrite(2, stored(2, { n: "other" })), [1003, 1002, 2]],
  ])("found %s, the held values are stored as a newer version", async ([, lose, numbers]) => {
    const medium = await create();
    const one = await openInstance(medium.address, { keep: 3 });
    await one.write({ n: 1 });
    await one.write({ n: 2 }, { author: "ann" });
    await lose(medium);

    const restored = { version: 1002, values: { n: 2 }, restores: { version: 2, author: "ann" } };
    expect(await one.newest()).toMatchObject(restored);
    expect(one.entries).toMatchObject([
      { level: "error", event: "storage", message: expect.stringContaining("lost data") },
    ]);
    await one.write({ n: 3 });
    await one.storage.close();
    const next = await openInstance(medium.address);
    expect(await next.numbers()).toEqual(numbers);
    expect(await next.storage.read(1003, 1)).toMatchObject([restored]);
  });

  test("a damaged newest version fails the probe, and is not overwritten", async () => {
    const medium = await create();
    const one = await openInstance(medium.address);
    await one.write({ n: 1 });
    const good = JSON.stringify({ format: 1, ...(await one.newest()) });
    await medium.overwrite(1, "{");
    await expect(one.write({ n: 2 })).rejects.toThrow(/damaged/);
    expect(await one.health()).toMatch(/damaged/);
    await medium.overwrite(1, good);
    expect(await one.health()).toBe("ok");
    expect(one.states()).toEqual(["read-only", "ok"]);
  });

  test("a service mends a loss unasked, and its history pages go over the gap", async () => {
    const medium = await create();
    const service = await serve({ storage: medium.address });
    for (const banner of ["One", "Two"]) await service.call("PATCH", "overrides", { banner });
    await medium.dropNewest(2);
    await eventually(service.logged).toContain("lost data");
    expect(await service.document()).toEqual({ banner: "Two" });
    const first = await service.call("GET", "history?limit=1");
    expect(first.headers.get("link")).toBe('<history?limit=1&before=1002>; rel="next"');
    const second = await service.call("GET", "history?limit=1&before=1002");
    expect([await second.json(), second.headers.get("link")]).toMatchObject([[{ version: 1 }], null]);
  });
});

test.for(Object.entries({ files, hash, memory: () => {} }))(
  "a read of %s is bounded in bytes",
  async ([, create]) => {
    const one = await openInstance((await create())?.address);
    for (let n = 0; n < 7; n++) await one.write({ text: `${n}`.repeat(1_500_000) });
    expect((await one.numbers()).length).toBeLessThanOrEqual(4);
    expect((await one.storage.read(6, 100)).map(({ version }) => version)).toEqual([5, 4, 3]);
  },
);

test.for([[0, 1, 2], [2, 1, 0], [1, 0, 2], "at once"])(
  "instances that hold different versions end at the last write (%#)",
  async (order) => {
    const { url, admin } = await startRedis();
    const all = [await openInstance(url), await openInstance(url), await openInstance(url)];
    for (const [n, instance] of all.entries()) await instance.write({ n });
    await admin.flushall();

    if (order === "at once") await Promise.all(all.map(({ newest }) => newest()));
    else
      for (const index of order) expect((await all[index].newest()).values.n).toBeGreaterThanOrEqual(index);
    const ends = await Promise.all(all.map(({ newest }) => newest()));
    expect(ends).toEqual([ends[2], ends[2], ends[2]]);
    expect(ends[0].values).toEqual({ n: 2 });
    expect(Math.min(...(await all[0].numbers()))).toBeGreaterThan(3);
  },
);

test("an instance that is behind follows a write that came after the restore", async () => {
  const { url, admin } = await startRedis();
  const [behind, ahead] = [await openInstance(url), await openInstance(url)];
  await behind.write({ n: 1 });
  await admin.flushall();
  await ahead.write({ n: "on nothing" });
  await behind.newest();
  await ahead.write({ n: 2 });
  expect(await behind.newest()).toMatchObject({ version: 1002, values: { n: 2 } });
});

test("a folder that was removed is locked again", async () => {
  const { address, empty } = await files();
  const one = await openInstance(address);
  await one.write({ n: 1 });
  empty();
  expect(await one.health()).toBe("ok");
  expect(readdirSync(address)).toContain("0000001001.json");
  await expect(openInstance(address)).rejects.toThrow(/another process/);
});

/** Root ignores permissions, so it goes on as nobody until the test ends. */
function makeReadOnly(...folders: string[]) {
  const isRoot = process.geteuid() === 0;
  for (const folder of folders) chmodSync(folder, 0o555);
  if (isRoot) process.seteuid(65534);
  function undo() {
    if (isRoot) process.seteuid(0);
    for (const folder of folders) chmodSync(folder, 0o755);
  }
  onTestFinished(undo);
  return undo;
}

describe("a read-only working folder", () => {
  test("serves without a token, and does not start with one", async () => {
    const app = builtApp();
    makeReadOnly(app.cwd);
    const service = await serve({ token: undefined }, app);
    expect(await service.document()).toEqual({});
    expect((await service.call("GET", "health")).status).toBe(200);
    await expect(serve({}, app)).rejects.toThrow(/EACCES.*may write/);
  });

  test("gives the versions that are there", async () => {
    const app = builtApp({ "data/0000000001.json": stored(1, { banner: "Kept" }) });
    makeReadOnly(app.cwd, join(app.cwd, "data"));
    const service = await serve({ token: undefined, storage: "data" }, app);
    expect(await service.document()).toEqual({ banner: "Kept" });
  });

  test("needs no copy of Redis", async () => {
    const { url } = await startRedis();
    const localFolder = join(tempFolder(), "local");
    mkdirSync(localFolder);
    const one = await openInstance(url, { localFolder });
    makeReadOnly(localFolder);
    expect([await one.write({ n: 1 }), await one.write({ n: 2 })]).toEqual([1, 2]);
    expect(one.entries).toMatchObject([{ message: expect.stringContaining("Cannot keep a copy") }]);
  });

  test("fails the probe while it lasts", async () => {
    const folder = tempFolder();
    const one = await openInstance(folder);
    const undo = makeReadOnly(folder);
    expect(await one.health()).toMatch(/EACCES/);
    await expect(one.write({ n: 1 })).rejects.toThrow(/EACCES/);
    undo();
    expect(await one.health()).toBe("ok");
    expect(one.states()).toEqual(["read-only", "ok"]);
  });
});

import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { createServer } from "node:tls";
import { inspect } from "node:util";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { serve } from "../service.ts";
import { eventually, openInstance, tempFolder } from "./instance.ts";
import { freePort, makeCertificate, startProxy, startRedis } from "./redis-servers.ts";

vi.setConfig({ testTimeout: 60_000 });

describe("while running", () => {
  test("a demoted primary is left once its address has moved", async () => {
    const [old, next] = [await startRedis(), await startRedis()];
    const proxy = await startProxy(old.port);
    const one = await openInstance(proxy.url);
    await one.write({ n: 1 });
    await old.admin.replicaof("127.0.0.1", await freePort());
    expect(await one.health()).toMatch(/READONLY/);
    expect(one.storage.state()).toBe("read-only");
    expect(await one.numbers()).toEqual([1]);

    proxy.moveTo(next.port);
    await eventually(one.storage.state).toBe("ok");
    expect(await one.write({ n: 2 })).toBe(1002);
    expect(await next.admin.hget("signalconf", "version")).toBe("1002");
    expect(one.states()).toEqual(["read-only", "ok"]);
  });

  test("connections that were dropped silently are found unasked, and replaced", async () => {
    const redis = await startRedis();
    const proxy = await startProxy(redis.port);
    const [cut, other] = [await serve({ storage: proxy.url }), await openInstance(redis.url)];
    proxy.dropSilently();
    await other.write({ banner: "Missed" });
    await eventually(cut.document).toEqual({ banner: "Missed" });
    expect(cut.logged()).toMatch(/unreachable.*no answer within 2 s/);
    await eventually(cut.informed).toMatch(/works again/);
  });

  test("a full Redis fails the probe, and gets the lost values once it has room", async () => {
    const { url, admin } = await startRedis();
    const one = await openInstance(url);
    await one.write({ n: 1 });
    await admin.config("SET", "maxmemory", "1");
    expect(await one.health()).toMatch(/OOM.*maxmemory/);
    await expect(one.write({ n: 2 })).rejects.toThrow(/OOM/);
    await admin.flushall();
    expect(await one.newest()).toMatchObject({ version: 1, values: { n: 1 } });
    await expect(one.write({ n: 2 })).rejects.toThrow(/OOM/);

    await admin.config("SET", "maxmemory", "0");
    await eventually(one.health).toBe("ok");
    expect(await one.newest()).toMatchObject({ version: 1001, values: { n: 1 } });
    expect(one.states()).toEqual(["read-only", "ok"]);
  });

  test("the state says that it may be stale while Redis is frozen", async () => {
    const redis = await startRedis();
    const { call } = await serve({ storage: redis.url });
    const isStale = async () => (await (await call("GET", "state")).json()).isStale;
    expect(await isStale()).toBeUndefined();
    redis.freeze();
    await eventually(isStale).toBe(true);
  });

  test("of eight writes to a frozen Redis only the first waits, and none is stored later", async () => {
    const redis = await startRedis();
    const service = await serve({ storage: redis.url });
    await service.call("PATCH", "overrides", { banner: "Before" });
    await redis.admin.config("RESETSTAT");
    redis.freeze();
    const writes = Array.from({ length: 8 }, (_, n) =>
      service.call("PATCH", "overrides", { banner: `${n}` }),
    );
    expect((await Promise.all(writes)).map(({ status }) => status)).toEqual(Array(8).fill(503));
    expect((await service.call("GET", "health")).status).toBe(503);
    redis.thaw();
    await eventually(async () => (await service.call("GET", "health")).status).toBe(200);
    expect(await service.document()).toEqual({ banner: "Before" });
    expect(await redis.admin.hget("signalconf", "version")).toBe("1");
  });

  test("once a command has timed out, the next fails without waiting for any timer", async () => {
    const redis = await startRedis();
    const one = await openInstance(redis.url);
    redis.freeze();
    await expect(one.newest()).rejects.toThrow(/no answer/);
    const turn = new Promise((resolve) => setImmediate(resolve, "waited"));
    await expect(Promise.race([one.write({ n: 1 }), turn])).rejects.toThrow(/no answer/);
  });

  test("probes at the same time share one command", async () => {
    const { url, admin } = await startRedis();
    const one = await openInstance(url);
    await admin.config("RESETSTAT");
    await Promise.all(Array.from({ length: 1000 }, one.storage.probe));
    expect(await admin.info("commandstats")).toMatch(/cmdstat_eval:calls=[12],/);
  });

  test("an instance that takes no writes is healthy on a replica", async () => {
    const { url } = await startRedis({ lines: [`replicaof 127.0.0.1 ${await freePort()}`] });
    expect(await (await openInstance(url, { isWritable: false })).health()).toBe("ok");
    expect(await (await openInstance(url)).health()).toMatch(/READONLY/);
  });
});

describe("at the start", () => {
  test("without Redis, the copy of that address and key is served until Redis is back", async () => {
    const redis = await startRedis();
    const first = await serve({ storage: redis.url });
    await first.call("PATCH", "overrides", { banner: "Copied" });
    await first.close();
    await redis.kill();

    await expect(serve({ storage: `${redis.url}?key=other` }, first)).rejects.toThrow(/--start-degraded/);
    const second = await serve({ storage: redis.url }, first);
    expect(await second.document()).toEqual({ banner: "Copied" });
    for (const route of ["health", "history"]) expect((await second.call("GET", route)).status).toBe(503);
    expect((await second.call("PATCH", "overrides", { banner: "No" })).status).toBe(503);

    const { admin } = await startRedis({ port: redis.port });
    await eventually(() => admin.hget("signalconf", "1001")).toContain("Copied");
  });

  test("with no usable copy, only startDegraded starts, and catches up", async () => {
    const redis = await startRedis();
    const proxy = await startProxy(redis.port);
    const localFolder = tempFolder();
    const first = await openInstance(proxy.url, { localFolder });
    await first.write({ n: 1 });
    await first.storage.close();
    writeFileSync(join(localFolder, readdirSync(localFolder)[0]), "{");
    redis.freeze();

    await expect(openInstance(proxy.url, { localFolder })).rejects.toMatchObject({ code: "unreachable" });
    const degraded = await openInstance(proxy.url, { localFolder, startDegraded: true });
    expect(await degraded.newest()).toBeUndefined();
    redis.thaw();
    await eventually(() => degraded.told.count).toBeGreaterThan(0);
    expect(await degraded.newest()).toMatchObject({ version: 1, values: { n: 1 } });
    expect(degraded.states()).toEqual(["unreachable", "ok"]);
  });

  test("an old copy does not undo a later write that has a lower number", async () => {
    const { url, admin } = await startRedis();
    const localFolder = tempFolder();
    const first = await openInstance(url, { localFolder });
    for (const n of [1, 2]) await first.write({ n }, { time: "2020-01-01T00:00:00.000Z" });
    await first.storage.close();
    await admin.flushall();
    await (await openInstance(url)).write({ n: "later" });
    const again = await openInstance(url, { localFolder });
    expect(await again.newest()).toMatchObject({ version: 1002, values: { n: "later" } });
  });

  test.for([
    ["redis://:hunter2@HOST/99", /DB index is out of range/],
    ["redis://:hunter2@HOST/shop", /expected a URL such as/],
    ["redis://:hunter2-wrong@HOST", /WRONGPASS.*correct the user and password/],
    ["redis://HOST", /NOAUTH.*correct the user and password/],
    ["redis://:hunter2/x@HOST", /percent-encoded/],
    ["redis://:hunter2%@HOST", /percent-encoded/],
    ["redis://:hunter2@HOST?key=text", /WRONGTYPE/],
    ["redis+cluster://:hunter2@HOST", /this is no cluster/],
    ["redis+cluster://:hunter2@HOST/1", /expected a URL such as redis\+cluster/],
    ["redis+sentinel://:hunter2@HOST", /expected a URL such as redis\+sentinel/],
    ["redis+sentinel://HOST/main?sentinelpassword=hunter2", /sentinelPassword/],
    ["redis+sentinal://:hunter2@HOST/main", /expected a folder, or a URL/],
  ])("%s is a set-up error", async ([form, message]) => {
    const { port, admin } = await startRedis({ password: "hunter2" });
    await admin.set("text", "other data");
    const url = form.replace("HOST", `127.0.0.1:${port}`);
    const error = await openInstance(url, { startDegraded: true }).catch((error) => error);
    expect(error).toMatchObject({ code: "usage", message: expect.stringMatching(message) });
    expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
    expect(await admin.keys("*")).toEqual(["text"]);
  });

  test("a database and an encoded password are used", async () => {
    const { port, admin } = await startRedis({ password: "p@ss/,:" });
    await (await openInstance(`redis://:${encodeURIComponent("p@ss/,:")}@127.0.0.1:${port}/3`)).write({});
    expect(await admin.info("keyspace")).toMatch(/^# Keyspace\s+db3:keys=1\S+\s*$/);
  });

  test("rediss:// sends the host's name, and checks the certificate", async () => {
    const { port } = await startRedis();
    const { cert, key } = makeCertificate();
    const names = new Set();
    const server = createServer({ cert: readFileSync(cert), key: readFileSync(key) }, (near) => {
      names.add(near.servername);
      const far = connect(port, "127.0.0.1").on("error", () => {});
      near
        .on("error", () => {})
        .pipe(far)
        .pipe(near);
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => void server.close());
    const url = `rediss://localhost:${server.address().port}`;
    expect(await (await openInstance(`${url}?ca=${cert}`)).write({})).toBe(1);
    expect([...names]).toEqual(["localhost"]);
    await expect(openInstance(url, { startDegraded: true })).rejects.toThrow(/self-signed certificate/);
  });
});

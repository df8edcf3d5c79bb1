import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { Redis } from "ioredis";
import { afterAll, expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { authorization, cli, defaults, env, serve, startRedis } from "./service.ts";

const app = createApp({ "config.json": defaults });
afterAll(app.remove);

test("the commands convert values, and print old and new", async () => {
  const service = await serve(app);
  const attempt = (...args: string[]) => app.attempt([...cli, ...args, "--url", service.url], env);
  const run = async (...args: string[]) =>
    (await app.run([...cli, ...args, "--url", service.url], env)).stdout;

  expect(await run("set", "api.retries", "5", "-m", "Flaky & slow")).toMatch(/api\.retries +3 → 5/);
  expect(await run("set", "banner", "007")).toMatch(/banner +"Welcome" → "007"/);
  expect(await attempt("set", "api.retries", "many")).toMatchObject({
    code: 1,
    output: expect.stringMatching(/api\.retries.*number/),
  });
  expect(await service.document()).toEqual({ banner: "007", api: { retries: 5 } });
  expect(await run("get", "banner")).toBe("007\n");
  expect(await run("unset", "api.retries")).toMatch(/api\.retries +5 → 3/);
  expect(await run("rollback", "1")).toMatch(/banner +"007" → "Welcome"/);
  expect(await service.document()).toEqual({ api: { retries: 5 } });
  expect(await run("history")).toMatch(/^4 .*Roll back to version 1\n[^]*\n1 .*Flaky & slow\n.*3 → 5/);
});

test("a stored override that this build refuses stops nothing, and is shown until it is unset", async () => {
  const values = { banner: "Sale", api: { retries: "many" } };
  app.write({ "bad/0000000001.json": { format: 1, version: 1, time: "", message: "", values } });
  const service = await serve(app, [], "bad");
  const attempt = (...args: string[]) => app.attempt([...cli, ...args, "--url", service.url], env);
  await service.waitFor(/api\.retries is left out \(expected a number/);
  expect(await service.document()).toEqual({ banner: "Sale" });
  expect(await attempt("get", "api.retries")).toMatchObject({
    code: 0,
    stdout: "3\n",
    output: expect.stringMatching(/leaves them out.*:\n +api\.retries +expected a number/),
  });
  expect((await attempt("set", "api.retries", "many")).code).toBe(1);
  expect(await service.read("history")).toHaveLength(1);
  expect((await attempt("set", "banner", "Closed")).code).toBe(0);
  expect(await service.read("overrides")).toEqual({ ...values, banner: "Closed" });
  expect((await attempt("unset", "api.retries")).output).not.toContain("leaves them out");
  expect(await service.read("overrides")).toEqual({ banner: "Closed" });
});

test("invalid config of its own at the start ends the process", async () => {
  const { code, output } = await app.attempt([...cli, "serve", "--port", "0"], {
    CONFIG_API_RETRIES: "many",
  });
  expect(output).toMatch(/api\.retries.*number/);
  expect(code).toBe(1);
});

test("the commands escape what could steer a terminal", async () => {
  const service = await serve(app);
  const text = "a\nb\u001B[2J\u009B";
  const run = async (...args: string[]) =>
    (await app.run([...cli, ...args, "--url", service.url], env)).stdout;
  await service.patch({ banner: text });
  const escaped = String.raw`a\nb\u001b[2J\u009b`;
  expect(await run("get", "banner")).toBe(`${escaped}\n`);
  expect(await run("set", text, "1", "--force")).toContain(`${escaped} `);
  expect((await run("get")).split(escaped)).toHaveLength(3);
  expect(JSON.parse(await run("get", "banner", "--json")).value).toBe(text);
});

test("SIGTERM ends the streams, and nothing is written once the storage is let go", async () => {
  const service = await serve(app, [], "stopping");
  const stream = await service.call("events");
  const headers = { authorization, expect: "100-continue" };
  const late = request(`${service.url}_signalconf/overrides`, { method: "PATCH", headers });
  await once(late, "continue");

  const stopped = service.stop();
  expect(await stream.text()).toBe("data: {}\n\n");
  const [response] = await once(late.end(`{"banner":"Late"}`), "response");
  expect(response.resume().statusCode).toBe(503);
  expect((await stopped).code).toBe(0);
  expect(app.readAll("stopping")).toEqual({});
});

test("kill -9 during writes loses no acknowledged write, and leaves no lock", async () => {
  const acknowledged: Record<string, number> = {};
  let next = 0;
  for (const killAt of [10, 25, 45]) {
    const service = await serve(app, [], "killed");
    expect(await service.document()).toMatchObject(acknowledged);
    const writer = async () => {
      for (;;) {
        const change = { [`key${++next}`]: next };
        const status = await service.patch(change).catch(() => undefined);
        if (!status) return;
        expect(status).toBe(200);
        if (Object.keys(Object.assign(acknowledged, change)).length === killAt) void service.stop("SIGKILL");
      }
    };
    await Promise.all([writer(), writer(), writer(), writer()]);
    expect((await service.exited).code).toBeNull();
  }
  expect(await (await serve(app, [], "killed")).document()).toMatchObject(acknowledged);
  const second = await app.attempt([...cli, "serve", "--port", "0", "--storage", "killed"], env);
  expect(second).toMatchObject({
    code: 1,
    output: expect.stringContaining("another process uses this storage"),
  });
});

test("racing writers on two instances of one Redis lose nothing", async () => {
  const { url } = await startRedis(app);
  const both = await Promise.all([serve(app, [], url), serve(app, [], url)]);
  const changes = Array.from({ length: 40 }, (_, index) => ({ [`key${index}`]: index }));
  const statuses = await Promise.all(changes.map((change, index) => both[index % 2].patch(change)));
  expect(new Set(statuses)).toEqual(new Set([200]));
  for (const service of both) await expect.poll(service.document).toEqual(Object.assign({}, ...changes));
  const history = await both[0].read("history");
  expect(history.map(({ version, values }) => [version, Object.keys(values).length])).toEqual(
    changes.map((_, index) => [40 - index, 40 - index]),
  );

  const conditional = both.map(({ url }, index) =>
    fetch(`${url}_signalconf/overrides`, {
      method: "PUT",
      headers: { authorization, "if-match": `"40"` },
      body: JSON.stringify({ api: { retries: index } }),
    }),
  );
  expect((await Promise.all(conditional)).map(({ status }) => status).sort()).toEqual([200, 412]);
});

test("a Redis hash in format 1 opens, and its history goes on", async () => {
  const { url } = await startRedis(app);
  const client = new Redis(url);
  await client.hset(
    "shop",
    JSON.parse(readFileSync(new URL("fixtures/redis-v1.json", import.meta.url), "utf8")),
  );
  client.disconnect();
  const service = await serve(app, ["--history-limit", "2"], `${url}?key=shop`);
  expect(await service.document()).toEqual({ banner: "Sale", api: { retries: 5 } });
  await service.call("rollback", "POST", { version: 1 });
  expect(await service.read("history")).toMatchObject([
    { version: 3, values: { banner: "Sale" } },
    { version: 2, message: "Retry more" },
  ]);
});

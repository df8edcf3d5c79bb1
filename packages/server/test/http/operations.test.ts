import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { clientAddresses } from "../../src/access/client-address.ts";
import { formatEntry } from "../../src/telemetry/console-log.ts";
import { builtApp, serve, TOKEN } from "../service.ts";

const TIME = /^\d{4}-\d\d-\d\dT[\d:.]+Z/;
const entriesOf = (text: string) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

test("the log has a line for the start, each write and refusal, and the stop, with no value or token", async () => {
  const { call, close, informed, logged } = await serve({ log: "json" });
  await call("PATCH", "overrides?message=hidden", { title: "hidden", "api.retries": 5 });
  await call("PATCH", "overrides?check", { title: "hidden too" });
  await call("PATCH", "overrides", { api: { retries: "hidden" } });
  await call("PUT", "overrides", '{"hidden');
  await call("PUT", "overrides", {}, { "if-match": '"0"' });
  await call("POST", "rollback", { version: 0 });
  await call("PUT", "overrides", {}, { authorization: "Bearer hidden" });
  await close();
  await close();

  const client = "127.0.0.1";
  expect(entriesOf(informed()).filter(({ event }) => event !== "storage")).toMatchObject([
    { time: expect.stringMatching(TIME), level: "info", event: "start", version: 0 },
    { event: "write", version: 1, route: "PATCH /overrides", client, keys: "title,api.retries" },
    { event: "refused-write", status: 422, result: "invalid", client, keys: "api.retries" },
    { event: "refused-write", status: 400 },
    { event: "refused-write", status: 412, result: "conflict" },
    { event: "write", version: 2, route: "POST /rollback" },
    { event: "stop", version: 2 },
  ]);
  expect(entriesOf(logged())).toMatchObject([{ level: "warn", event: "wrong-token", status: 401, client }]);
  expect(informed() + logged()).not.toMatch(new RegExp(`hidden|${TOKEN}`));
});

test.for(["text", "json"] as const)("a %s entry is one bounded line, whatever it holds", (format) => {
  const text = `a\nb\r\u001b[2J\u009b\u2028\u202e" status=200 ${"x".repeat(1e6)}`;
  const line = formatEntry({ level: "warn", event: "write", message: text, fields: { keys: text } }, format);
  expect(line).toMatch(/^[ -~…]{1,3000}$/);
  if (format === "json") expect(JSON.parse(line).keys).toBe(`${text.slice(0, 500)}…`);
  else
    expect(line).toMatch(
      /^\S+Z warn \[signalconf:write\] a\\nb\\r\\u001b.* keys="a\\nb.*\\" status=200 x+…"$/,
    );
});

test("a short token is warned of, and not shown", async () => {
  const { logged } = await serve({ token: "hunter2" });
  expect(logged()).toMatch(/^\S+Z warn \[signalconf\] The token has fewer than 16 characters/);
  expect(logged()).not.toContain("hunter2");
});

test("health tells the kind of a fault and no path, while alive stays 200", async () => {
  const { url, cwd, write } = await serve({ storage: "kept" });
  const ask = async (route) => {
    const response = await fetch(`${url}/_signalconf/${route}`);
    return [response.status, await response.json()];
  };
  expect(await ask("health")).toEqual([200, { ok: true }]);
  rmSync(join(cwd, "kept"), { recursive: true });
  write("kept", "A file is in the folder's way");
  await expect.poll(async () => (await ask("health"))[0], { timeout: 10_000 }).toBe(503);
  const [status, body] = await ask("health");
  expect([status, body]).toMatchObject([503, { ok: false, message: expect.stringMatching(/^The storage/) }]);
  expect(JSON.stringify(body)).not.toContain(cwd);
  expect(await ask("alive")).toEqual([200, { ok: true }]);
});

test("an error lists twenty issues, shortened, and counts the rest", async () => {
  const keysWith = (value) =>
    Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`key${index}`, value]));
  const app = builtApp({}, { sources: [{ name: "config.json", values: keysWith(1) }] });
  const { call, informed } = await serve({}, app);
  const response = await call("PUT", "overrides", keysWith("many".repeat(1000)));
  const text = await response.text();
  const { issues, omitted, message } = JSON.parse(text);
  expect([response.status, issues.length, omitted]).toEqual([422, 20, 280]);
  expect(message).toContain("280 more");
  expect(text.length).toBeLessThan(50_000);
  expect(informed()).toMatch(/keys=key0,.*,key9 moreKeys=290\n/);
});

test.for([
  ["a stranger is not believed", "203.0.113.9", "198.51.100.1", "203.0.113.9"],
  ["a proxy is", "10.0.0.1", "198.51.100.1", "198.51.100.1"],
  ["the client's own claim is not", "10.0.0.1", "10.0.0.5, 192.0.2.7, 198.51.100.1", "198.51.100.1"],
  ["a chain of proxies is followed", "fd00::1", "192.0.2.7, 198.51.100.1, 10.9.9.9", "198.51.100.1"],
  ["IPv4 in IPv6's form counts", "::ffff:10.0.0.1", "::FFFF:198.51.100.1", "198.51.100.1"],
  ["ports are dropped", "10.0.0.1", "[2001:db8::1]:443, 10.0.0.2:80", "2001:db8::1"],
  ["anything else ends the chain", "10.0.0.1", "198.51.100.1, unknown", "10.0.0.1"],
  ["an empty header names nobody", "10.0.0.1", "", "10.0.0.1"],
])("X-Forwarded-For: %s", ([, peer, header, client]) => {
  const request = new Request("http://localhost", { headers: { "x-forwarded-for": header } });
  expect(clientAddresses(["10.0.0.0/8", "fd00::1"])(request, peer)).toBe(client);
  expect(clientAddresses([])(request, "10.0.0.1")).toBe("10.0.0.1");
});

test.for([
  ...["nginx", "10.0.0.0/33", "10.0.0.0/", "::/129", "", true].map((trustProxy) => ({ trustProxy })),
  { log: "xml" },
])("%o stops the start", async (options) => {
  await expect(serve(options)).rejects.toMatchObject({
    code: "usage",
    issues: [{ path: Object.keys(options)[0] }],
  });
});

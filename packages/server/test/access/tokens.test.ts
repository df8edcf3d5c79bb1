import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { builtApp, serve, TOKEN } from "../service.ts";
import { addToken, bearer, entriesOf, readStatus, tokenNames } from "./team.ts";

test("each role includes the one before, and too low a one gets 403", async () => {
  const service = await serve();
  const statuses = {};
  for (const role of ["read", "write", "admin"]) {
    const headers = bearer(await addToken(service, role, role));
    const calls = [
      ["GET", "history"],
      ["GET", "metrics"],
      ["PATCH", "overrides", { title: role }],
      ["PUT", "overrides?check", {}],
      ["POST", "rollback", { version: 0 }],
      ["GET", "tokens"],
      ["POST", "tokens", { name: "other", role: "admin" }],
      ["DELETE", "tokens/other"],
    ];
    statuses[role] = [];
    for (const [method, route, body] of calls)
      statuses[role].push((await service.call(method, route, body, headers)).status);
  }
  expect(statuses).toEqual({
    read: [200, 200, 403, 403, 403, 403, 403, 403],
    write: [200, 200, 200, 200, 200, 403, 403, 403],
    admin: [200, 200, 200, 200, 200, 200, 201, 200],
  });
});

test("only a digest is stored, apart from the overrides, and it outlives a restart", async () => {
  const first = await serve({ storage: "dist/kept" });
  const [token, gone] = [await addToken(first, "backend"), await addToken(first, "gone")];
  await first.call("DELETE", "tokens/gone");
  expect(await (await first.call("GET", "history")).json()).toEqual([]);
  expect((await fetch(`${first.url}/kept/tokens/0000000003.json`)).status).toBe(404);
  await first.close();

  const folder = join(first.cwd, "dist/kept");
  expect(readdirSync(folder, { recursive: true })).toEqual(["tokens", "tokens/0000000003.json"]);
  const stored = readFileSync(join(folder, "tokens/0000000003.json"), "utf8");
  expect(stored).toContain(createHash("sha256").update(token).digest("hex"));
  expect(stored + first.informed()).not.toContain(token.slice(4));

  const second = await serve({ storage: "dist/kept" }, first);
  expect([await readStatus(second, token), await readStatus(second, gone)]).toEqual([200, 401]);
  expect(await (await second.call("GET", "tokens")).json()).toEqual([
    { name: "backend", role: "read", created: expect.stringMatching(/Z$/), createdBy: "SIGNALCONF_TOKEN" },
  ]);
  await second.close();
  expect(await readStatus(await serve({ storage: "dist/kept", token: "" }, first), token)).toBe(403);
});

test("odd names and roles are refused, and those of an object's members are not odd", async () => {
  const service = await serve();
  const status = async (name, role = "read") => (await service.call("POST", "tokens", { name, role })).status;
  const odd = [
    "",
    "..",
    "a/b",
    "a b",
    "a\n",
    "ana@shop.example",
    "josé",
    "__proto__",
    "a".repeat(65),
    5,
    null,
  ];
  for (const name of odd) expect(await status(name), `${name}`).toBe(400);
  for (const role of ["owner", "", ["read"], null]) expect(await status("bot", role)).toBe(400);
  await addToken(service, "constructor");
  for (const name of ["SIGNALCONF_TOKEN", "signalconf-token", "Constructor"])
    expect(await status(name)).toBe(409);
  for (const name of ["toString", "%zz", "NAME"])
    expect((await service.call("DELETE", `tokens/${name}`)).status).toBe(404);
  expect(await tokenNames(service)).toEqual(["constructor"]);
});

test("the number of tokens is bounded", async () => {
  const service = await serve();
  for (let count = 0; count < 200; count++) await addToken(service, `bot-${count}`);
  expect((await service.call("POST", "tokens", { name: "more", role: "read" })).status).toBe(422);
  await service.call("DELETE", "tokens/bot-0");
  await addToken(service, "more");
}, 60_000);

test("a removed token locks nobody out, and made-up ones do", async () => {
  const service = await serve();
  const token = await addToken(service, "old");
  await service.call("DELETE", "tokens/old");
  await addToken(service, "old");
  for (let tries = 0; tries < 12; tries++) expect(await readStatus(service, token)).toBe(401);
  expect(await readStatus(service, TOKEN)).toBe(200);
  for (let tries = 0; tries < 10; tries++) await readStatus(service, `sct_${"0".repeat(48)}`);
  expect(await readStatus(service, TOKEN)).toBe(429);
});

test.for([
  ["PATCH", "overrides", { title: "Late" }],
  ["POST", "tokens", { name: "late", role: "admin" }],
])("%s %s is refused if the token is removed before its body has come", async ([method, route, sent]) => {
  const running = await serve();
  const headers = bearer(await addToken(running, "slow", "admin"));
  async function pull(controller) {
    await running.call("DELETE", "tokens/slow");
    controller.enqueue(Buffer.from(JSON.stringify(sent)));
    controller.close();
  }
  const body = new ReadableStream({ pull }, { highWaterMark: 0 });
  const request = new Request(`${running.url}/_signalconf/${route}`, {
    method,
    headers,
    body,
    duplex: "half",
  });
  expect((await running.service.fetch(request)).status).toBe(401);
  expect([await running.document(), await tokenNames(running)]).toEqual([{}, []]);
});

test("the history and the log say who wrote, who was refused and who changed the tokens", async () => {
  const service = await serve({ log: "json" });
  const writer = bearer(await addToken(service, "ci", "write"));
  const reader = bearer(await addToken(service, "backend"));
  await service.call("PATCH", "overrides", { title: "New" }, writer);
  await service.call("PATCH", "overrides", { title: "Denied" }, reader);
  await service.call("PATCH", "overrides", { api: { retries: "many" } }, writer);
  await service.call("DELETE", "tokens/backend", undefined, writer);
  await service.call("DELETE", "tokens/ci");

  expect(await (await service.call("GET", "history")).json()).toMatchObject([{ author: "ci", via: "token" }]);
  expect(entriesOf(service.informed(), "write")).toMatchObject([{ author: "ci", via: "token" }]);
  expect(entriesOf(service.informed(), "refused-write")).toMatchObject([
    { author: "backend", status: 403, result: "denied" },
    { author: "ci", status: 422 },
  ]);
  const byAdmin = { author: "SIGNALCONF_TOKEN", client: "127.0.0.1" };
  expect(entriesOf(service.informed(), "token")).toMatchObject([
    { result: "added", name: "ci", role: "write", ...byAdmin },
    { result: "added", name: "backend", role: "read", ...byAdmin },
    { result: "denied", author: "ci" },
    { result: "removed", name: "ci", ...byAdmin },
  ]);
});

test("a damaged list stops no start, and is not overwritten", async () => {
  const file = ".signalconf/data/tokens/0000000001.json";
  const service = await serve({}, builtApp({ [file]: "{" }));
  expect(service.logged()).toMatch(/named tokens cannot be read[^]*damaged/);
  expect((await service.call("PATCH", "overrides", { title: "New" })).status).toBe(200);
  expect((await service.call("POST", "tokens", { name: "bot", role: "read" })).status).toBe(500);
  expect(await readStatus(service, `sct_${"0".repeat(48)}`)).toBe(503);
  expect(readFileSync(join(service.cwd, file), "utf8")).toBe("{");
});

import { once } from "node:events";
import { request } from "node:http";
import { expect, test } from "vitest";
import { builtApp, serve, TOKEN } from "../service.ts";

test("overrides lie on top of the document and the environment, converted, with an ETag", async () => {
  const { call, url, document } = await serve(
    { env: { CONFIG_TITLE: "Env", CONFIG_BANNER: "Env" } },
    builtApp({ "dist/config.json": { title: "File", "api.url": "/eu" } }),
  );
  const etag = (await fetch(`${url}/config.json`)).headers.get("etag");
  const revalidate = async () =>
    (await fetch(`${url}/config.json`, { headers: { "if-none-match": `W/${etag}` } })).status;
  expect(await revalidate()).toBe(304);
  const put = await call("PUT", "overrides", { banner: null, "api.retries": "5" });
  expect([put.status, put.headers.get("etag"), await put.json()]).toEqual([
    200,
    '"1"',
    { banner: null, api: { retries: 5 } },
  ]);
  expect(await document()).toEqual({ title: "Env", banner: null, api: { url: "/eu", retries: 5 } });
  expect(await revalidate()).toBe(200);
});

test("PATCH merges, and null removes by nesting or by path", async () => {
  const { call } = await serve();
  const patch = async (body) => (await call("PATCH", "overrides", body)).json();
  await patch({ title: "A", api: { url: "/a" }, sizes: [1] });
  expect(await patch({ "api.retries": 3, "sizes.1": 2, title: null })).toEqual({
    api: { url: "/a", retries: 3 },
    sizes: [1, 2],
  });
  expect(await patch({ "api.url": null, api: { retries: null }, "sizes.x": null })).toEqual({
    sizes: [1, 2],
  });
  expect(await patch('{"__proto__":{"x":1},"flags":{"any":true}}')).toEqual({
    sizes: [1, 2],
    flags: { any: true },
  });
});

test("an invalid result, an unknown key or a stale If-Match stores nothing", async () => {
  const { call } = await serve();
  await call("PUT", "overrides", { title: "A" });
  const invalid = await call("PATCH", "overrides", { api: { retries: "many" } });
  expect([invalid.status, (await invalid.json()).issues]).toMatchObject([
    422,
    [{ path: "api.retries", source: "overrides" }],
  ]);
  const unknown = await call("PATCH", "overrides", { titel: "B" });
  expect([unknown.status, (await unknown.json()).message]).toEqual([
    422,
    expect.stringContaining("did you mean title?"),
  ]);
  expect((await call("PUT", "overrides", {}, { "if-match": '"0"' })).status).toBe(412);
  for (const body of ["", "[]", "{"]) expect((await call("PUT", "overrides", body)).status).toBe(400);
  expect((await call("DELETE", "overrides")).status).toBe(405);
  expect(await (await call("GET", "history")).json()).toHaveLength(1);

  expect((await call("PATCH", "overrides?force", { extra: 1 }, { "if-match": '"1"' })).status).toBe(200);
  expect(await (await call("PATCH", "overrides", { extra: 2 })).json()).toEqual({ title: "A", extra: 2 });
});

test("concurrent patches all count", async () => {
  const { call, document } = await serve();
  const keys = Array.from({ length: 20 }, (_, index) => `key${index}`);
  await Promise.all(keys.map((key) => call("PATCH", "overrides", { flags: { [key]: true } })));
  expect(Object.keys((await document()).flags).sort()).toEqual(keys.sort());
});

test("history is paged, newest first and bounded, and a rollback is a new version", async () => {
  const { call, document } = await serve({ historyLimit: 3 });
  for (const title of "abcd") await call("PUT", `overrides?message=${title}`, { title });
  const first = await call("GET", "history?limit=2");
  expect(await first.json()).toEqual([
    {
      version: 4,
      time: expect.stringMatching(/^\d{4}-.*Z$/),
      message: "d",
      author: "SIGNALCONF_TOKEN",
      via: "token",
      below: {},
      values: { title: "d" },
    },
    expect.objectContaining({ version: 3 }),
  ]);
  expect(await (await call("GET", /<(.*)>/.exec(first.headers.get("link"))[1])).json()).toMatchObject([
    { version: 2 },
  ]);
  expect((await call("POST", "rollback", { version: 1 })).status).toBe(404);
  expect((await call("POST", "rollback", { version: 2 })).headers.get("etag")).toBe('"5"');
  expect(await document()).toEqual({ title: "b" });
});

test("the token is needed, is never taken from a URL or logged, and cannot be guessed at", async () => {
  const { call, url, logged } = await serve();
  expect((await fetch(`${url}/_signalconf/overrides?token=${TOKEN}&access_token=${TOKEN}`)).status).toBe(401);
  const statuses = [];
  for (let guess = 0; guess < 11; guess++)
    statuses.push(
      (await call("GET", "history", undefined, { authorization: `Bearer guess${guess}` })).status,
    );
  expect(statuses).toEqual([...Array(10).fill(401), 429]);
  expect((await fetch(`${url}/config.json`)).status).toBe(200);
  expect(logged()).not.toMatch(/guess|right-token/);
  expect((await (await serve({ token: "" })).call("GET", "overrides")).status).toBe(403);
});

test.for([{ "content-length": `${6 << 20}` }, { "transfer-encoding": "chunked" }])(
  "a body past the limit is refused before it ends: %j",
  async (headers) => {
    const { url } = await serve();
    const sending = request(`${url}/_signalconf/overrides`, {
      method: "PUT",
      headers: { authorization: `Bearer ${TOKEN}`, ...headers },
    });
    sending.on("error", () => {}).write(" ".repeat("content-length" in headers ? 1 : (5 << 20) + 1));
    expect((await once(sending, "response"))[0].statusCode).toBe(413);
    sending.destroy();
  },
);

test("CORS opens the public routes alone", async () => {
  const { url, call } = await serve({ cors: "https://shop.example" });
  const allowed = async (response) => (await response).headers.get("access-control-allow-origin");
  const headers = { origin: "https://shop.example" };
  for (const path of ["config.json", "_signalconf/health", "_signalconf/events"])
    expect(await allowed(fetch(`${url}/${path}`, { headers }))).toBe(headers.origin);
  expect(
    await allowed(fetch(`${url}/config.json`, { headers: { origin: "https://other.example" } })),
  ).toBeNull();
  expect(await allowed(call("GET", "overrides", undefined, headers))).toBeNull();
  expect(await allowed(call("OPTIONS", "overrides", undefined, headers))).toBeNull();
});

test("a client that is still sending a body past the limit gets the answer", async () => {
  const { call } = await serve();
  for (let round = 0; round < 5; round++)
    expect((await call("PUT", "overrides", " ".repeat(12 << 20))).status).toBe(413);
});

test("only a key that is near is offered for an unknown one, and an unknown option is told", async () => {
  const { call, logged } = await serve({ prot: 1 });
  const { issues } = await (await call("PATCH", "overrides", { db: 1 })).json();
  expect(issues[0].message).toBe(
    "is not a known key: correct it. A forced write adds it, and every visitor can then read it",
  );
  expect(logged()).toContain("prot is not an option");
});

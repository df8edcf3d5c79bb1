import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeEach, describe, expect, test, vi } from "vitest";
import { createConfigStore, fetchSource } from "../../src/index.ts";
import { muteConsole } from "../sources.ts";

let answer;
let requests;
const server = createServer((request, response) => {
  requests.push(request.headers);
  answer(response, request);
}).listen(0, "127.0.0.1");
await once(server, "listening");
const url = `http://127.0.0.1:${server.address().port}/config.json`;
muteConsole();
beforeEach(() => void (requests = []));
afterAll(() => (server.closeAllConnections(), void server.close()));

const reply =
  (body, status = 200) =>
  (response) =>
    response.writeHead(status).end(body);
const good = reply('{"n":2}');
function start(first, options, onRuntimeError) {
  answer = first;
  return createConfigStore({ sources: [{ n: 1 }, fetchSource(url, options)], onRuntimeError });
}
const quick = { timeout: 1000 };

describe.each([
  ["404", "absent", "HTTP 404", reply("", 404)],
  ["an empty answer", "absent", "empty", reply(" \n")],
  ["index.html", "absent", "HTML", reply("<!doctype html>")],
  ["503", "unreachable", "HTTP 503", reply("", 503)],
  ["a dropped connection", "unreachable", "fetch failed", (response) => response.destroy()],
  ["a body that never ends", "unreachable", "1000 ms", (response) => response.write("{")],
  ["broken JSON", "malformed", "JSON object", reply('{"n":')],
  ["an array", "malformed", "JSON object", reply("[]")],
  ["a wrong type", "invalid", "expected a number", reply('{"n":"many"}')],
  ["a number that loses digits", "invalid", "9007199254740993", reply('{"n":9007199254740993}')],
  ["deep nesting", "invalid", "64 levels", reply(`{"a":${"[".repeat(1e5)}${"]".repeat(1e5)}}`)],
  ["over 5 MB", "too-large", "5 MB", reply(`{"a":"${"x".repeat(5 * 2 ** 20)}"}`)],
])("%s", (_, code, cause, bad) => {
  const missing = code === "absent" || code === "unreachable";

  test("on first load it warns with URL and cause, and goes on", async () => {
    const store = start(bad, quick, missing ? undefined : "warn");
    expect(await store.ready).toEqual({ n: 1 });
    expect(store.error?.code).toBe(code === "absent" ? undefined : code);
    expect(console.warn.mock.calls).toEqual([[expect.stringContaining(cause)]]);
    expect(console.warn.mock.calls[0][0]).toContain(url);
  });

  test(`${missing ? "when required" : "by default"} it rejects ready, until a good load`, async () => {
    const store = start(bad, { ...quick, required: missing });
    await expect(store.ready).rejects.toMatchObject({ code });
    answer = good;
    await store.refresh();
    expect(store).toMatchObject({ status: "ready", error: null, current: { n: 2 } });
  });

  test("later it keeps the last good values and sets error", async () => {
    const store = start(good, quick);
    const first = await store.ready;
    answer = bad;
    expect(await store.refresh()).toBe(false);
    expect(store.current).toBe(first);
    expect(store).toMatchObject({ status: "ready", error: { code }, current: { n: 2 } });
  });
});

test('"ignore" goes on in silence', async () => {
  expect(await start(reply("{"), {}, "ignore").ready).toEqual({ n: 1 });
  expect(console.warn).not.toHaveBeenCalled();
});

test.each([
  [2, 2],
  [3, 1],
])("after %i failures and three tries, n is %i", async (failures, n) => {
  const store = start((response) => (requests.length > failures ? good : reply("", 502))(response));
  expect(await store.ready).toEqual({ n });
  expect(requests).toHaveLength(3);
});

test("it sends its headers and revalidates by ETag, whatever max-age says", async () => {
  let n = 2;
  const store = start(
    (response, { headers }) =>
      headers["if-none-match"] === `"${n}"`
        ? response.writeHead(304).end()
        : response.writeHead(200, { etag: `"${n}"`, "cache-control": "max-age=86400" }).end(`{"n":"${n}"}`),
    { headers: { "x-tenant": "north" } },
  );
  const first = await store.ready;
  expect(await store.refresh()).toBe(true);
  expect(store.current).toBe(first);
  expect(requests[1]).toMatchObject({ "if-none-match": '"2"', "x-tenant": "north" });
  n = 3;
  await store.refresh();
  expect(store.current).toEqual({ n: 3 });
});

const text = '{"title":"Café €"}';
test.each([
  ["UTF-8 with a BOM", Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["UTF-16LE with no BOM", Buffer.from(text, "utf16le")],
])("it reads %s", async (_, bytes) => {
  expect(await start(reply(bytes)).ready).toEqual({ n: 1, title: "Café €" });
});

test("dispose closes a request under way", async () => {
  let closed = false;
  const store = start((response) => response.on("close", () => (closed = true)));
  await vi.waitFor(() => expect(requests).toHaveLength(1));
  store.dispose();
  await vi.waitFor(() => expect(closed).toBe(true));
});

import { randomBytes } from "node:crypto";
import { expect, test, vi } from "vitest";
import { boundedCache } from "../../src/content/bounded-cache.ts";
import { createCompressor } from "../../src/content/compression.ts";
import { builtApp, serve } from "../service.ts";
import { decoders, raw } from "./raw-request.ts";

const long = "words ".repeat(1000);
const site = { "dist/index.html": "<script src=a.js></script>", "dist/a.js": long, "dist/a.png": long };
const paths = ["/config.json", "/", "/a.js", "/_signalconf/inspector.css", "/_signalconf/inspector.js"];

async function serveSite(options = {}) {
  const service = await serve(options, builtApp(site));
  await service.call("PUT", "overrides", { title: long });
  return service;
}

test.for(paths)("%s is compressed as the client asks, and revalidates in any form", async (path) => {
  const url = (await serveSite()).url + path;
  const plain = await raw(url);
  expect(plain.encoding).toBeUndefined();
  for (const [accepted, encoding] of [
    ["gzip, deflate, br, zstd", "br"],
    ["GZIP", "gzip"],
    ["br;q=0, gzip", "gzip"],
    ["br; q=0.5, gzip; q=0.8", "gzip"],
    ["*", "br"],
    ["*, br;q=0.000", "gzip"],
    ["gzip;q=0", undefined],
    ["*;q=0", undefined],
    ["identity, gzip;q=0.5", undefined],
    ["zstd, brx", undefined],
  ]) {
    const asked = { "accept-encoding": accepted };
    const got = await raw(url, asked);
    expect([accepted, got.encoding, got.headers.vary]).toEqual([accepted, encoding, "accept-encoding"]);
    expect(got.text()).toBe(plain.text());
    expect(got.headers["content-length"]).toBe(`${got.bytes.length}`);
    if (encoding) expect([got.bytes.length < plain.bytes.length, got.headers.etag[0]]).toEqual([true, "W"]);

    const head = await raw(url, asked, "HEAD");
    expect([head.bytes.length, { ...head.headers, date: "" }]).toEqual([0, { ...got.headers, date: "" }]);
    for (const { etag } of [got.headers, plain.headers])
      expect(await raw(url, { ...asked, "if-none-match": etag })).toMatchObject({
        status: 304,
        encoding: undefined,
        headers: { etag, vary: "accept-encoding", "cache-control": "no-cache" },
      });
  }
});

test("a new version of the document, a page or a file is compressed anew", async () => {
  const { url, call, write } = await serveSite();
  const readAll = () =>
    Promise.all(paths.slice(0, 3).map((path) => raw(url + path, { "accept-encoding": "br" })));
  await readAll();
  await call("PUT", "overrides", { title: `${long}newer` });
  write("dist/a.js", `${long}newer`);
  for (const got of await readAll())
    expect([got.encoding, got.text().includes("newer")]).toEqual(["br", true]);
});

test("the web handler compresses too, and keeps the Vary of CORS", async () => {
  const { service } = await serveSite({ cors: "https://shop.example" });
  const ask = (headers) => service.fetch(new Request("http://localhost/config.json", { headers }));
  const response = await ask({ "accept-encoding": "gzip" });
  expect(response.headers.get("vary")).toBe("origin, accept-encoding");
  expect(JSON.parse(`${decoders.gzip(await response.arrayBuffer())}`)).toEqual({ title: long });
  expect(await (await ask({})).json()).toEqual({ title: long });
  expect((await ask({ "if-none-match": response.headers.get("etag") })).status).toBe(304);
});

test("images and short bodies are sent as they are", async () => {
  const { url } = await serve({}, builtApp(site));
  for (const path of ["/a.png", "/config.json"])
    expect(await raw(url + path, { "accept-encoding": "br" })).toMatchObject({
      status: 200,
      encoding: undefined,
    });
});

test("a body is compressed once for all who ask, and not kept if it grew", async () => {
  const read = vi.fn(() => Buffer.from(long));
  const compressed = createCompressor(long.length, read);
  const [first, second] = await Promise.all([compressed("br"), compressed("br")]);
  expect(second).toBe(first);
  expect(compressed("br")).toBe(first);
  expect(read).toHaveBeenCalledOnce();
  expect(await createCompressor(2000, () => randomBytes(2000))("gzip")).toBeUndefined();
});

test("a large body that is not ready goes out as it is, and holds up no other", async () => {
  const body = Buffer.alloc(3 << 20, "a");
  let finishReading;
  const large = createCompressor(body.length, () => new Promise((resolve) => (finishReading = resolve)));
  expect(await large("gzip")).toBeUndefined();
  expect(await createCompressor(long.length, () => Buffer.from(long))("gzip")).toBeInstanceOf(Buffer);
  finishReading(body);
  await expect.poll(() => large("gzip"), { timeout: 10_000 }).toBeInstanceOf(Buffer);
  expect(decoders.gzip(await large("gzip")).equals(body)).toBe(true);
});

test("the cache drops what was used longest ago", () => {
  const cache = boundedCache(10);
  const made = [];
  for (const key of "abacab") cache(key, "", 4, () => made.push(key));
  expect(made.join("")).toBe("abcb");
});

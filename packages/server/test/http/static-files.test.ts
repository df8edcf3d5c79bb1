import { once } from "node:events";
import { chmodSync, readdirSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { builtApp, serve } from "../service.ts";
import { raw } from "./raw-request.ts";

const page = { "dist/index.html": "<p>page</p>" };
const gzip = { "accept-encoding": "gzip" };

/** Root may read any file, so it is nobody for the time of `run`. */
async function withoutRoot(run: () => Promise<void>) {
  if (process.geteuid() !== 0) return run();
  process.seteuid(65534);
  await run().finally(() => process.seteuid(0));
}

test("a file that the process may not read gives 403, and the next request is answered", async () => {
  const app = builtApp({ ...page, "dist/locked.js": "x".repeat(5000), "dist/locked.html": "x" });
  chmodSync(app.cwd, 0o755);
  for (const name of ["locked.js", "locked.html"]) chmodSync(join(app.cwd, "dist", name), 0);
  const { url, logged } = await serve({}, app);
  await withoutRoot(async () => {
    for (const path of ["/locked.js", "/locked.html"])
      for (const [headers, method] of [[{}], [gzip], [{ range: "bytes=0-1" }], [{}, "HEAD"]] as const)
        expect(await raw(url + path, headers, method)).toMatchObject({
          status: 403,
          headers: { "cache-control": "no-store" },
        });
    expect((await raw(url)).status).toBe(200);
  });
  expect(logged()).toMatch(/Cannot send locked\.js: .*EACCES/);
});

test.for([
  ["data.tar.gz", "application/gzip"],
  ["data.json.br", "application/octet-stream"],
  ["favicon.ico", "image/vnd.microsoft.icon"],
  ["site.webmanifest", "application/manifest+json"],
  ["a.woff2", "font/woff2"],
  ["a.wasm", "application/wasm"],
  ["a.mjs", "text/javascript"],
  ["A.JPG", "image/jpeg"],
  ["a b#?.tar", "application/x-tar"],
  ["css", "application/octet-stream"],
])("%s is sent as it is, as %s", async ([name, type]) => {
  const { url } = await serve({}, builtApp({ [`dist/${name}`]: "bytes" }));
  const got = await raw(`${url}/${encodeURIComponent(name)}`, { "accept-encoding": "gzip, br" });
  expect([got.headers["content-type"], got.encoding, got.text()]).toEqual([type, undefined, "bytes"]);
});

test("a twin that the build has compressed is sent to those who take it", async () => {
  const app = builtApp({ "dist/a.js": "code" });
  writeFileSync(join(app.cwd, "dist/a.js.gz"), gzipSync("code"));
  const url = `${(await serve({}, app)).url}/a.js`;
  const got = await raw(url, { "accept-encoding": "br, gzip" });
  expect([got.headers["content-type"], got.encoding, got.text()]).toEqual([
    "text/javascript",
    "gzip",
    "code",
  ]);
  expect((await raw(url, { "accept-encoding": "gzip;q=0" })).encoding).toBeUndefined();
  expect((await raw(url, { ...gzip, range: "bytes=1-2" })).text()).toBe("od");
});

test("a range counts the file's own bytes, and holds only while the file is the same", async () => {
  const text = "0123456789".repeat(200);
  const { url } = await serve({}, builtApp({ "dist/a.txt": text, "dist/empty.txt": "" }));
  const ask = async (range, more = {}) => {
    const got = await raw(`${url}/a.txt`, { ...gzip, range, ...more });
    return [got.status, got.headers["content-range"], got.text()];
  };
  const whole = [200, undefined, text];
  expect(await ask("bytes=0-0")).toEqual([206, "bytes 0-0/2000", "0"]);
  expect(await ask("bytes=1998-")).toEqual([206, "bytes 1998-1999/2000", "89"]);
  expect(await ask("bytes=1998-5000")).toEqual([206, "bytes 1998-1999/2000", "89"]);
  expect(await ask("bytes=-3")).toEqual([206, "bytes 1997-1999/2000", "789"]);
  for (const range of ["bytes=2000-", "bytes=-0"])
    expect(await ask(range)).toEqual([416, "bytes */2000", ""]);
  for (const range of ["bytes=5-2", "bytes=0-1,4-5", "bytes=-", "lines=1-2"])
    expect(await ask(range)).toEqual(whole);
  const { headers } = await raw(`${url}/a.txt`);
  expect((await ask("bytes=0-0", { "if-range": headers["last-modified"] }))[0]).toBe(206);
  expect(await ask("bytes=0-0", { "if-range": new Date(0).toUTCString() })).toEqual(whole);
  expect(await raw(`${url}/empty.txt`)).toMatchObject({ status: 200, headers: { "content-length": "0" } });
});

test("a client that leaves in the middle of its requests is no fault, and leaves no file open", async () => {
  const { url, logged } = await serve({}, builtApp({ ...page, "dist/a.bin": "x".repeat(20 << 20) }));
  const countOpen = () => readdirSync("/dev/fd").length;
  const before = countOpen();
  const socket = connect(+new URL(url).port, "127.0.0.1");
  socket.write("GET /a.bin HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(10));
  await once(socket, "data");
  socket.destroy();
  expect((await raw(`${url}/a.bin`)).bytes.length).toBe(20 << 20);
  await expect.poll(countOpen, { timeout: 4000 }).toBeLessThanOrEqual(before);
  expect(logged()).not.toContain("a.bin");
});

test("pipelined requests for files are answered in turn", async () => {
  const { url } = await serve({}, builtApp({ "dist/a.txt": "first", "dist/b.txt": "second" }));
  const socket = connect(+new URL(url).port, "127.0.0.1");
  socket.write(
    "GET /a.txt HTTP/1.1\r\nHost: a\r\n\r\nGET /b.txt HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n",
  );
  expect((await socket.toArray()).join("")).toMatch(/first[^]*second$/);
});

test("a file that shrinks while it is sent breaks the connection", async () => {
  const { url, write, logged } = await serve({}, builtApp({ "dist/a.bin": "x".repeat(30 << 20) }));
  const [response] = await once(get(`${url}/a.bin`), "response");
  write("dist/a.bin", "");
  await expect(once(response.resume(), "end")).rejects.toThrow("aborted");
  await expect.poll(logged).toContain("became shorter");
});

test("with a base, / is the page, and only the base without its slash is redirected", async () => {
  const { url } = await serve({}, builtApp(page, { basePath: "/shop/" }));
  expect((await raw(`${url}/`)).text()).toContain("page");
  expect(await raw(`${url}/shop`)).toMatchObject({ status: 302, headers: { location: "/shop/" } });
});

test("a UTF-16 page gets the document, and is sent as what it is", async () => {
  const app = builtApp();
  writeFileSync(
    join(app.cwd, "dist/index.html"),
    Buffer.from("\uFEFF<script src=a.js></script>é", "utf16le"),
  );
  const { url } = await serve({ env: { CONFIG_TITLE: "EU" } }, app);
  const response = await fetch(url);
  expect(response.headers.get("content-type")).toBe("text/html; charset=utf-16le");
  expect(new TextDecoder("utf-16le").decode(await response.arrayBuffer())).toMatch(/\{"title":"EU"\}.*é$/);
});

test("a service worker that cannot follow the config is named once", async () => {
  const script = `addEventListener("fetch", (event) => event.respondWith(caches.match(event.request)));`;
  const { url, call, logged } = await serve({}, builtApp({ "dist/sw.js": script }));
  expect(await (await fetch(`${url}/sw.js`)).text()).toBe(script);
  await call("PATCH", "overrides", { title: "EU" });
  expect(await (await fetch(`${url}/sw.js`)).text()).toBe(script);
  expect(logged().match(/sw\.js is a service worker/g)).toHaveLength(1);
});

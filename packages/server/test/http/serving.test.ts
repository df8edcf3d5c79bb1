import { once } from "node:events";
import { renameSync, symlinkSync } from "node:fs";
import { get } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { createConfigStore, liveSource } from "@signalconf/core";
import { expect, onTestFinished, test } from "vitest";
import { builtApp, defaults, serve } from "../service.ts";

const site = {
  "dist/index.html": "<script src=a.js></script>",
  "dist/assets/index-Bx3kQ9aZ.js": "code",
  "dist/logo.svg": "<svg/>",
};

function follow(url) {
  const store = createConfigStore({ sources: [defaults, liveSource(url)] });
  onTestFinished(() => store.dispose());
  return store;
}

test("the app is served with its config in the page, a fallback for routes, and cache headers", async () => {
  const { url, call } = await serve({}, builtApp(site, { basePath: "/shop/" }));
  await call("PUT", "overrides", { title: "</script>" });
  const answer = async (path, headers = {}) => {
    const response = await fetch(url + path, { headers });
    return [response.status, response.headers.get("cache-control"), await response.text()];
  };
  const page = `<script type="application/json" data-signalconf="config.json" data-app="unnamed">{"title":"\\u003c/script>"}</script><script src=a.js></script>`;
  for (const path of ["/", "/shop/", "/shop/index.html", "/shop/orders/7"])
    expect(await answer(path)).toEqual([200, "no-cache", page]);
  expect(await answer("/shop/config.json")).toEqual([200, "no-cache", '{"title":"</script>"}']);
  expect(await answer("/shop/assets/index-Bx3kQ9aZ.js")).toEqual([
    200,
    "public, max-age=31536000, immutable",
    "code",
  ]);
  expect(await answer("/shop/logo.svg", { range: "bytes=5-2" })).toEqual([200, "no-cache", "<svg/>"]);
  expect((await answer("/shop/assets/gone.js"))[0]).toBe(404);
});

test("nothing outside the folder, and nothing in the storage, can be fetched", async () => {
  const app = builtApp({ ...site, "secret.txt": "secret", "dist/.env": "secret" });
  symlinkSync(join(app.cwd, "secret.txt"), join(app.cwd, "dist/link.txt"));
  const { url, call } = await serve({ storage: "dist/data" }, app);
  await call("PUT", "overrides?message=secret", {});
  for (const path of [
    "/../secret.txt",
    "/%2e%2e%2fsecret.txt",
    "/link.txt",
    "/.env",
    "/data/0000000001.json",
    "//d%61ta/0000000001.json",
    "/%00.txt",
    "/%",
  ]) {
    const [response] = await once(get(url, { path }), "response");
    expect([path, response.resume().statusCode]).toEqual([path, 404]);
  }
});

test("an edited or swapped document is pushed, and a bad one is logged and left out", async () => {
  const app = builtApp({
    "mount/one/config.json": { title: "One" },
    "mount/two/config.json": { title: "Two" },
  });
  const link = (target, name) => symlinkSync(target, join(app.cwd, "mount", name));
  link("one", "..data");
  link("..data/config.json", "config.json");
  const { url, logged, document } = await serve({ from: "mount/config.json" }, app);
  const store = follow(url);
  expect((await store.ready).title).toBe("One");
  link("two", "..next");
  renameSync(join(app.cwd, "mount/..next"), join(app.cwd, "mount/..data"));
  await expect.poll(() => store.get("title"), { timeout: 10_000 }).toBe("Two");
  app.write("mount/two/config.json", { title: 5 });
  await expect.poll(logged, { timeout: 10_000 }).toMatch(/title +expected a string/);
  expect(await document()).toEqual({ title: "Two" });
  await expect(serve({ from: "mount/config.json", storage: "other" }, app)).rejects.toThrow(
    /expected a string/,
  );
});

test("the web handler streams too, up to the cap, until it is closed", async () => {
  const { service, call } = await serve({ maxConnections: 1 });
  const open = () => service.fetch(new Request("http://localhost/_signalconf/events"));
  const response = await open();
  expect(response.headers.get("x-accel-buffering")).toBe("no");
  expect((await open()).status).toBe(503);
  await call("PUT", "overrides", { title: "a\nb" });
  await service.close();
  expect(await response.text()).toBe('data: {}\n\ndata: {"title":"a\\nb"}\n\n');
});

test("a reader that does not read is dropped", { timeout: 60_000 }, async () => {
  const { url, call } = await serve({ historyLimit: 1 });
  const clients = async () => (await (await call("GET", "state")).json()).clients;
  const socket = connect(+new URL(url).port, "127.0.0.1")
    .pause()
    .on("error", () => {});
  onTestFinished(() => void socket.destroy());
  socket.write("GET /_signalconf/events HTTP/1.1\r\nHost: localhost\r\n\r\n");
  await expect.poll(clients, { timeout: 10_000 }).toBe(1);
  for (let write = 0; write < 40 && (await clients()); write++)
    await (await call("PUT", "overrides", { title: `${write}`.padEnd(1 << 20) })).text();
  expect(await clients()).toBe(0);
});

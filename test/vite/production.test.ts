import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { createApp, type App } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { serveSite } from "../support/site.ts";
import { example, shown, startVite, storeApp } from "./project.ts";

const { open } = useBrowser();
const DOCUMENT = "/config.json";
const built = { ...example.result, title: "Shop", sizes: [25, 50] };
let app: App;

beforeAll(async () => {
  app = createApp({ ...storeApp(), ...example.files });
  await app.run(["vite", "build"]);
});
afterAll(() => app.remove());

async function serve(headers?: Record<string, string>) {
  const site = await serveSite(app.path("dist"), { headers });
  onTestFinished(site.close);
  return site;
}

async function visit(url: string, expected: object = example.result) {
  const tab = await open(url);
  await expect.poll(() => shown(tab)).toEqual(expected);
  return tab;
}

const refresh = (tab) => tab.evaluate(async () => [await store.refresh(), store.error?.code ?? null]);

test("shows the worked example, and follows a changed document after refresh()", async () => {
  const site = await serve();
  const tab = await visit(site.url);
  site.answer(DOCUMENT, { body: { title: "Shop US", api: { retries: "7" } } });
  expect(await refresh(tab)).toEqual([true, null]);
  expect(await shown(tab)).toEqual({ ...built, title: "Shop US", api: { url: "/api", retries: 7 } });
  expect([...tab.messages, ...tab.errors]).toEqual([]);
});

test("keeps its values through bad answers, and recovers", async () => {
  const site = await serve();
  const tab = await visit(site.url);
  for (const [answer, code] of [
    [{ body: '{"title": "Half' }, "malformed"],
    [{ body: { title: "Wrong", api: { retries: "many" } } }, "invalid"],
    [{ status: 404 }, "absent"],
    [{ body: "" }, "absent"],
    [{ body: "<!doctype html>" }, "absent"],
    [{ status: 503 }, "unreachable"],
    [{ drop: true }, "unreachable"],
  ] as const) {
    site.answer(DOCUMENT, answer);
    expect(await refresh(tab)).toEqual([false, code]);
    expect(await shown(tab)).toEqual(example.result);
  }
  site.answer(DOCUMENT, { body: { title: "Late" } });
  const release = site.gate(DOCUMENT);
  expect(await refresh(tab)).toEqual([false, "unreachable"]);
  release();
  expect(await shown(tab)).toEqual(example.result);

  expect(await refresh(tab)).toEqual([true, null]);
  expect(await shown(tab)).toEqual({ ...built, title: "Late" });
  expect(tab.errors).toEqual([]);
});

test("revalidates by ETag", async () => {
  const site = await serve();
  expect(await refresh(await visit(site.url))).toEqual([true, null]);
  expect(site.requests(DOCUMENT).map(({ status }) => status)).toEqual([200, 304]);
});

test("starts when the host answers with its index.html, and names the URL and the cause", async () => {
  const site = await serve();
  site.answer(DOCUMENT, { body: app.read("dist/index.html"), headers: { "content-type": "text/html" } });
  const { messages } = await visit(site.url, built);
  expect(messages).toEqual([expect.stringMatching(/^warning: .*HTML/s)]);
  expect(messages[0]).toContain(site.origin + DOCUMENT);
});

test("refuses to start on a wrongly typed document, and a later good one recovers it", async () => {
  const site = await serve();
  site.answer(DOCUMENT, { body: { beta: "perhaps" } });
  const tab = await open(site.url);
  await expect.poll(() => tab.evaluate("window.failure")).toMatch(/beta.*boolean.*config\.json/);
  site.answer(DOCUMENT);
  await refresh(tab);
  expect(await shown(tab)).toEqual(example.result);
});

test("vite preview serves it", async () => {
  const preview = await startVite(app, ["preview"]);
  await visit(preview.url);
  await preview.stop();
});

describe("the preload", () => {
  test.each([/\.js$/, /config\.json$/])("overlaps with the bundle when %s is slower", async (slower) => {
    const site = await serve();
    const release = site.gate(slower);
    const tab = await open();
    await tab.goto(site.url, { waitUntil: "commit" });
    await expect.poll(() => site.requests(/\.js(on)?$/).length).toBe(2);
    if (!slower.test("bundle.js")) await tab.waitForFunction("window.store");
    release();
    await expect.poll(() => shown(tab)).toEqual(example.result);
    expect(site.requests(DOCUMENT)).toHaveLength(1);
    expect(tab.messages).toEqual([]);
  });

  test("needs no inline script", async () => {
    const site = await serve({ "content-security-policy": "script-src 'self'" });
    const tab = await visit(site.url);
    expect(tab.messages).toEqual([]);
    expect(app.read("dist/index.html")).not.toMatch(/<script(?![^>]* src=)/);
  });

  test.each([
    { "cache-control": "max-age=86400" },
    { "cache-control": "max-age=86400, no-transform" },
    { "cache-control": "no-cache" },
    { "last-modified": "Mon, 01 Jan 2001 00:00:00 GMT" },
  ])("never brings an old value from the cache, under %o", async (headers) => {
    const site = await serve(headers);
    const tab = await visit(site.url);
    expect(site.requests(DOCUMENT)).toHaveLength(1);
    const visits = { reloaded: () => tab.reload(), followed: () => tab.goto(`${site.url}cart`) };
    for (const [title, again] of Object.entries(visits)) {
      site.answer(DOCUMENT, { body: { title } });
      await again();
      await expect.poll(() => shown(tab)).not.toBeNull();
      expect((await shown(tab)).title).toBe(title);
    }
    expect(site.requests(DOCUMENT)).toHaveLength(3);
  });
});

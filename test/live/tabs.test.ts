import { renameSync, symlinkSync } from "node:fs";
import type { BrowserContext } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { runNginx } from "../deploy/nginx.ts";
import { createApp } from "../support/app.ts";
import { type Tab, useBrowser } from "../support/browser.ts";
import { serveSite } from "../support/site.ts";
import { cli, defaults, serve, type Service, startRedis } from "./service.ts";

const app = createApp({
  "config.json": defaults,
  "index.html": `<!doctype html><html><head></head><body><div id="app"></div><script type="module" src="/main.js"></script></body></html>`,
  "main.js": `
    import { createApp, h } from "vue";
    import { useConfig } from "~config/vue";
    createApp({
      setup() {
        const [banner, retries] = [useConfig("banner"), useConfig("api.retries")];
        return () => h("p", banner.value + " " + retries.value);
      },
    }).mount("#app");`,
  "vite.config.js": `import signalconf from "signalconf/vite"; export default { plugins: [signalconf({ live: true })] };`,
});
beforeAll(() => app.run(["vite", "build"]));
afterAll(app.remove);
const { open, newContext } = useBrowser();

const shows = (tab: Tab, text: string) => expect.poll(() => tab.textContent("#app")).toBe(text);
const streams = (service: Service, count: number) =>
  expect.poll(async () => (await service.read("state")).clients).toBe(count);
/** Leaves the stream as the only way for a change to arrive. */
const blockPolls = (context: BrowserContext) => context.route("**/config.json", (route) => route.abort());

test("eight tabs on HTTP/1.1 share one stream, and hand it over", async () => {
  const [service, context] = await Promise.all([serve(app, ["dist"]), newContext()]);
  await blockPolls(context);
  const holder = await open(service.url, context);
  await streams(service, 1);
  const others: Tab[] = [];
  while (others.length < 7) others.push(await open(service.url, context));
  for (const tab of others) await shows(tab, "Welcome 3");

  await service.patch({ banner: "Sale" });
  for (const tab of [holder, ...others]) await shows(tab, "Sale 3");
  await streams(service, 1);
  await holder.close();
  await service.patch({ banner: "Handed over" });
  for (const tab of others) await shows(tab, "Handed over 3");
  await streams(service, 1);
  expect(others.map(({ loads, errors }) => [loads, errors])).toEqual(others.map(() => [1, []]));
});

test("a tab that is frozen hands the stream over, and catches up when it resumes", async () => {
  const [service, context] = await Promise.all([serve(app, ["dist"]), newContext()]);
  await blockPolls(context);
  const holder = await open(service.url, context);
  await streams(service, 1);
  const other = await open(service.url, context);
  await shows(other, "Welcome 3");
  // Chromium never freezes a page that Playwright drives, so this sends the event and stops the page's scripts.
  const announce = (name: string) => holder.evaluate(`document.dispatchEvent(new Event("${name}"))`);
  const tools = await context.newCDPSession(holder);
  await tools.send("Debugger.enable");
  await Promise.all([
    other.waitForRequest("**/events?patches&build=*"),
    announce("freeze").then(() => tools.send("Debugger.pause")),
  ]);
  await service.patch({ banner: "While frozen" });
  await shows(other, "While frozen 3");
  await tools.send("Debugger.disable");
  await announce("resume");
  await shows(holder, "While frozen 3");
  await streams(service, 1);
});

test("without Web Locks a hidden tab lets go, and catches up when shown", async () => {
  const [service, context] = await Promise.all([serve(app, ["dist"]), newContext()]);
  await blockPolls(context);
  await context.addInitScript("delete Navigator.prototype.locks");
  const tab = await open(service.url, context);
  // Headless Chromium never hides a tab.
  const hide = (value: boolean) =>
    tab.evaluate(`Object.defineProperty(document, "hidden", { value: ${value}, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"))`);
  await streams(service, 1);
  await hide(true);
  await streams(service, 0);
  await service.patch({ banner: "Missed" });
  await hide(false);
  await shows(tab, "Missed 3");
});

test.for([
  { proxy: "with its defaults streams", rule: "", arrives: "by push" },
  { proxy: "that buffers only delays", rule: "proxy_ignore_headers X-Accel-Buffering;", arrives: "by poll" },
])("nginx $proxy a change", async ({ rule, arrives }) => {
  const [service, context] = await Promise.all([serve(app, ["dist"]), newContext()]);
  const url = await runNginx(
    (address) => `server { listen ${address}; location / { proxy_pass ${service.url}; ${rule} } }`,
  );
  if (arrives === "by push") await blockPolls(context);
  const tab = await open(undefined, context);
  const answered: string[] = [];
  tab.on("response", (response) => answered.push(response.url()));
  await Promise.all([tab.goto(url), arrives === "by poll" && tab.waitForResponse("**/config.json")]);
  await streams(service, 1);
  await service.patch({ banner: "Proxied" });
  await shows(tab, "Proxied 3");
  expect(answered.some((each) => each.startsWith(`${url}_signalconf/events?patches`))).toBe(
    arrives === "by push",
  );
});

test("the stream comes back after a 502", async () => {
  const [service, context] = await Promise.all([serve(app, ["dist"]), newContext()]);
  await blockPolls(context);
  let refused = 0;
  await context.route("**/events?patches&build=*", (route) => (refused++, route.fulfill({ status: 502 })), {
    times: 1,
  });
  const tab = await open(service.url, context);
  await shows(tab, "Welcome 3");
  await service.patch({ banner: "Back" });
  await shows(tab, "Back 3");
  expect(refused).toBe(1);
});

test("a ConfigMap's swap is pushed, and a bad one keeps the last good but stops a new process", async () => {
  app.write({
    "map/one/config.json": { banner: "One" },
    "map/two/config.json": { banner: "Two" },
    "map/bad/config.json": { api: { retries: "many" } },
  });
  const swap = (to: string) => (
    symlinkSync(to, app.path("map/..next")),
    renameSync(app.path("map/..next"), app.path("map/..data"))
  );
  swap("one");
  symlinkSync("..data/config.json", app.path("map/config.json"));
  const args = ["dist", "--from", "map/config.json"];
  const service = await serve(app, args);
  const tab = await open(service.url);
  await shows(tab, "One 3");
  swap("two");
  await shows(tab, "Two 3");
  swap("bad");
  await service.waitFor(/api\.retries.*number/, 20_000);
  expect(await service.document()).toEqual({ banner: "Two" });
  expect(await app.attempt([...cli, "serve", ...args, "--port", "0"])).toMatchObject({
    code: 1,
    output: expect.stringMatching(/api\.retries.*number/),
  });
});

const events = (...texts: string[]) => ({
  headers: { "content-type": "text/event-stream" },
  body: texts.map((text) => `data: ${text}\n\n`).join(""),
});

test("a malformed push is refused whole, and a bad value alone", async () => {
  await using site = await serveSite(app.path("dist"));
  const release = site.gate("/_signalconf/events");
  site.answer(
    "/_signalconf/events",
    events(`{"banner":"Good"}`, `{"banner":`, `{"banner":"Next","api":{"retries":"many"}}`),
  );
  const tab = await open(site.url);
  await shows(tab, "Welcome 3");
  site.answer("/config.json", { status: 503 });
  release();
  await expect.poll(() => tab.messages.join("\n")).toMatch(/JSON[^]*api\.retries.*number/);
  await shows(tab, "Next 3");
  expect(tab.errors).toEqual([]);
});

test("old events that a proxy lets go at once do not undo what a poll has brought", async () => {
  await using site = await serveSite(app.path("dist"));
  const context = await newContext();
  // A stream that stays open, which a scripted answer cannot.
  await context.addInitScript(`
    const real = fetch;
    const body = new ReadableStream({ start: (stream) => (window.flush = (text) => stream.enqueue(new TextEncoder().encode(text))) });
    window.fetch = (url, init) => /events/.test(url) ? new Response(body, { headers: { "content-type": "text/event-stream" } }) : real(url, init);`);
  const tab = await open(site.url, context);
  await shows(tab, "Welcome 3");
  site.answer("/config.json", { body: { banner: "Newest" } });
  await shows(tab, "Newest 3");
  const release = site.gate("/config.json");
  await tab.evaluate(`flush(${JSON.stringify(events(`{"banner":"Oldest"}`, `{"banner":"Old"}`).body)})`);
  await shows(tab, "Old 3");
  release();
  await shows(tab, "Newest 3");
});

test("a write to one instance reaches the tabs of another, also after Redis restarts", async () => {
  const redis = await startRedis(app);
  const [a, b, context] = await Promise.all([
    serve(app, ["dist"], redis.url),
    serve(app, ["dist"], redis.url),
    newContext(),
  ]);
  await blockPolls(context);
  const tab = await open(b.url, context);
  await streams(b, 1);
  await a.patch({ banner: "From A" });
  await shows(tab, "From A 3");

  await redis.running.stop();
  const health = async (service: Service) => (await service.call("health")).status;
  for (const service of [a, b]) {
    await expect.poll(() => health(service)).toBe(503);
    expect(await service.patch({ banner: "Refused" })).toBe(503);
    expect(await service.document()).toMatchObject({ banner: "From A" });
    expect(await service.read("overrides")).toEqual({ banner: "From A" });
  }

  // B sleeps through the announcement, so only reading again can tell it.
  process.kill(b.pid!, "SIGSTOP");
  try {
    await redis.start();
    await expect.poll(() => health(a)).toBe(200);
    expect(await a.patch({ api: { retries: 4 } })).toBe(200);
  } finally {
    process.kill(b.pid!, "SIGCONT");
  }
  await shows(tab, "From A 4");
  await a.patch({ banner: "Again" });
  await shows(tab, "Again 4");
  expect(tab.loads).toBe(1);
  expect((await b.stop()).code).toBe(0);
});

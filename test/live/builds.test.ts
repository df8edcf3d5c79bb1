import { once } from "node:events";
import { cpSync } from "node:fs";
import { createServer, request } from "node:http";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { createApp } from "../support/app.ts";
import { type Tab, useBrowser } from "../support/browser.ts";
import { cli, env, serve, type Service, startRedis } from "./service.ts";

const schemaOf = (shape: string) =>
  `import { z } from "zod"; export default z.strictObject({ closed: z.boolean(), ${shape} });`;

/** B changes the type of one key, adds a value to another, and adds a third. */
const BUILDS = {
  a: [{ size: 10, theme: "light" }, `size: z.number(), theme: z.enum(["light", "dark"])`],
  b: [
    { size: "small", theme: "light", badge: "" },
    `size: z.enum(["small", "large"]), theme: z.enum(["light", "dark", "neon"]), badge: z.string()`,
  ],
} as const;

const app = createApp({});
beforeAll(async () => {
  for (const [name, [defaults, shape]] of Object.entries(BUILDS)) {
    app.write({
      [`${name}/config.json`]: { closed: false, ...defaults },
      [`${name}/config.schema.js`]: schemaOf(shape),
      [`${name}/index.html`]: `<!doctype html><link rel="icon" href="data:,"><p></p><script type="module" src="/main.js"></script>`,
      [`${name}/main.js`]: `
        import store from "~config/store";
        const show = () => (document.querySelector("p").textContent = Object.values(store.current).join(" ").trim());
        store.ready.then(() => (show(), store.subscribe(show)));`,
      [`${name}/vite.config.js`]: `import signalconf from "signalconf/vite"; export default { plugins: [signalconf({ live: true })] };`,
    });
    await app.run(["vite", "build", name]);
  }
});
afterAll(app.remove);
const { open, newContext } = useBrowser();

const shows = (tab: Tab, text: string) => expect.poll(() => tab.textContent("p")).toBe(text);
const set = (service: Service, key: string, value: string) =>
  app.run([...cli, "set", key, value, "--url", service.url], env);

test("a rolling deploy and a rollback of the code start every instance and keep every tab working", async () => {
  const redis = await startRedis(app);
  const a = await serve(app, ["a/dist"], redis.url);
  await set(a, "size", "50");
  await set(a, "theme", "dark");
  const tabA = await open(a.url);
  await shows(tabA, "false 50 dark");

  const b = await serve(app, ["b/dist"], redis.url);
  const tabB = await open(b.url);
  await shows(tabB, "false small dark");
  await set(b, "theme", "neon");
  await set(b, "badge", "New");
  await set(b, "closed", "true");
  await shows(tabB, "true small neon New");
  await shows(tabA, "true 50 dark");

  // The old tab's address now leads to the new build.
  await a.stop();
  const newAtA = await serve(app, ["b/dist"], redis.url, new URL(a.url).port);
  await set(newAtA, "closed", "false");
  await shows(tabB, "false small neon New");
  await shows(tabA, "false 10 dark");
  expect(tabA.messages.join("\n")).toMatch(/theme/);

  await b.stop();
  const oldAtB = await serve(app, ["a/dist"], redis.url, new URL(b.url).port);
  await set(oldAtB, "closed", "true");
  await shows(tabA, "true 10 dark");
  await shows(tabB, "true small light");
  await shows(await open(oldAtB.url), "true 50 light");
  expect(await oldAtB.read("overrides")).toEqual({ size: 50, theme: "neon", badge: "New", closed: true });
  expect([tabA, tabB].map(({ loads, errors }) => [loads, errors])).toEqual([
    [1, []],
    [1, []],
  ]);
});

test("a write warns of the open tabs of the last build, which then refuse it", async () => {
  const idOf = (name: string) =>
    JSON.parse(app.read(`${name}/dist/signalconf.manifest.json`)).configs["~config"].live.id;
  cpSync(app.path("a/dist"), app.path("site"), { recursive: true });
  const [service, context] = await Promise.all([serve(app, ["site"]), newContext()]);
  const run = (...args: string[]) => app.run([...cli, ...args, "--url", service.url], env);
  const counts = async () => (await service.read("builds")).map(({ id, streams }) => [id, streams]);
  const tabA = await open(service.url, context);
  await expect.poll(counts).toEqual([
    [idOf("a"), 1],
    [null, 0],
  ]);

  cpSync(app.path("b/dist"), app.path("site"), { recursive: true });
  await expect.poll(counts).toEqual([
    [idOf("b"), 0],
    [idOf("a"), 1],
    [null, 0],
  ]);
  const [tabB, besideA] = [await open(service.url, await newContext()), await open(service.url, context)];
  expect((await run("set", "theme", "dark")).output).not.toContain("open tab");
  await shows(besideA, "false small dark");
  // One browser has one stream, whichever builds its tabs are of.
  await expect.poll(counts).toEqual([
    [idOf("b"), 1],
    [idOf("a"), 1],
    [null, 0],
  ]);
  expect((await run("builds")).stdout).toMatch(
    new RegExp(`${idOf("b")} +1 stream .* current\\n *${idOf("a")} +1 stream`),
  );

  const message = "At least 1 open tab of the last build will refuse this value";
  const reason = 'expected one of ["light","dark"]';
  const printed = `${message}:\n  theme   ${reason}\n`;
  expect((await run("set", "theme", "neon")).output).toContain(`${printed}Version 2`);
  await shows(tabB, "false small neon");
  await expect.poll(() => tabA.messages.join("\n")).toMatch(/theme/);
  await shows(tabA, "false 10 dark");
  expect((await run("set", "closed", "true")).output).not.toContain("open tab");
  await shows(tabA, "true 10 dark");
  expect((await run("unset", "theme")).output).not.toContain("open tab");

  app.write({ "neon.json": { theme: "neon" } });
  const warnings = [{ id: idOf("a"), streams: 1, keys: [{ path: ["theme"], reason }], message }];
  const dryRun = await run("import", "neon.json", "--dry-run", "--json");
  expect(JSON.parse(dryRun.stdout)).toMatchObject({ dryRun: true, warnings });
  expect(JSON.parse((await run("rollback", "2", "--json")).stdout)).toMatchObject({ version: 5, warnings });
});

test("streams are counted over the instances, and those of a killed one run out", async () => {
  const redis = await startRedis(app);
  const [a, b] = [await serve(app, ["a/dist"], redis.url), await serve(app, ["b/dist"], redis.url)];
  const counts = async () => (await b.read("builds")).map(({ streams }) => streams);
  for (const { url } of [a, a, b]) await open(url, await newContext());
  await expect.poll(counts).toEqual([1, 2, 0]);
  expect((await set(b, "theme", "neon")).output).toContain(
    "2 open tabs of the last build will refuse this value",
  );
  await a.stop("SIGKILL");
  expect(await counts()).toEqual([1, 2, 0]);
  await expect.poll(counts, { timeout: 30_000, interval: 500 }).toEqual([1, 0]);
});

test("a write goes through where the service cannot tell of builds", async () => {
  const service = await serve(app, ["b/dist"]);
  const earlier = createServer((incoming, response) => {
    const { url, method, headers } = incoming;
    if (url!.includes("/builds"))
      return void response.writeHead(404).end('{"message":"There is no such route."}');
    const relay = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    incoming.pipe(request(new URL(url!, service.url), { method, headers }, relay));
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void earlier.close());
  await once(earlier, "listening");
  const url = `http://127.0.0.1:${earlier.address().port}`;
  const { stdout } = await app.run([...cli, "set", "theme", "neon", "--json", "--url", url], env);
  expect(JSON.parse(stdout)).toMatchObject({ version: 1, warnings: [] });
  expect(await service.read("overrides")).toEqual({ theme: "neon" });
});

test("a build of the first release is served, and gets its pushes", async () => {
  cpSync(new URL("fixtures/build-v1", import.meta.url), app.path("released"), { recursive: true });
  const [service, context] = await Promise.all([serve(app, ["released"]), newContext()]);
  await context.route("**/config.json", (route) => route.abort());
  const tab = await open(service.url, context);
  await shows(tab, "Welcome");
  for (const banner of ["Sale", "Closed"]) {
    await service.patch({ banner, note: "Long enough for a patch to be the shorter form. ".repeat(9) });
    await shows(tab, banner);
  }
  expect(tab.errors).toEqual([]);
  expect(await service.read("builds")).toEqual([{ id: null, streams: 1, isKnown: false, isCurrent: false }]);
});

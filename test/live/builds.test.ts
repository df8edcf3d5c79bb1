import { cpSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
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
});

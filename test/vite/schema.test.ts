import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { machineNode } from "../support/programs.ts";
import { deploy, failedBuild, shown, startVite, storeApp, viteConfig } from "./project.ts";

const { open } = useBrowser();

const zod = `import { z } from "zod";
const fallback: string = "secret-default";
const upper = <T extends string>(text: T): string => text.toUpperCase();
export default z.object({
  title: z.string().transform(upper),
  pageSize: z.number().max(100).default(20 as number),
  port: z.number(),
});
export const server = z.object({ dbUrl: z.url(), token: z.string().default(fallback) });
export type Server = z.infer<typeof server>;`;

const schemas = {
  zod,
  valibot: `import * as v from "valibot";
export default v.objectAsync({
  title: v.pipeAsync(v.string(), v.transformAsync(async (text) => text.toUpperCase())),
  pageSize: v.optional(v.pipe(v.number(), v.maxValue(100)), 20),
  port: v.number(),
});
const hidden = v.object({ dbUrl: v.pipe(v.string(), v.url()), token: v.optional(v.string(), "secret-default") });
export { hidden as server };`,
  arktype: `import { type } from "arktype";
export default type({ title: "string.upper", pageSize: "number <= 100 = 20", port: "number" });
export const server = type({ dbUrl: "string.url", token: "string = 'secret-default'" });`,
};
const each = Object.entries(schemas);
const files = { "config.json": { title: "shop" }, "config.schema.ts": zod };
const output = { title: "SHOP", pageSize: 20, port: 80 };

test.each(each.flatMap(([name, schema]) => [true, false].map((runs) => ({ name, schema, runs }))))(
  "$name, validateAtRuntime $runs: a browser has the output, needs the required key and gets no server schema",
  async ({ name, schema, runs }) => {
    await using deployed = await deploy({
      ...storeApp({ validateAtRuntime: runs }, { build: { sourcemap: true } }),
      ...files,
      "config.schema.ts": schema,
      ".env": "VITE_token=secret-variable",
    });
    const { app, site } = deployed;
    expect(deployed.output).toMatch(/no value yet.*\n.*port.*CONFIG_PORT\n.*dbUrl.*CONFIG_DB_URL/);
    const built = JSON.stringify(app.readAll("dist"));
    expect(built).not.toMatch(/secret-default|secret-variable|dbUrl/);
    expect(built.includes(`node_modules/${name}/`)).toBe(runs);

    const tab = await open(site.url);
    await expect.poll(() => tab.evaluate("window.failure")).toMatch(/port +is required/);
    app.write({ "dist/config.json": { port: "80" } });
    await tab.reload();
    await expect.poll(() => shown(tab)).toEqual(output);
    app.write({ "dist/config.json": { port: 80, pageSize: "many" } });
    expect(await tab.evaluate("store.refresh()")).toBe(false);
    expect(await tab.evaluate("store.error.message")).toMatch(/pageSize.*config\.json/);
    expect(await shown(tab)).toEqual(output);
  },
);

test.each([true, false])("with nothing to fetch, validateAtRuntime %s gives the output", async (runs) => {
  await using deployed = await deploy(
    { ...storeApp({ fetch: false, validateAtRuntime: runs }), ...files },
    undefined,
    { CONFIG_PORT: "80", CONFIG_TITLE: "built" },
  );
  const tab = await open(deployed.site.url);
  await expect.poll(() => shown(tab)).toEqual({ ...output, title: "BUILT" });
});

test.each(each)("%s: a server needs its keys at start, and the types are the output", async (_, schema) => {
  await using app = createApp({
    ...files,
    "config.schema.ts": schema,
    "vite.config.js": viteConfig({ sensitive: ["token"] }),
    "entry.ts": `import config, { store } from "~config/server";
import type { Config } from "~config";
config.pageSize satisfies number;
config.dbUrl satisfies string;
// @ts-expect-error it is server-only
export type Hidden = Config["dbUrl"];
// @ts-expect-error it is a number
config.port satisfies string;
console.log(JSON.stringify([store.current, config.token]));`,
    "tsconfig.json": {
      compilerOptions: { strict: true, noEmit: true, skipLibCheck: true, module: "nodenext", types: [] },
      files: ["entry.ts", "signalconf.d.ts"],
    },
  });
  await app.run(["vite", "build", "--ssr", "entry.ts"]);
  const start = (env) => app.attempt([machineNode(), "dist/entry.js"], { CONFIG_PORT: "80", ...env });
  const missing = await start({});
  expect(missing.code).toBe(1);
  expect(missing.output).toMatch(/dbUrl +is required +set CONFIG_DB_URL/);
  const invalid = await start({ CONFIG_DB_URL: "hunter2-no-url" });
  expect(invalid.output).toMatch(/dbUrl.*from CONFIG_DB_URL/);
  expect(invalid.output).not.toContain("hunter2");
  expect(JSON.parse((await start({ CONFIG_DB_URL: "pg://db" })).stdout)).toEqual([
    { ...output, dbUrl: "pg://db", token: "[redacted]" },
    "secret-default",
  ]);
  await app.run(["tsc"]);
});

test.each(["zod", "valibot"])("%s: one build error lists every issue with its source", async (name) => {
  const failure = await failedBuild(
    { ...storeApp(), ...files, "config.schema.ts": schemas[name], "config.json": { title: 1 } },
    { CONFIG_PAGE_SIZE: "101", CONFIG_DB_URL: "hunter2-no-url" },
  );
  expect(failure).toMatch(
    /3 issues.*\n.*title.*config\.json:2.*\n.*pageSize.*CONFIG_PAGE_SIZE\n.*dbUrl.*CONFIG_DB_URL/,
  );
  expect(failure).not.toContain("hunter2");
});

test.each([
  [{ onBuildError: "warn" }, true],
  [{ onBuildError: "ignore" }, false],
  [{ validateAtBuild: false }, false],
])("%j lets an invalid build pass", async (options, warns) => {
  await using app = createApp({
    ...storeApp({ ...options, schema: "src/checks.ts" }),
    "src/checks.ts": zod,
    "config.json": { title: "shop", pageSize: 101 },
  });
  expect(/pageSize.*config\.json/.test((await app.run(["vite", "build"])).output)).toBe(warns);
});

const start = `import { z } from "zod";\n`;
test.each([
  [/title +is sensitive but in public config.*config\.json/, storeApp({ sensitive: ["tit*"] })],
  [
    /expected a path/,
    { "vite.config.js": start + viteConfig({ schema: 0 }).replace('"schema":0', "schema: z.object({})") },
  ],
  [
    /default export is made from it/,
    {
      "config.schema.ts": `${start}export const server = z.object({ a: z.string() });\nexport default server.omit({ a: true });`,
    },
  ],
  [
    /browsers would get all of parts\.js/,
    {
      "parts.js": `${start}export const a = z.object({}), b = z.object({});`,
      "config.schema.ts": `export { a as default, b as server } from "./parts.js";`,
    },
  ],
  [
    /title +the schema's output is not JSON/,
    {
      ...storeApp({ validateAtRuntime: false }),
      "config.schema.ts": `${start}export default z.object({ title: z.string().transform(() => new Date()) });`,
    },
  ],
])("the build fails with %s", async (message, more) => {
  expect(await failedBuild({ ...storeApp(), ...files, ...more })).toMatch(message);
});

test("in development an edit of the schema is checked at once, and a repair clears the overlay", async () => {
  await using app = createApp({ ...storeApp(), ...files, ".env": "CONFIG_PORT=80" });
  const tab = await open((await startVite(app)).url);
  const current = () => shown(tab).catch(() => null);
  await expect.poll(current).toEqual(output);
  app.write({ "config.schema.ts": zod.replace("port: z.number()", "port: z.number().min(81)") });
  const overlay = tab.locator("vite-error-overlay");
  await expect.poll(() => overlay.locator(".message-body").textContent()).toMatch(/port.*CONFIG_PORT/);
  app.write({ "config.schema.ts": zod.replace("20 as", "30 as") });
  await expect.poll(current).toEqual({ ...output, pageSize: 30 });
  expect(await overlay.count()).toBe(0);
  app.write({ "config.json": { title: "edited" } });
  await expect.poll(current).toMatchObject({ title: "EDITED" });
});

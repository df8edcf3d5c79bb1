import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import type { App } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { complaints, createNuxtApp, mounted, quiet, startServer } from "./project.ts";

const browser = useBrowser();

const config = {
  modules: ["signalconf/nuxt", "@nuxt/eslint"],
  signalconf: { runtimeConfigSchema: "runtime.schema.ts", sensitive: ["db.password"] },
  runtimeConfig: { apiKey: "", public: { size: "20" } },
  routeRules: { "/spa": { ssr: false }, "/built": { prerender: true } },
  sourcemap: { client: true },
};

const files = {
  "config.schema.ts": `import { z } from "zod";
export default z.looseObject({ title: z.string().min(2).transform((text) => text + "!"), lang: z.string().default("en") });`,
  "runtime.schema.ts": `import { z } from "zod";
export default z.strictObject({
  apiKey: z.string().refine((key) => key.startsWith("key-"), { error: ({ input }) => "refused " + input }),
  public: z.object({ size: z.number(), unit: z.string().default("kg") }),
});`,
  "app/app.vue": `<script setup lang="ts">
const config = useConfig();
const { size, unit } = useSafeRuntimeConfig().public;
const mounted = ref(false);
onMounted(() => (mounted.value = true));
// @ts-expect-error server-only
const password = useRequestURL().pathname === "/shared" ? config.value.db.password : "";
</script>
<template><h1 :data-mounted="mounted">{{ config.title }} {{ config.lang }} {{ size.toFixed(1) }} {{ unit }}{{ password }}</h1></template>`,
  "server/api/all.ts": `export default defineEventHandler((event) => {
  // @ts-expect-error no such key
  void useSafeRuntimeConfig().nothing;
  return [useServerConfig().title, useSafeRuntimeConfig(event)];
});`,
};

const env = { NUXT_API_KEY: "key-planted", CONFIG_TITLE: "Sale" };
let app: App;
let built: string;
beforeAll(async () => {
  app = createNuxtApp(4, config, files);
  built = (await app.run(["nuxt", "build"], quiet)).output;
}, 240_000);
afterAll(() => app.remove());

test("the app and Nitro get the output of both schemas, and browsers only what is public", async () => {
  await using server = await startServer(app, env);
  expect(await (await fetch(`${server.origin}/api/all`)).json()).toEqual([
    "Sale!",
    { apiKey: "key-planted", public: { size: 20, unit: "kg" } },
  ]);
  for (const path of ["/", "/spa"]) {
    const tab = await browser.open(server.origin + path);
    await mounted(tab);
    expect([await tab.textContent("h1"), complaints(tab)]).toEqual(["Sale! en 20.0 kg", []]);
    expect(await tab.content()).not.toContain("planted");
  }
});

test("a shared component that reads a server-only key gets an error, and the value stays on the server", async () => {
  await using server = await startServer(app, env);
  const response = await fetch(`${server.origin}/shared`, { headers: { accept: "text/html" } });
  expect(response.status).toBe(500);
  const texts = [await response.text(), ...Object.values(app.readAll(".output/public"))];
  expect(texts.filter((text) => text.includes("default-secret"))).toEqual([]);
});

test("a key left for deploy time is listed by the build and enforced at start, unquoted", async () => {
  expect(built).toMatch(/runtimeConfig keys when it starts: apiKey$/m);
  const failure = (more: object) => startServer(app, { ...env, ...more }).then(String, String);
  expect(await failure({ NUXT_API_KEY: undefined })).toMatch(/apiKey +refused/);
  const message = await failure({ NUXT_API_KEY: "wrong-planted" });
  expect(message).toMatch(/apiKey +refused \[redacted\]/);
  expect(message).not.toContain("planted");
  expect(await failure({ CONFIG_TITLE: "x" })).toMatch(/title.*CONFIG_TITLE/);
});

test("an invalid runtimeConfig fails the build", async () => {
  await using bad = createNuxtApp(4, { ...config, runtimeConfig: { public: { size: "planted" } } }, files);
  const { code, output } = await bad.attempt(["nuxt", "build"], quiet);
  expect(output).toMatch(/public\.size.*expected (a )?number/);
  expect(output).not.toContain("planted");
  expect(code).toBe(1);
});

test("useSafeRuntimeConfig is typed, and @nuxt/eslint gets the rules", { timeout: 240_000 }, async () => {
  await app.run(["nuxt", "prepare"], quiet);
  const vueTsc = join(import.meta.dirname, "../hosts/nuxt4/node_modules/.bin/vue-tsc");
  for (const side of ["app", "server"])
    await app.run([vueTsc, "--noEmit", "--types", "node", "-p", `.nuxt/tsconfig.${side}.json`]);

  app.write({
    "eslint.config.mjs": `import withNuxt from "./.nuxt/eslint.config.mjs"; export default withNuxt();`,
    "raw.js": "export default [process.env.A, useRuntimeConfig()];",
  });
  const { output } = await app.attempt(["eslint", "--fix", "raw.js"]);
  expect(output).toContain("signalconf/no-raw-env");
  expect(app.read("raw.js")).toContain("useSafeRuntimeConfig()");
});

test("a sensitive value in a prerendered payload fails the build", { timeout: 240_000 }, async () => {
  app.write({
    "app/plugins/secret.server.ts": `import server from "~config/server";
export default defineNuxtPlugin(() => void useState("leak", () => server.db.password));`,
  });
  const { code, output } = await app.attempt(["nuxt", "build"], {
    ...quiet,
    CONFIG_DB_PASSWORD: "planted/<x>",
  });
  expect(output).toMatch(/db\.password +is sensitive.* from \.output\/public\/built\//);
  expect(output + Object.values(app.readAll(".output/public")).join()).not.toContain("planted");
  expect(code).toBe(1);
});

import { realpathSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { type App, createApp, type Files } from "../support/app.ts";
import type { Tab } from "../support/browser.ts";
import { type Env, freePort } from "../support/process.ts";

export const quiet = { NUXT_TELEMETRY_DISABLED: "1" };

export const defaults = {
  title: "Shop",
  promo: false,
  region: "dev",
  api: { url: "/api", retries: 2 },
};

/** Shows what every import gives. A hydration mismatch in any of them is logged. */
const page = `<script setup lang="ts">
import awaited from "~config";
import promise from "~config/promise";
import configRef from "~config/ref";
import proxy from "~config/proxy";
import raw from "~config/raw";
import store from "~config/store";
import { useConfig as useVueConfig } from "~config/vue";
import other from "~config?file=other.json";

const config = useConfig();
const title = useConfig("title");
const retries = useConfig((c) => c.api.retries);
const region = useVueConfig("region");
const { status, refreshing, refresh } = useConfigStatus();
const promised = await promise;
const imports = [awaited, promised, configRef.current!, proxy, store.current!].map((c) => c.region).join();
const clicks = ref(0);
const mounted = ref(false);
onMounted(() => (mounted.value = true));
</script>

<template>
  <main :data-mounted="mounted">
    <h1>{{ title }}</h1>
    <p id="promo">{{ config.promo }}</p>
    <p id="retries">{{ retries.toFixed() }}</p>
    <p id="region">{{ region }}</p>
    <p id="imports">{{ imports }} {{ raw.length }} {{ other.name }}</p>
    <p id="status">{{ status }} {{ refreshing }}</p>
    <button id="count" @click="clicks++">{{ clicks }}</button>
    <button id="refresh" @click="refresh()">Refresh</button>
  </main>
</template>
`;

const route = `import awaited from "~config";
import promise from "~config/promise";
import configRef from "~config/ref";
import proxy from "~config/proxy";
import raw from "~config/raw";
import store from "~config/store";
import server from "~config/server";
import other from "~config?file=other.json";

export default defineEventHandler(async () => ({
  regions: [awaited, await promise, configRef.current!, proxy, store.current!, server].map((c) => c.region),
  sources: raw.length,
  other: other.name,
  config: useServerConfig(),
}));
`;

/** The renderer tells what it sees of server-only config in a header, which is no part of the page. */
const serverPlugin = `import server from "~config/server";

export default defineNuxtPlugin(() => {
  useRequestEvent()!.node.res.setHeader("x-password-length", server.db.password.length);
});
`;

/** Nuxt's webpack builder looks for its loaders and Nuxt's dependencies in the project, where pnpm does not put them. */
function webpackModules(major: number) {
  const real = (name: string) =>
    realpathSync(join(import.meta.dirname, `../hosts/nuxt${major}/node_modules`, name));
  return [join(real("@nuxt/webpack-builder"), "../.."), join(real("nuxt"), "..")];
}

export function createNuxtApp(major: 3 | 4, config: Record<string, unknown> = {}, files: Files = {}) {
  const src = major === 4 ? "app/" : "";
  const nuxtConfig = {
    modules: ["signalconf/nuxt"],
    compatibilityDate: "2026-12-01",
    devtools: { enabled: false },
    telemetry: false,
    ...(config.builder === "webpack" && { modulesDir: webpackModules(major) }),
    ...config,
    app: { head: { link: [{ rel: "icon", href: "data:," }] }, ...(config.app as object) },
  };
  return createApp(
    {
      "nuxt.config.ts": `export default defineNuxtConfig(${JSON.stringify(nuxtConfig)});`,
      "config.json": defaults,
      "config.server.ts": `export default { db: { password: "default-secret", token: process.env.DB_TOKEN ?? "" } };`,
      "other.json": { name: "other" },
      [`${src}app.vue`]: page,
      [`${src}plugins/secret.server.ts`]: serverPlugin,
      "server/api/all.ts": route,
      ...files,
    },
    { host: `hosts/nuxt${major}` },
  );
}

/** Starts the built server on loopback. */
export async function startServer(app: App, env: Env = {}) {
  const port = await freePort();
  const running = app.start(["node", ".output/server/index.mjs"], {
    HOST: "127.0.0.1",
    PORT: `${port}`,
    ...env,
  });
  await running.waitFor(/Listening on/);
  return {
    origin: `http://127.0.0.1:${port}`,
    output: running.output,
    [Symbol.asyncDispose]: async () => void (await running.stop()),
  };
}

export const mounted = (tab: Tab) => tab.locator("[data-mounted=true]").waitFor();

export const shows = (tab: Tab, selector: string, text: string) =>
  expect.poll(() => tab.textContent(selector)).toBe(text);

/** Vue reports a hydration mismatch on the console, in production too. */
export const complaints = (tab: Tab) => [
  ...tab.errors,
  ...tab.messages.filter((line) => /^error|hydrat|mismatch/i.test(line)),
];

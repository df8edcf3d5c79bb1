import type { Files } from "../support/app.ts";
import type { Tab, useBrowser } from "../support/browser.ts";
import { LINE, recordTexts, ruledDefaults } from "../support/visitors.ts";
import { createNuxtApp } from "./project.ts";

const page = `<script setup>
import store from "~config/store";
const route = useRoute();
if (route.query.missing) throw createError({ statusCode: 404, fatal: true });
if (route.query.share && import.meta.server) useResponseHeader("cache-control").value = "public, s-maxage=60";
const line = useConfig(${LINE});
const title = useConfig("title");
const late = useState("late");
const { data } = route.query.plain ? {} : await useFetch("/api/line");
onMounted(() => (window.store = store));
</script>
<template><h1>{{ title }}</h1><p id="line">{{ line }}</p><p id="api">{{ data?.line }}</p><p id="late">{{ late }}</p></template>`;

const errorPage = `<script setup>
import store from "~config/store";
const line = useConfig(${LINE});
onMounted(() => (window.store = store));
</script>
<template><p id="line">{{ line }}</p></template>`;

const plugin = `import store from "~config/store";
export default defineNuxtPlugin(async () => {
  const plan = useRequestURL().searchParams.get("early");
  if (plan && import.meta.client) store.setContext({ plan });
  await new Promise((resolve) => setTimeout(resolve));
  const flow = useConfig("flow").value;
  useState("late", () => flow);
});`;

/** As slow as the request says. It reads what middleware has found, and asks a route that itself asks for the visitor. */
const contextFile = `export default defineConfigContext(async (event) => {
  event.context.calls = (event.context.calls ?? 0) + 1;
  await new Promise((resolve) => setTimeout(resolve, Number(getHeader(event, "x-delay") ?? 0)));
  const plan = getCookie(event, "plan");
  if (plan === "throws") throw new Error("no session");
  if (plan === "nothing") return;
  if (plan === "text") return "staff";
  if (plan === "asks") return { plan: (await event.$fetch("/api/line")).line.startsWith("classic") && "pro" };
  return { plan, id: event.context.user };
});`;

const route = (define: string) => `export default ${define}(async (event) => {
  const config = await useServerConfig(event);
  await useServerConfig(event);
  return { line: (${LINE})(config), password: config.db.password.length, calls: event.context.calls };
});`;

export function createVisitorApp(major: 3 | 4, config: Record<string, unknown>, context = "config-context") {
  const src = major === 4 ? "app/" : "";
  const files: Files = {
    "config.json": ruledDefaults,
    [`${src}app.vue`]: page,
    [`${src}error.vue`]: errorPage,
    [`${src}plugins/early.ts`]: plugin,
    [`server/${context}.ts`]: contextFile,
    "server/middleware/user.ts": `export default defineEventHandler(async (event) => {
  event.context.user = getCookie(event, "user");
  if (getHeader(event, "x-ask-early")) await useServerConfig(event);
});`,
    "server/api/line.ts": route("defineEventHandler"),
    "server/api/cached.ts": route("defineCachedEventHandler"),
    "server/api/set.ts": `import store from "~config/store";
import { store as server } from "~config/server";
export default defineEventHandler(() => [store, server].map((shared) => {
  try { shared.setContext({ plan: "staff" }); } catch (error) { return error.message; }
}));`,
  };
  return createNuxtApp(major, config, files);
}

/** Waits until the page has hydrated and has revalidated its document. */
export const settled = (tab: Tab) =>
  tab.waitForFunction("window.store && !store.refreshing", null, { timeout: 120_000 });

/** A blank tab of a new profile with `cookies`, and each text that its line will have had. */
export async function newVisitor(
  browser: ReturnType<typeof useBrowser>,
  url: string,
  cookies: Record<string, string> = {},
) {
  const profile = await browser.newContext();
  await profile.addCookies(
    Object.entries(cookies).map(([name, value]) => ({ name, value, url: new URL("/", url).href })),
  );
  const tab = await browser.open(undefined, profile);
  const texts = await recordTexts(tab, "#line");
  return { profile, tab, lines: async () => (await texts())[0] };
}

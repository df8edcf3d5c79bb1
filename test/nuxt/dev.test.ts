import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { freePort } from "../support/process.ts";
import { complaints, createNuxtApp, defaults, quiet, shows } from "./project.ts";

const browser = useBrowser();

/** Imports only the composables: a module that took the first snapshot is run again on an edit, as in Vite. */
const page = `<script setup>
const config = useConfig();
const clicks = ref(0);
const mounted = ref(false);
onMounted(() => (mounted.value = true));
</script>
<template>
  <h1 :data-mounted="mounted">{{ config.title }} {{ config.region }} {{ config.promo }}</h1>
  <button @click="clicks++">{{ clicks }}</button>
</template>
`;

test.for([4, 3] as const)(
  "Nuxt %i brings edits to an open page and to the server",
  { timeout: 240_000 },
  async (major) => {
    await using app = createNuxtApp(
      major,
      { signalconf: { live: major === 4 } },
      { [major === 4 ? "app/app.vue" : "app.vue"]: page },
    );
    const port = await freePort();
    const origin = `http://127.0.0.1:${port}`;
    const running = app.start(["nuxt", "dev", "--no-fork", "--host", "127.0.0.1", "--port", `${port}`], {
      ...quiet,
      CONFIG_PROMO: "1",
    });
    const served = (path: string, text: string) =>
      expect
        .poll(async () => (await fetch(origin + path)).text(), { timeout: 120_000, interval: 250 })
        .toContain(text);
    await served("/", "Shop dev true");
    await served("/config.json", `{"promo":true}`);
    for (const query of ["", "?raw", "?import&raw"]) {
      const response = await fetch(`${origin}/_nuxt/@fs${app.path("config.server.ts")}${query}`);
      expect([response.status, await response.text()]).toEqual([403, expect.stringContaining("server-only")]);
    }

    const tab = await browser.open(origin);
    await tab.locator("[data-mounted=true]").waitFor({ timeout: 120_000 });
    await tab.click("button");
    const { loads } = tab;

    const put = (values: object, from = origin) =>
      fetch(`${origin}/_signalconf/overrides`, {
        method: "PUT",
        headers: { origin: from, "content-type": "application/json" },
        body: JSON.stringify(values),
      }).then(({ status }) => status);
    expect(running.output()).toContain(`${origin}/_signalconf/`);
    expect(await put({ title: "Foreign" }, "https://other.example")).toBe(403);
    expect(await put({ title: "Live" })).toBe(200);
    await served("/", "Live dev true");
    if (major === 4) await shows(tab, "h1", "Live dev true");
    expect(await put({})).toBe(200);

    app.write({ "config.json": { ...defaults, title: "Edited", added: 1 } });
    await shows(tab, "h1", "Edited dev true");
    await served("/api/all", `"title": "Edited"`);
    expect(app.read(".nuxt/types/signalconf.d.ts")).toContain("added: number");

    app.write({ "public/config.json": { region: "eu" } });
    await shows(tab, "h1", "Edited eu true");
    await served("/", "Edited eu true");
    // Nitro restarts on an edit and may cut the event stream, which the browser logs before the page connects again.
    expect(complaints(tab).filter((line) => !line.includes("ERR_INCOMPLETE_CHUNKED_ENCODING"))).toEqual([]);

    app.write({ "config.json": "{ broken" });
    // Nuxt 4 turns Vite's overlay off, and Vite then writes to the console.
    const reports = async () => [
      ...tab.messages,
      ...(await tab.locator("vite-error-overlay .message").allTextContents()),
    ];
    await expect.poll(async () => (await reports()).join()).toContain("config.json:1:3");
    await served("/", "Edited eu true");
    app.write({
      "config.json": defaults,
      "config.server.ts": `export default { db: { password: "edited" } };`,
    });
    await shows(tab, "h1", "Shop eu true");
    await served("/api/all", `"password": "edited"`);
    expect([await tab.textContent("button"), tab.loads]).toEqual(["1", loads]);
  },
);

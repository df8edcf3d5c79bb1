import { join } from "node:path";
import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { runAsUser } from "../support/as-user.ts";
import { useBrowser } from "../support/browser.ts";
import { freePort } from "../support/process.ts";
import { machineNode } from "../support/programs.ts";

const browser = useBrowser();

test(
  "Nuxt 2.18 builds the promise, ref, proxy, raw and store imports, for the server and the browser",
  { timeout: 600_000 },
  async () => {
    const flags = ["--no-save", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"];
    await runAsUser(join(import.meta.dirname, "../hosts/nuxt2"), "npm", "install", ...flags);
    await using app = createApp(
      {
        "package.json": { private: true },
        "nuxt.config.js": `export default {
  telemetry: false,
  router: { base: "/shop/" },
  modules: ["signalconf/nuxt"],
};`,
        "config.json": { title: "Shop", limit: 1, beta: false },
        "static/config.json": { title: "Shop EU" },
        "pages/index.vue": `<template><pre id="all">{{ JSON.stringify(all) }}</pre></template>
<script>
import promise from "~config/promise";
import ref from "~config/ref";
import proxy from "~config/proxy";
import raw from "~config/raw";
import store from "~config/store";
const read = async () => ({
  promise: await promise,
  ref: ref.current.title,
  proxy: proxy.title,
  raw: await Promise.all(raw),
  store: store.get("limit"),
});
export default {
  asyncData: async () => ({ all: await read() }),
  mounted: () => Object.assign(window, { read, store }),
};
</script>`,
      },
      { host: "hosts/nuxt2" },
    );
    const nuxt = [machineNode(), "../../node_modules/nuxt/bin/nuxt.js"];
    await app.run([...nuxt, "build"], { NUXT_ENV_limit: "5", API_TOKEN: "planted-secret" });
    expect(JSON.stringify(app.readAll(".nuxt/dist"))).not.toContain("planted-secret");

    const port = String(await freePort());
    await app.start([...nuxt, "start", "--hostname", "127.0.0.1", "--port", port]).waitFor(/Listening/);
    const tab = await browser.open(`http://127.0.0.1:${port}/shop/`);
    const expected = {
      promise: { title: "Shop EU", limit: 5, beta: false },
      ref: "Shop EU",
      proxy: "Shop EU",
      raw: [{ title: "Shop", limit: 1, beta: false }, { NUXT_ENV_limit: "5" }, { title: "Shop EU" }],
      store: 5,
    };
    expect(JSON.parse((await tab.textContent("#all"))!)).toEqual(expected);
    await tab.waitForFunction("window.read");
    expect(await tab.evaluate("read()")).toEqual(expected);

    app.write({ "static/config.json": { title: "Changed" } });
    expect(await tab.evaluate("store.refresh().then(read)")).toMatchObject({ proxy: "Changed" });
    expect(tab.errors).toEqual([]);

    app.write({
      "nuxt.config.js": `export default { telemetry: false, modules: [["signalconf/nuxt", { rules: true }]] };`,
    });
    const { code, output } = await app.attempt([...nuxt, "build"]);
    expect([code, output]).toEqual([1, expect.stringContaining("Nuxt 2 cannot render for one visitor")]);
  },
);

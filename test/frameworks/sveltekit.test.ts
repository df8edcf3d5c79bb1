import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectOnlyPublic, PLANTED } from "../live/planted.ts";
import { cli } from "../live/service.ts";
import { type App, createApp, type Files } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { readPage } from "../support/manual.ts";
import { serveSite } from "../support/site.ts";
import {
  complaints,
  DEV_FLAGS,
  plannedService,
  readToken,
  serverDefaults,
  settle,
  signalconf,
  startServer,
  textAt,
} from "./servers.ts";

const { open } = useBrowser();
const START = ["node", "build"];

const page = (next: string, more = "") => `<script lang="ts">
  import { onMount } from "svelte";
  import store from "~config/store";
  const title = store.signal("title");
  const first: string = store.proxy.title;
  onMount(() => void Object.assign(window, { store, first }));
</script>
<h1>{$title}</h1><a href="${next}">${next}</a>${more}`;

const viteConfig = (adapter: string, options = "") => `import adapter from '@sveltejs/adapter-${adapter}';
import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';

export default defineConfig({
\tplugins: [
\t\tsveltekit({ adapter: adapter(${adapter === "static" ? "{ fallback: '200.html' }" : ""}), ${options} })
\t]
});
`;

/** The manual's Svelte files, by the path that each names in its first line. */
const manual: Files = Object.fromEntries(
  [...readPage("docs/sveltekit.md").matchAll(/^```\w+\n(?:<!--|\/\/) (src\/routes\S+).*\n([^]*?)^```/gm)].map(
    ([, path, code]) => [path, code],
  ),
);

describe.for([
  { version: "^2.70.0", host: "hosts/sveltekit", tsconfig: { extends: "./.svelte-kit/tsconfig.json" } },
  { version: "^3.5.0", host: "hosts/sveltekit-3", tsconfig: { extends: "$app/tsconfig", include: ["src"] } },
])("SvelteKit $version", ({ version, host, tsconfig }) => {
  /** The layout of the minimal template of `sv create`. */
  const starter: Files = {
    "package.json": {
      private: true,
      type: "module",
      devDependencies: { "@sveltejs/kit": version, signalconf: "*", svelte: "*", vite: "*" },
    },
    "vite.config.ts": viteConfig("node"),
    "tsconfig.json": { ...tsconfig, compilerOptions: { strict: true, skipLibCheck: true } },
    "static/robots.txt": "",
    "src/app.html": `<!doctype html>
<html lang="en">
<head><meta charset="utf-8" /><link rel="icon" href="data:," />%sveltekit.head%</head>
<body><div style="display: contents">%sveltekit.body%</div></body>
</html>`,
    "src/routes/+page.svelte": page("about"),
    "src/routes/about/+page.svelte": page("./"),
  };

  async function initialised(files: Files = {}) {
    const app = createApp({ ...starter, ...files }, { host });
    const outcome = JSON.parse((await signalconf(app, ["init", "--json"])).stdout);
    expect(outcome).toMatchObject({ bundler: "SvelteKit", linesToAdd: [], byHand: [], warnings: [] });
    await app.run(["svelte-kit", "sync"]);
    return app;
  }

  /** Opens a page, follows its link, and gives what the first began with and what each showed once it had settled. */
  async function visit(url: string) {
    const tab = await open(url);
    await settle(tab);
    const link = await tab.textContent("a");
    const shown = [await tab.evaluate("first"), await tab.textContent("h1")];
    await tab.click("a");
    await expect.poll(() => tab.textContent("a")).not.toBe(link);
    shown.push(await tab.textContent("h1"));
    expect(complaints(tab)).toEqual([]);
    return shown;
  }

  describe("the starter after init", () => {
    let app: App;
    let built: string;
    beforeAll(async () => {
      app = await initialised({ ...manual, "config.json": { title: "My app", tenant: "none", retries: 1 } });
      app.write({ "static/config.json": { retries: 2 } });
      built = (await app.run(["vite", "build"])).output;
    });
    afterAll(() => app.remove());

    test("server and browser show the variable and keep it, with no warning", async () => {
      const title = "x $& </head></script>";
      const server = await startServer(app, START, { CONFIG_TITLE: title });
      expect(await textAt(server.url)).toContain("<h1>x $&amp; &lt;/head>");
      expect(await visit(server.url)).toEqual([title, title, title]);
      expect(built + server.output()).not.toMatch(/\[signalconf\]|warn|transformIndexHtml/i);
      expect(Object.values(app.readAll("build/client")).join()).not.toContain("configScripts");
    });

    test("the server reads the document that it serves, from any working folder", async () => {
      const elsewhere = `process.chdir("src"); await import("${app.path("build/index.js")}")`;
      const server = await startServer(app, ["node", "--input-type=module", "-e", elsewhere]);
      expect(await textAt(server.url)).toContain(`{"retries":2}`);
    });

    test.for(["build", "build/client"])(
      "emit refuses %s, whose server would cut the file",
      async (folder) => {
        expect(await app.attempt([...cli, "emit", folder], { CONFIG_TITLE: "x" })).toMatchObject({
          code: 2,
          output: expect.stringContaining("set the variables when that server starts"),
        });
      },
    );

    test("invalid config stops the start", async () => {
      expect(await app.attempt(START, { CONFIG_RETRIES: "many" })).toMatchObject({
        code: 1,
        output: expect.stringContaining("CONFIG_RETRIES"),
      });
    });

    test("the signals of a fork show each request its own value", async () => {
      const { url } = await startServer(app, START);
      const tenants = Array.from({ length: 30 }, (_, index) => `t${index}`);
      const pages = await Promise.all(tenants.map((tenant) => textAt(`${url}shop/${tenant}`)));
      expect(pages.map((html) => [...new Set(html.match(/\bt\d+\b/g))].join())).toEqual(tenants);
      expect(await textAt(url)).not.toMatch(/\bt\d+\b/);
      const tab = await open(`${url}shop/north`);
      await tab.waitForSelector("#svelte-announcer", { state: "attached" });
      expect([await tab.textContent("p"), ...complaints(tab)]).toEqual(["north"]);
    });

    test("the CLI reads static/, a second init changes nothing, and the types hold", async () => {
      expect(app.exists("public")).toBe(false);
      expect((await signalconf(app, ["explain", "retries"])).stdout).toContain("static/config.json");
      const { files } = JSON.parse((await signalconf(app, ["init", "--json"])).stdout);
      expect(files.filter(({ action }) => action !== "kept")).toEqual([]);
      app.write({ "src/wrong.ts": `import store from "~config/store";\nstore.signal("titel");` });
      const { output } = await app.attempt(["svelte-check", "--output", "machine"]);
      expect(output.match(/(ERROR|WARNING) "\S+/g), output).toEqual([`ERROR "src/wrong.ts"`]);
    });

    test("the dev server shows the variable too, and an edit reaches a signal in the open page", async () => {
      const server = await startServer(app, ["vite", ...DEV_FLAGS], { CONFIG_TITLE: "x" });
      expect(await textAt(server.url)).toContain("<h1>x</h1>");
      expect(await visit(server.url)).toEqual(["x", "x", "x"]);
      expect(server.output()).not.toMatch(/\[signalconf\]|warn|transformIndexHtml/i);
      await server.stop();

      const { url } = await startServer(app, ["vite", ...DEV_FLAGS]);
      const tab = await open(url);
      await settle(tab);
      app.write({ "static/config.json": { title: "edited" } });
      await expect.poll(() => tab.textContent("h1")).toBe("edited");
      await expect.poll(() => textAt(url)).toContain("<h1>edited</h1>");
    });
  });

  test("static pages and the fallback end at the emitted value, under a base", async () => {
    await using app = await initialised({
      "vite.config.ts": viteConfig("static", "paths: { base: '/shop' }"),
      "config.json": { title: "My app", logo: "data:,a.png", icon: "data:,b.png" },
      "config.schema.ts": `import { z } from "zod";
export default z.object({ title: z.string().refine((title) => title !== "bad"), logo: z.string(), icon: z.string() });`,
      "src/routes/+page.ts": "export const prerender = true;",
      "src/routes/+page.svelte": page(
        "about",
        `<img alt="" src={store.proxy.logo} />{#if browser}<img alt="" id="icon" src={store.proxy.icon} />{/if}`,
      ).replace("\n", `\nimport { browser } from "$app/${version < "^3" ? "environment" : "env"}";\n`),
    });
    const { output } = await app.run(["vite", "build"], { CONFIG_TITLE: "built" });
    expect(output.match(/\[signalconf\].*/g)).toEqual([expect.stringContaining("value of logo in a src")]);
    expect(app.read("build/index.html")).toContain("<h1>built</h1>");
    await using site = await serveSite(app.path("build"), { base: "/shop/" });

    // A document that is only copied there must do as well as one that is inlined.
    app.write({ "build/config.json": { title: "copied" } });
    expect(await visit(site.url)).toEqual(["copied", "copied", "copied"]);
    // Only the project's own schema has this rule.
    expect(await app.attempt([...cli, "emit", "build"], { CONFIG_TITLE: "bad" })).toMatchObject({ code: 1 });
    await signalconf(app, ["emit", "build"], { CONFIG_TITLE: "x", CONFIG_ICON: "data:,c.png" });
    app.write({ "build/about/index.html": app.read("build/200.html") });
    for (const path of ["", "about"]) expect(await visit(site.url + path)).toEqual(["x", "x", "x"]);
    expect(await (await open(site.url)).getAttribute("#icon", "src")).toBe("data:,c.png");

    const served = app.start([...cli, "serve", "build", "--host", "127.0.0.1", "--port", "0"], {
      CONFIG_TITLE: "y",
    });
    const [, origin] = await served.waitFor(/Listening on (http:\/\/[^/]+)/);
    expect(await visit(`${origin}/shop/`)).toEqual(["y", "y", "y"]);
  });

  test("a server's build needs no server-only key, and names the limit of its prerendered pages", async () => {
    await using app = await initialised({
      "config.schema.ts": `import { z } from "zod";\nexport const server = z.object({ password: z.string() });`,
      "src/routes/+page.server.ts": `import config from "~config/server";
export const load = () => ({ length: config.password.length });`,
      "src/routes/about/+page.ts": "export const prerender = true;",
      "vite.config.ts": viteConfig("node", "paths: { base: '/shop' }, prerender: { crawl: false }"),
    });
    app.write({ "static/config.json": { title: "deployed" } });
    const { output } = await app.run(["vite", "build"]);
    expect(output.match(/\[signalconf\] Prerendered pages.*Turn `prerender` off/g)).toHaveLength(1);
    app.delete("static");
    const { url } = await startServer(app, START, { CONFIG_PASSWORD: "1234567" });
    expect(await textAt(`${url}shop/`)).toMatch(/<h1>deployed<\/h1>[^]*length:7/);
    expect(await visit(`${url}shop/about`)).toEqual(Array(3).fill("deployed"));
  });

  test("with a service and hooks of its own, the build does without it, and the first request has the override", async () => {
    const planned = await plannedService({ title: "My app" });
    await using app = await initialised({
      "src/routes/about/+page.ts": "export const prerender = true;",
      "src/hooks.server.js": `/** Marks each answer. */
export const handle = async ({ event, resolve }) => {
  const response = await resolve(event);
  response.headers.set("x-own", "kept");
  return response;
};`,
      "src/hooks.client.ts": "export const handleError = () => {};",
      ...serverDefaults,
      "src/routes/api/+server.ts": `import config from "~config/server";
export const GET = () => new Response(config.title + " " + config.tier);`,
    });
    const options = `live: "${planned.url}", fetch: { required: true }, dts:`;
    app.write({ "signalconf.config.ts": app.read("signalconf.config.ts").replace("dts:", options) });
    expect((await app.run(["vite", "build"])).output).toContain("goes on without the overrides");
    const service = await planned.start("override");
    const server = await startServer(app, START, { CONFIG_TITLE: "x", ...readToken });
    expect(await textAt(server.url)).toContain("<h1>override</h1>");
    expect((await fetch(server.url)).headers.get("x-own")).toBe("kept");
    expect(await textAt(`${server.url}api`)).toBe(`override ${PLANTED}`);
    await expectOnlyPublic(server.url, [""], "override");
    expect(await textAt(server.url)).toContain("data-signalconf");
    for (const path of ["", "about"])
      expect(await visit(server.url + path)).toEqual(Array(3).fill("override"));
    const tab = await open(server.url);
    await service.patch({ title: "pushed" });
    await expect.poll(() => tab.textContent("h1")).toBe("pushed");
    await expect.poll(() => textAt(server.url)).toContain("<h1>pushed</h1>");
  });
});

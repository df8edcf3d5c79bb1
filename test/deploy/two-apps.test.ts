import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { type App, createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { serveSite } from "../support/site.ts";
import { page, startVite, viteConfig } from "../vite/project.ts";

const { open } = useBrowser();
const headers = { "access-control-allow-origin": "*" };
const CLI = ["node", "node_modules/signalconf/dist/bin.js"];

/** Both apps have one name and the same defaults. Each notes every title that it has had. */
const files = (name: string, vite = {}, options = {}) => ({
  "package.json": { name: "frontend", type: "module" },
  "vite.config.js": viteConfig(options, vite),
  "config.json": { title: "Default" },
  "public/config.json": {},
  "index.html": page(),
  "main.js": `import store from "~config/store";
const titles = new Set();
store.signal("title").subscribe((title) => title && titles.add(title));
window.${name} = async () => {
  await store.ready;
  await store.refresh();
  return { titles: [...titles], error: store.error?.message };
};`,
});

const entryOf = (app: App) =>
  `assets/${readdirSync(app.path("dist/assets")).find((name) => name.endsWith(".js"))}`;

async function buildAndEmit(app: App, title: string) {
  await app.run(["vite", "build"]);
  await app.run([...CLI, "emit", "dist"], { CONFIG_TITLE: title });
}

async function withGuest(url: string, script: string) {
  const tab = await open(url);
  await tab.addScriptTag({ type: "module", url: script });
  await tab.waitForFunction("window.guest");
  return tab;
}

test("each app on a page keeps its own values, whatever its base", async () => {
  await using host = createApp(files("host"));
  await buildAndEmit(host, "Host");
  await using hostSite = await serveSite(host.path("dist"));
  await using guest = createApp({});
  await using guestSite = await serveSite(guest.path("dist"), { headers });

  for (const base of ["/", "./", guestSite.url]) {
    guest.write(files("guest", { base }));
    await buildAndEmit(guest, "Guest");
    const tab = await withGuest(`${hostSite.url}orders/7`, guestSite.url + entryOf(guest));
    expect(await tab.evaluate("guest()"), base).toEqual({ titles: ["Guest"] });
    expect(await tab.evaluate("host()"), base).toEqual({ titles: ["Host"] });
  }
});

test("so it does where the host has no inlined document, as in development", async () => {
  await using guest = createApp(files("guest"));
  await buildAndEmit(guest, "Guest");
  await using guestSite = await serveSite(guest.path("dist"), { headers });
  await using host = createApp({ ...files("host"), "public/config.json": { title: "Host" } });
  await host.run(["vite", "build"]);
  await using hostSite = await serveSite(host.path("dist"));

  for (const { url } of [hostSite, await startVite(host)]) {
    const tab = await withGuest(url, guestSite.url + entryOf(guest));
    expect(await tab.evaluate("guest()"), url).toEqual({ titles: ["Guest"] });
  }
});

test("a page of the first release keeps its document to itself, and one written by hand gives it to all", async () => {
  await using guest = createApp(files("guest", { base: "./" }));
  await buildAndEmit(guest, "Guest");
  await using guestSite = await serveSite(guest.path("dist"), { headers });
  const script = guestSite.url + entryOf(guest);

  await guest.run(["cp", "-R", join(import.meta.dirname, "../live/fixtures/build-v1"), "old"]);
  await guest.run([...CLI, "emit", "old"], { CONFIG_BANNER: "Old" });
  await using oldSite = await serveSite(guest.path("old"));
  const releaseDocument = oldSite.gate("/config.json");
  const tab = await withGuest(oldSite.url, script);
  await expect.poll(() => tab.textContent("body")).toContain("Old");
  releaseDocument();
  expect(await tab.evaluate("guest()")).toEqual({ titles: ["Guest"] });

  const body = `<script type="application/json" data-signalconf="config.json">{"title":"By hand"}</script>`;
  oldSite.answer("/plain.html", { body });
  const plain = await withGuest(`${oldSite.url}plain.html`, script);
  expect(await plain.evaluate("guest()")).toEqual({ titles: ["By hand", "Guest"] });
});

test("a guest takes nothing of what the host's server has rendered with", async () => {
  await using host = createApp({
    ...files("host"),
    "package.json": { name: "shell", type: "module" },
    "server.js": `import { readFileSync, writeFileSync } from "node:fs";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { ConfigScript } from "~config/react";
const html = readFileSync("dist/index.html", "utf8");
writeFileSync("dist/index.html", html.replace("<body>", "<body>" + renderToString(createElement(ConfigScript))));`,
  });
  await host.run(["vite", "build"]);
  await host.run(["vite", "build", "--ssr", "server.js", "--outDir", "ssr"]);
  await host.run(["node", "ssr/server.js"], { CONFIG_TITLE: "Rendered" });
  await using hostSite = await serveSite(host.path("dist"));
  await using guest = createApp({});
  await using guestSite = await serveSite(guest.path("dist"), { headers });

  const main = `import config from "~config"; window.guest = () => config.title;`;
  guest.write({ ...files("guest", {}, { fetch: false }), "main.js": main });
  await guest.run(["vite", "build"]);
  const builtIn = await withGuest(hostSite.url, guestSite.url + entryOf(guest));
  expect(await builtIn.evaluate("guest()")).toBe("Default");

  guest.write(files("guest"));
  await buildAndEmit(guest, "Guest");
  const tab = await withGuest(hostSite.url, guestSite.url + entryOf(guest));
  expect(await tab.evaluate("guest()")).toEqual({ titles: ["Guest"] });
  expect(await tab.evaluate("host()")).toEqual({ titles: ["Rendered"] });
});

test("a store that was made by hand takes the inlined document only for the page's own host", async () => {
  await using other = createApp({ "site/config.json": { title: "Other" } });
  await using otherSite = await serveSite(other.path("site"), { headers });
  await using host = createApp({
    ...files("host"),
    "main.js": `import "~config/store";
import { createConfigStore, fetchSource } from "signalconf";
window.first = (base) =>
  createConfigStore({ sources: [{ title: "Default" }, fetchSource("config.json", { base })] }).ready;`,
  });
  await buildAndEmit(host, "Host");
  await using site = await serveSite(host.path("dist"));
  site.gate("/config.json");
  const tab = await open(site.url);
  expect(await tab.evaluate("first()")).toEqual({ title: "Host" });
  expect(await tab.evaluate(`first("${otherSite.url}")`)).toEqual({ title: "Other" });
});

test("two checkouts of one app build to the same files", async () => {
  await using one = createApp(files("host"));
  await using two = createApp(files("host"));
  for (const app of [one, two]) await app.run(["vite", "build"]);
  expect(one.readAll("dist")).toEqual(two.readAll("dist"));
});

test.for([
  {
    name: "webpack",
    build: ["webpack"],
    config: `import signalconf from "signalconf/webpack";
export default { mode: "production", entry: "./main.js", output: { publicPath: "/" }, plugins: [signalconf()] };`,
  },
  {
    name: "esbuild",
    build: ["node", "esbuild.config.js"],
    config: `import { build } from "esbuild";
import signalconf from "signalconf/esbuild";
await build({ entryPoints: ["main.js"], bundle: true, outdir: "dist", publicPath: "/", plugins: [signalconf()] });`,
  },
])("a classic script of $name finds its own host from another's page", async ({ name, build, config }) => {
  await using host = createApp(files("host"));
  await buildAndEmit(host, "Host");
  await using hostSite = await serveSite(host.path("dist"));
  await using guest = createApp(
    { ...files("guest"), [`${name}.config.js`]: config },
    { host: "hosts/bundlers" },
  );
  await guest.run(build);
  await guest.run([...CLI, "emit", "dist"], { CONFIG_TITLE: "Guest" });
  await using guestSite = await serveSite(guest.path("dist"), { headers });

  const tab = await open(hostSite.url);
  await tab.addScriptTag({ url: `${guestSite.url}main.js` });
  expect(await tab.evaluate("guest()")).toEqual({ titles: ["Guest"] });
});

test("a guest in a sub-folder of the host reads the document of that folder", async () => {
  await using host = createApp(files("host"));
  await buildAndEmit(host, "Host");
  await using site = await serveSite(host.path("dist"));
  await using guest = createApp(files("guest"));
  await buildAndEmit(guest, "Guest");
  await guest.run(["cp", "-R", "dist", host.path("dist/cart")]);

  const tab = await withGuest(site.url, `${site.url}cart/${entryOf(guest)}`);
  expect(await tab.evaluate("guest()")).toEqual({ titles: ["Guest"] });
});

test.for(["/", "./"])("so does a library with base %s, as a module and as a classic script", async (base) => {
  await using host = createApp(files("host"));
  await buildAndEmit(host, "Host");
  await using site = await serveSite(host.path("dist"));
  const lib = { entry: "main.js", name: "Widget", fileName: "widget", formats: ["es", "iife"] };
  await using guest = createApp({
    ...files("guest", { base, build: { lib } }),
    "public/config.json": { title: "Guest" },
  });
  expect((await guest.run(["vite", "build"])).output).not.toContain("import.meta");
  expect((await guest.attempt([...CLI, "emit", "dist"])).output).toContain("A library build has no manifest");
  await guest.run(["cp", "-R", "dist", host.path("dist/w")]);

  for (const script of [{ url: "/w/widget.js", type: "module" }, { url: "/w/widget.iife.js" }]) {
    const tab = await open(site.url);
    await tab.addScriptTag(script);
    await tab.waitForFunction("window.guest");
    expect(await tab.evaluate("guest()"), script.url).toEqual({ titles: ["Guest"] });
  }
});

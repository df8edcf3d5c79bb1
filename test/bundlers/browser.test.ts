import { readdirSync } from "node:fs";
import { expect } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { testEach } from "./each-tool.ts";
import { defaults, expected, SECRET } from "./fixture.ts";
import { deploy, env, resultOf, setUp } from "./project.ts";
import { except, named, tools } from "./tools.ts";

const browser = useBrowser();

testEach(tools)("$name: every import works under a public path, and no secret is built in", async (tool) => {
  const app = setUp(tool, { entry: "browser", base: "/shop/" });
  await app.run(tool.build, env);
  const output = Object.entries(app.readAll("dist"));
  expect(output.filter(([, text]) => text.includes(SECRET)).map(([file]) => file)).toEqual([]);
  expect(app.read("signalconf.d.ts")).toMatch(/"~config"[^]*"~flags"|"~flags"[^]*"~config"/);

  const site = await deploy(app, tool);
  const tab = await browser.open(`${site.url}orders/42`);
  expect(await resultOf(tab)).toEqual({ ...expected("built"), file: defaults, vue: "Shop EU" });
  await expect.poll(() => tab.textContent("#app")).toBe("Shop EU");
  expect(site.requests(/config\.json/).map(({ path }) => path)).toEqual(["/shop/config.json"]);
  const links = await tab
    .locator("head link[rel=preload][as=fetch]")
    .evaluateAll((all) => all.map((link) => link.getAttribute("href")));
  expect(links).toEqual(tool.html ? ["/shop/config.json"] : []);

  site.answer("/shop/config.json", { body: { title: "Sale" } });
  await tab.evaluate("refresh()");
  await expect.poll(() => tab.textContent("#app")).toBe("Sale");
  expect(tab.errors).toEqual([]);

  const manifest = app.read("dist/signalconf.manifest.json");
  expect(Object.keys(JSON.parse(manifest).configs).sort()).toEqual(["~config", "~flags"]);
  expect(manifest).not.toContain(app.dir);
  await app.run(["node", "node_modules/signalconf/dist/bin.js", "emit", "dist"], { CONFIG_API_RETRIES: "9" });
  expect(JSON.parse(app.read("dist/config.json"))).toEqual({ title: "Shop EU", api: { retries: 9 } });
});

testEach([
  ...except("Astro", "Vue CLI", "Rollup 4").map((tool) => ({ ...tool, classic: false })),
  ...named("Rollup 4", "Rolldown", "esbuild").map((tool) => ({ ...tool, classic: true })),
])(
  "$name: with no public path, the document is in the output folder (classic script: $classic)",
  async (tool) => {
    // With a relative public path, Farm cannot load its own chunks once the route has changed.
    const entry = tool.name === "Farm" ? "small" : "late";
    const app = setUp(tool, { entry, classic: tool.classic });
    await app.run(tool.build, env);
    const site = await deploy(app, tool);
    expect(await resultOf(await browser.open(site.url))).toEqual(expected("built").config);
    expect(site.requests(/config\.json/).map(({ path }) => path)).toEqual(["/shop/config.json"]);
  },
);

testEach(tools)("$name: importing server-only config in the browser fails the build", async (tool) => {
  const { code, output } = await setUp(tool, { entry: "server" }).attempt(tool.build, env);
  expect(output).toContain("server-only config is imported by code");
  expect(code).not.toBe(0);
});

testEach(tools.filter(({ cache }) => cache))(
  "$name: its persistent cache serves no old value",
  async (tool) => {
    const app = setUp(tool, { entry: "small", base: "/shop/" });
    await app.run(tool.build, env);
    expect(readdirSync(app.path(tool.cache!))).not.toEqual([]);
    await app.run(tool.build, { ...env, CONFIG_REGION: "second" });
    const tab = await browser.open((await deploy(app, tool)).url);
    expect(await resultOf(tab)).toEqual(expected("second").config);
    expect(await tab.locator("link[rel=preload][as=fetch]").count()).toBe(1);
  },
);

testEach(tools.filter(({ cache }) => cache))(
  "$name: its persistent cache serves no old config.json to signalconf/file",
  async (tool) => {
    const app = setUp(tool, { entry: "file", base: "/shop/" });
    app.write({
      "src/file.js": `import file from "signalconf/file/promise"; file.then((config) => (window.result = config));`,
    });
    await app.run(tool.build, env);
    app.write({ "config.json": { ...defaults, title: "Second" } });
    await app.run(tool.build, env);
    const tab = await browser.open((await deploy(app, tool)).url);
    expect(await resultOf(tab)).toEqual({ ...defaults, title: "Second" });
  },
);

import { expect, test } from "vitest";
import { testEach } from "../bundlers/each-tool.ts";
import { except, named, type Tool } from "../bundlers/tools.ts";
import { expectOnlyPublic, PLANTED } from "../live/planted.ts";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { machineNode } from "../support/programs.ts";
import {
  complaints,
  plannedService,
  readToken,
  serverDefaults,
  settle,
  startServer,
  textAt,
} from "./servers.ts";

const { open } = useBrowser();
const defaults = { title: "Shop", region: "dev", tenant: "none" };
const variables = { CONFIG_TITLE: "x", CONFIG_REGION: "eu", ...readToken };

/** Builds `code` for Node while the service is down, then runs it with the service up. */
async function printed(tool: Tool, code: string, edit = (config: string) => config) {
  const planned = await plannedService(defaults);
  const files = Object.entries(tool.files({ entry: "server", node: true }));
  await using app = createApp(
    {
      ...Object.fromEntries(
        files.map(([name, text]) => [name, typeof text === "string" ? edit(text) : text]),
      ),
      "config.json": defaults,
      ...serverDefaults,
      "flags.json": {},
      "signalconf.config.js": `export default { live: "${planned.url}" };`,
      "src/server.js": code,
    },
    { host: tool.host },
  );
  await app.run(tool.build, readToken);
  expect(JSON.stringify(app.readAll("dist"))).not.toContain(readToken.SIGNALCONF_READ_TOKEN);
  await planned.start("override");
  const main = app.exists("dist/js/main.mjs") ? "dist/js/main.mjs" : (tool.main ?? "dist/js/main.js");
  const [line] = await app.start([machineNode(), main], variables).waitFor(/.*\n/);
  return line.trim();
}

const asModule = (config: string) =>
  config
    .replace(`filename: "js/main.cjs"`, `filename: "js/main.mjs", module: true`)
    .replace("module.exports = {", "$& experiments: { outputModule: true },");

testEach(except("Astro", "Vue CLI", "Rollup 4"))(
  "$name: a module for Node has the service's document when its code starts",
  async (tool) => {
    const code = `import config from "~config/proxy";
import server from "~config/server";
console.log(config.title, config.region, server.title, server.region, config.tier, server.tier);`;
    expect(await printed(tool, code, asModule)).toBe(`override eu override eu undefined ${PLANTED}`);
  },
);

testEach(named("Rolldown", "esbuild"))("$name: CommonJS still builds, and waits by itself", async (tool) => {
  const code = `import store from "~config/store";\nstore.ready.then(({ title }) => console.log(title));`;
  const asScript = (config: string) =>
    config
      .replace(`format: "es"`, `format: "cjs"`)
      .replace(`"format":"esm","splitting":true`, `"format":"cjs","outExtension":{".js":".cjs"}`)
      .replace("js/main.js", "js/main.cjs");
  expect(await printed({ ...tool, main: "dist/js/main.cjs" }, code, asScript)).toBe("override");
});

test("a Vite server with no framework writes the scripts of a fork, with the service down or up", async () => {
  const planned = await plannedService(defaults);
  await using app = createApp({
    "config.json": defaults,
    ...serverDefaults,
    "vite.config.js": `import signalconf from "signalconf/vite";
export default { plugins: [signalconf({ live: "${planned.url}" })] };`,
    "index.html": `<html><head><link rel="icon" href="data:,"></head><body><script type="module" src="/client.js"></script></body></html>`,
    "client.js": `import store from "~config/store";\nObject.assign(window, { store, first: store.current });`,
    "server.js": `import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { configScripts } from "~config/html";
import { store as secrets } from "~config/server";
import store from "~config/store";
const { PORT } = process.env;
function page(tenant) {
  if (tenant === "tier") return secrets.proxy.tier;
  const scripts = configScripts(tenant === "secrets" ? secrets : store.fork({ tenant }));
  return readFileSync("dist/client/index.html", "utf8").replace("<head>", (start) => start + scripts) + "title:" + store.proxy.title;
}
createServer(({ url }, response) => {
  response.setHeader("content-type", url.endsWith(".js") ? "text/javascript" : "text/html");
  try {
    response.end(url.endsWith(".js") ? readFileSync("dist/client" + url) : page(url.slice(1)));
  } catch (error) {
    response.end(error.message);
  }
}).listen(PORT, "127.0.0.1", () => console.log("127.0.0.1:" + PORT));`,
  });
  await app.run(["vite", "build", "--outDir", "dist/client"]);
  await app.run(["vite", "build", "--ssr", "server.js", "--outDir", "dist/server"], readToken);
  expect(JSON.stringify(app.readAll("dist"))).not.toContain(readToken.SIGNALCONF_READ_TOKEN);
  const command = [machineNode(), "dist/server/server.js"];
  const start = () => startServer(app, command, variables);

  const early = await start();
  expect(await textAt(early.url)).toContain("title:x");
  await planned.start("override");
  await expect.poll(() => textAt(early.url)).toContain("title:override");
  await expect.poll(() => textAt(`${early.url}tier`)).toBe(PLANTED);

  const without = await startServer(app, command);
  expect(await textAt(`${without.url}tier`)).toBe("free");
  expect(without.output()).toContain("since SIGNALCONF_READ_TOKEN is not set");
  for (const [SIGNALCONF_READ_TOKEN, message] of [
    ["", "missing or empty"],
    ["mistaken", "refuses the token in SIGNALCONF_READ_TOKEN"],
  ])
    expect(await app.attempt(command, { SIGNALCONF_READ_TOKEN })).toMatchObject({
      code: 1,
      output: expect.stringContaining(message),
    });

  const { url } = await start();
  expect(await textAt(`${url}tier`)).toBe(PLANTED);
  await expectOnlyPublic(url, [""], "override");
  expect(await textAt(url)).toContain("title:override");
  const tab = await open(`${url}north`);
  await settle(tab);
  const shown = { title: "override", region: "eu", tenant: "north" };
  expect(await tab.evaluate("[first, store.current]")).toEqual([shown, shown]);
  expect(complaints(tab)).toEqual([]);
  expect(await textAt(`${url}secrets`)).toMatch(/got another store: pass a fork[^]*configScripts\(\)/);

  app.write({ "client.js": `import { configScripts } from "~config/html";\nconfigScripts();` });
  expect(await app.attempt(["vite", "build"])).toMatchObject({
    code: 1,
    output: expect.stringContaining("import it from server code alone"),
  });
});

test("Vite's development server takes the token from a .env file", async () => {
  const planned = await plannedService(defaults);
  await planned.start("override");
  await using app = createApp({
    "config.json": defaults,
    ...serverDefaults,
    ".env.local": `SIGNALCONF_READ_TOKEN=${readToken.SIGNALCONF_READ_TOKEN}`,
    "dev.js": `import { createServer } from "vite";
import signalconf from "signalconf/vite";
const plugins = [signalconf({ live: "${planned.url}" })];
const vite = await createServer({ plugins, server: { middlewareMode: true, ws: false } });
const { store } = await vite.ssrLoadModule("~config/server");
console.log((await store.ready).tier);
store.dispose();
await vite.close();`,
  });
  expect((await app.run([machineNode(), "dev.js"])).stdout).toContain(PLANTED);
});

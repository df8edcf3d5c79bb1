import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { examplesOf } from "../support/manual.ts";
import { machineNode } from "../support/programs.ts";
import { deploy, failedBuild, page, startVite, viteConfig } from "../vite/project.ts";

const browser = useBrowser();
const names = ["file", "global", "fetch"];
const longer = (orders: string[][]) =>
  orders.flatMap((order) => names.filter((name) => !order.includes(name)).map((name) => [...order, name]));
const orders = [longer([[]]), longer(longer([[]])), longer(longer(longer([[]])))].flat();

test("in each of the 15 orders the last source wins, and the four formats share one store", async () => {
  await using app = createApp({
    "config.json": { winner: "file" },
    "public/config.json": { winner: "fetch" },
    "main.js": `for (const order of ${JSON.stringify(orders)}) {
      const [awaited, promise, ref, proxy] = await Promise.all(
        ["awaited", "promise", "ref", "proxy"].map((format) => import(["signalconf", ...order, format].join("/"))));
      const others = [await promise.default, ref.default.current, await proxy.ready];
      console.log(proxy.default.winner, others.every((other) => other === awaited.default));
    }`,
  });
  const { stdout } = await app.run([machineNode(), "main.js"], { winner: "global" });
  expect(orders).toHaveLength(15);
  expect(stdout.trim().split("\n")).toEqual(orders.map((order) => `${order.at(-1)} true`));
});

test("global is the whole environment, unflattened and parsed, and the imports have types", async () => {
  await using app = createApp({
    "config.json": { path: "/shop", zip: "", port: 80 },
    "main.js": `import config from "signalconf/file/global/awaited"; console.log(JSON.stringify(config));`,
    "types.ts": `import ref from "signalconf/fetch/file/ref";\n// @ts-expect-error it may be null\nref.current.a;`,
  });
  const env = { "a.b": "[1]", zip: "123", CONFIG_PORT: "81", OTHER: "true" };
  const { stdout } = await app.run([machineNode(), "main.js"], env);
  expect(JSON.parse(stdout)).toMatchObject({
    path: "/shop",
    zip: "123",
    port: 81,
    a: { b: [1] },
    OTHER: true,
  });
  await app.run(["tsc", "--ignoreConfig", "--noEmit", "--strict", "--module", "nodenext", "types.ts"]);
});

test("in a browser, fetch works and file points to the plugin", async () => {
  await using deployed = await deploy({
    "index.html": page(),
    "public/config.json": { title: "Shop" },
    "main.js": `import config from "signalconf/global/fetch/awaited";
      import("signalconf/file/proxy").then(console.log, (error) => (window.result = [config.title, error.message]));`,
  });
  const tab = await browser.open(deployed.site.url);
  const result = await tab.waitForFunction("window.result");
  expect(await result.jsonValue()).toEqual(["Shop", expect.stringContaining("add the plugin")]);
});

test.each(["preserve", "nodenext"])(
  "the manual's declaration types every format, as module %s",
  async (module) => {
    await using app = createApp({
      "config.json": { title: "Shop", api: { retries: 2 } },
      "imports.d.ts": Object.values(examplesOf(["docs/without-a-bundler.md"]).files)[0],
      "use.ts": `import config from "signalconf/file/global/fetch/awaited";
      import promise from "signalconf/fetch/promise";
      import ref from "signalconf/global/file/ref";
      import proxy, { ready } from "signalconf/file/proxy";
      for (const each of [config, await promise, ref.current!, await ref.ready, proxy, await ready]) {
        each.api.retries satisfies number;
        // @ts-expect-error
        each.titel;
        // @ts-expect-error
        each.title = "";
      }`,
      "tsconfig.json": { compilerOptions: { strict: true, noEmit: true, module, resolveJsonModule: true } },
    });
    expect(await app.attempt(["tsc"])).toMatchObject({ code: 0, output: "" });
  },
);

const fileApp = {
  "index.html": page(),
  "main.js": `import config from "signalconf/file/fetch/awaited";
    document.querySelector("#app").textContent = JSON.stringify(config);`,
  "config.json": { title: "Shop", retries: 2 },
  "public/config.json": { retries: "3" },
};

test("with the plugin, a page in development has the file, and follows its edits", async () => {
  await using app = createApp({ ...fileApp, "vite.config.js": viteConfig() });
  const tab = await browser.open((await startVite(app)).url);
  const shown = () => tab.textContent("#app").catch(String);
  await expect.poll(shown).toBe('{"title":"Shop","retries":3}');
  app.write({ "config.json": { title: "Sale", retries: 2 } });
  await expect.poll(shown).toBe('{"title":"Sale","retries":3}');
});

test("with the plugin, a server bundle still reads the file when it runs", async () => {
  await using app = createApp({
    "vite.config.js": viteConfig({}, { ssr: { noExternal: true }, build: { ssr: "main.js" } }),
    "main.js": `import config from "signalconf/file/awaited"; console.log(config.title);`,
    "config.json": { title: "Built" },
  });
  await app.run(["vite", "build"]);
  app.write({ "config.json": { title: "Deployed" } });
  expect((await app.run(["node", "dist/main.js"])).stdout).toBe("Deployed\n");
});

test("a browser's build refuses a config.json that is server-only or missing", async () => {
  const serverOnly = { "vite.config.js": viteConfig({ file: false, server: "config.json" }) };
  expect(await failedBuild({ ...fileApp, ...serverOnly })).toContain("would put the server-only config.json");
  const missing = { "index.html": page(), "main.js": fileApp["main.js"], "vite.config.js": viteConfig() };
  expect(await failedBuild(missing)).toMatch(/no such file[^]*config\.json|config\.json[^]*no such file/);
});

test("Rollup asks for a platform, and puts the file in even after a plugin that resolves packages", async () => {
  const config = (plugins: string) => `import signalconf from "signalconf/rollup";
    import { fileURLToPath } from "node:url";
    const resolver = { resolveId: (id) => (id === "signalconf/internal/file" ? fileURLToPath(import.meta.resolve(id)) : null) };
    export default { input: "main.js", output: { dir: "dist" }, plugins: [${plugins}] };`;
  await using app = createApp(
    { ...fileApp, "rollup.config.js": config("signalconf()") },
    { host: "hosts/bundlers" },
  );
  expect((await app.run(["rollup", "-c"])).output).toContain(
    `set the plugin's platform to "browser" or "node"`,
  );
  app.write({ "rollup.config.js": config(`resolver, signalconf({ platform: "browser" })`) });
  await app.run(["rollup", "-c"]);
  expect(app.read("dist/main.js")).toContain('"Shop"');
});

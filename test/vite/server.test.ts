import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { machineNode } from "../support/programs.ts";
import { example, viteConfig } from "./project.ts";

const files = {
  ...example.files,
  "vite.config.js": viteConfig({ refresh: { interval: 60_000 }, persist: true }),
  "entry.js": `import config from "~config";
import raw from "~config/raw";
import store from "~config/store";
export { config, raw, store };`,
};

test.each([false, true])(
  "an SSR build reads its document and environment when it runs (bundled: %s)",
  async (all) => {
    await using app = createApp({
      ...files,
      "vite.config.js": viteConfig(
        { refresh: { interval: 60_000 } },
        { ssr: all ? { noExternal: true } : {} },
      ),
      "print.js": `import { config, raw } from "./dist/server/entry.js";
console.log(JSON.stringify({ config, raw: await Promise.all(raw) }));`,
    });
    await app.run(["vite", "build", "--ssr", "entry.js", "--outDir", "dist/server"]);
    const run = async (env?) => JSON.parse((await app.run([machineNode(), "print.js"], env)).stdout);
    expect((await run()).config).toEqual(example.result);

    app.write({ "dist/client/config.json": { title: "Deployed", api: { url: "/eu" } } });
    const { config, raw } = await run({ CONFIG_TITLE: "Started", API_TOKEN: "secret" });
    expect(config).toMatchObject({ title: "Started", api: { url: "/eu", retries: 5 } });
    expect(raw[1]).toMatchObject({ CONFIG_TITLE: "Started", VITE_beta: "true" });
    expect(JSON.stringify(raw)).not.toContain("secret");

    const failed = await app.attempt([machineNode(), "print.js"], { CONFIG_BETA: "perhaps" });
    expect(failed.code).toBe(1);
    expect(failed.output).toMatch(/beta.*boolean.*CONFIG_BETA/);
  },
);

test("ssrLoadModule gives the config, follows edits and keeps the last good values", async () => {
  await using app = createApp({
    ...files,
    "server.js": `import { createServer as listen } from "node:http";
import { createServer } from "vite";
const vite = await createServer({ server: { middlewareMode: true, ws: false }, appType: "custom" });
const server = listen((_, response) =>
  vite.ssrLoadModule("/entry.js").then(({ config }) => config, String).then((body) => response.end(JSON.stringify(body))),
).listen(0, "127.0.0.1", () => console.log("port", server.address().port));`,
  });
  const server = app.start(["node", "server.js"]);
  const [, port] = await server.waitFor(/port (\d+)/);
  const rendered = async () => (await fetch(`http://127.0.0.1:${port}`)).json();
  expect(await rendered()).toEqual(example.result);
  app.write({ "public/config.json": { title: "Edited" } });
  await expect.poll(rendered).toMatchObject({ title: "Edited" });
  app.write({ "config.json": { ...files["config.json"], added: 1 } });
  await expect.poll(rendered).toMatchObject({ title: "Edited", added: 1 });
  app.write({ "public/config.json": "{" });
  await server.waitFor(/public\/config\.json:1/);
  expect(await rendered()).toMatchObject({ title: "Edited", added: 1 });
});

test("Vitest gives the config, in Node and in happy-dom", async () => {
  const spec = (environment: string) => `// @vitest-${"environment"} ${environment}
import { expect, test } from "vitest";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { ConfigProvider, useConfig } from "~config/react";
import { config, store } from "./entry.js";
test("config", () => {
  expect(typeof document).toBe("${environment === "node" ? "undefined" : "object"}");
  expect(config).toEqual(${JSON.stringify({ ...example.result, mode: "test", text: "import.meta.env.MODE" })});
  const Title = () => useConfig("title");
  const forked = { store: store.fork({ title: "Forked" }) };
  expect(renderToString(createElement(ConfigProvider, forked, createElement(Title)))).toBe("Forked");
});`;
  await using app = createApp({
    ...files,
    ".env.test": "VITE_mode=test\nVITE_text=import.meta.env.MODE",
    "node.test.js": spec("node"),
    "dom.test.js": spec("happy-dom"),
  });
  const { output } = await app.run(["vitest", "run"]);
  expect(output).toMatch(/Tests +2 passed/);
  expect(output).not.toContain("[signalconf]");
});

import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { createApp } from "../support/app.ts";
import { machineNode } from "../support/programs.ts";
import { page, viteConfig } from "../vite/project.ts";

const env = { SHELVE_TOKEN: "she_token" };
const variables = [
  { key: "DB_PASSWORD", value: "hunter2" },
  { key: "TITLE", value: "private-title" },
  { key: "PUBLIC_API_RETRIES", value: "4711" },
];
const serverConfig = { title: "private-title", api: { retries: 4711 }, db: { password: "hunter2" } };

const redacted = { ...serverConfig, title: "[redacted]", db: { password: "[redacted]" } };

async function shelveApp(fetchAt?: string) {
  const server = createServer(({ url, headers }, response) => {
    response.statusCode = headers.authorization === "Bearer she_token" ? 200 : 401;
    response.end(JSON.stringify(/variables/.test(url) ? variables : { id: 1, name: url.split("/").pop() }));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  return createApp({
    "vite.config.js": viteConfig({ shelve: fetchAt ? { fetchAt } : true, fetch: false }),
    "shelve.json": { url: `http://127.0.0.1:${server.address().port}`, slug: "team", project: "shop" },
    "config.json": { title: "Shop", api: { retries: 2 } },
    "config.server.json": { db: { password: "" } },
    "index.html": page(),
    "main.js": `import config from "~config"; console.log(config);`,
    "entry.js": `import config from "~config";
      import { store } from "~config/server";
      console.log(JSON.stringify([config, structuredClone(await store.ready), store.current]));`,
  });
}

test.for([undefined, "build"])("with fetchAt %s, only public names leave ~config/server", async (fetchAt) => {
  await using app = await shelveApp(fetchAt);
  await app.run(["vite", "build", "--outDir", "client"], env);
  await app.run(["vite", "build", "--ssr", "entry.js"], env);
  const [client, server] = ["client", "dist"].map((folder) => JSON.stringify(app.readAll(folder)));
  expect(client).not.toMatch(/hunter2|private-title|she_token/);
  expect(server).not.toContain("she_token");
  expect([client.includes("4711"), server.includes("hunter2")]).toEqual([!!fetchAt, !!fetchAt]);
  app.delete("shelve.json");
  const { stdout } = await app.run([machineNode(), "dist/entry.js"], fetchAt ? {} : env);
  expect(JSON.parse(stdout)).toEqual([{ title: "Shop", api: { retries: 4711 } }, serverConfig, redacted]);
});

test("loadConfig takes the option, and the token from .env", async () => {
  await using app = await shelveApp();
  app.write({
    ".env": "SHELVE_TOKEN=she_token",
    "load.js": `import { loadConfig } from "signalconf/node";
      const { current } = await loadConfig({ shelve: { interval: 1000 } });
      console.log(JSON.stringify([structuredClone(current), current]));`,
  });
  const { stdout } = await app.run([machineNode(), "load.js"], { CONFIG_TITLE: "Set" });
  expect(JSON.parse(stdout)).toEqual([{ ...serverConfig, title: "Set" }, redacted]);
});

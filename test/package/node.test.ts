import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { machineNode } from "../support/programs.ts";
import { serveSite } from "../support/site.ts";

const script = (source: string) => `
  import { createConfigStore, fetchSource } from "signalconf";
  const store = createConfigStore({ sources: [{ title: "Shop", port: 80 }, ${source}] });
  console.log(JSON.stringify(await store.ready));`;

test("a process that polls a URL and never disposes of its store exits by itself", async () => {
  await using app = createApp({ "site/config.json": { title: "Remote" } });
  await using site = await serveSite(app.path("site"));
  // The request's timer would outlast the test if it were left running.
  const options = { timeout: 3_600_000, refresh: { interval: 20, onFocus: true, onReconnect: true } };
  app.write({ "main.js": script(`fetchSource("${site.url}config.json", ${JSON.stringify(options)})`) });
  const { stdout } = await app.run([machineNode(), "main.js"]);
  expect(JSON.parse(stdout)).toEqual({ title: "Remote", port: 80 });
});

test.for(["config.json", "/config.json", "./config.json?v=2"])(
  "in Node, %s is read from public/",
  async (url) => {
    await using app = createApp({
      "config.json": { title: "Not this one" },
      "public/config.json": { port: "8080" },
      "deployed/config.json": { port: 9090 },
      "main.js": script(`fetchSource("${url}", { refresh: { interval: 20 } })`),
    });
    const read = async (env = {}) => JSON.parse((await app.run([machineNode(), "main.js"], env)).stdout);
    expect(await read()).toEqual({ title: "Shop", port: 8080 });
    expect(await read({ SIGNALCONF_PUBLIC_DIR: "deployed" })).toEqual({ title: "Shop", port: 9090 });
  },
);

test("a required document that public/ lacks stops the process, naming the file", async () => {
  await using app = createApp({ "main.js": script(`fetchSource("config.json", { required: true })`) });
  const { code, output } = await app.attempt([machineNode(), "main.js"]);
  expect(code).toBe(1);
  expect(output).toContain(`no file at ${app.path("public/config.json")}`);
});

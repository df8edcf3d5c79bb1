import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { machineNode } from "../support/programs.ts";
import { deploy, page } from "../vite/project.ts";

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

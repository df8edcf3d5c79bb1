import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { machineNode } from "../support/programs.ts";

test("loading JSON and .env needs no parser or compiler, and a watching process can exit", async () => {
  await using app = createApp({
    "config.json": { port: 80 },
    ".env": "CONFIG_PORT=8080",
    "main.cjs": `const store = require("signalconf/node").loadConfigSync({ watch: true });
console.log(JSON.stringify([store.current, Object.keys(require.cache)]));`,
  });
  const [config, modules] = JSON.parse((await app.run([machineNode(), "main.cjs"])).stdout);
  expect(config).toEqual({ port: 8080 });
  expect(modules.join("\n")).not.toMatch(/node_modules\/(jiti|yaml|confbox|jsonc-parser)\//);
});

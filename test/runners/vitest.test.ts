import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { viteConfig } from "../vite/project.ts";
import { env, expected, files } from "./test-values.ts";

test("what is set for tests wins over public/config.json, and `overrides` over both", async () => {
  const values = { ...expected, title: "Forced" };
  const spec = (environment: string) => `// @vitest-${"environment"} ${environment}
import { expect, test } from "vitest";
import config from "~config";
import server from "~config/server";
import store from "~config/store";
test("values", async () => {
  expect(config).toEqual(${JSON.stringify(values)});
  expect([server.api.url, server.db.password]).toEqual(["/mock", "for-tests"]);
  expect(store.fork({ beta: true }).get("beta")).toBe(true);
  process.env.CONFIG_API_TIMEOUT = "6";
  await store.refresh();
  expect(store.get("api.timeout")).toBe(6);
});`;
  await using app = createApp({
    ...files,
    "vite.config.js": viteConfig(
      { overrides: { title: "Forced" } },
      { test: { env: { CONFIG_LATE: "late" } } },
    ),
    "node.test.js": spec("node"),
    "dom.test.js": spec("happy-dom"),
  });
  const { output } = await app.run(["vitest", "run"], env);
  expect(output).toMatch(/Tests +2 passed/);
  expect(output).not.toContain("[signalconf]");
});

import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { machineNode } from "../support/programs.ts";
import { failedBuild, printInDev, page, viteConfig } from "./project.ts";

const files = {
  "vite.config.js": viteConfig(),
  "config.json": { title: "Shop", api: { url: "/api" } },
  "config.server.json": { db: { password: "", port: 5432 }, api: { token: "file-token" } },
  ".env": "CONFIG_DB_PASSWORD=dotenv-secret\n",
  "entry.js": `import config from "~config/proxy";
import raw from "~config/raw";
import server, { store } from "~config/server";
export const result = JSON.stringify({ config, raw, server, status: store.status });`,
  "print.js": `console.log((await import("./dist/entry.js")).result);`,
};

test("a server build reads server-only values when it starts, and keeps them out of public config", async () => {
  await using app = createApp(files);
  const build = await app.run(["vite", "build", "--ssr", "entry.js"], {
    CONFIG_API: '{"url":"/built","token":"build-secret"}',
  });
  expect(build.output).not.toContain("fits no config key");
  expect(JSON.stringify(app.readAll("dist"))).not.toMatch(/dotenv-secret|build-secret/);

  const started = await app.run([machineNode(), "print.js"], {
    CONFIG_DB_PASSWORD: "007",
    CONFIG_API: '{"url":"/eu","token":"start-secret"}',
  });
  const { config, raw, server, status } = JSON.parse(started.stdout);
  expect(status).toBe("ready");
  expect(server).toEqual({
    title: "Shop",
    api: { url: "/eu", token: "start-secret" },
    db: { password: "007", port: 5432 },
  });
  expect(config).toEqual({ title: "Shop", api: { url: "/eu" } });
  expect(JSON.stringify(raw)).not.toMatch(/secret|007/);
  expect(started.output).not.toContain("fits no config key");

  const failed = await app.attempt([machineNode(), "print.js"], { CONFIG_DB_PORT: "high" });
  expect(failed.code).toBe(1);
  expect(failed.output).toMatch(/db\.port.*number.*CONFIG_DB_PORT/);
});

test("a server-only module reads the environment of the server, not of the build", async () => {
  await using app = createApp({
    ...files,
    "vite.config.js": viteConfig({ server: "private.ts" }),
    ".env": "",
    "private.ts": `export default { dsn: process.env.DSN as string };`,
  });
  await app.run(["vite", "build", "--ssr", "entry.js"], { DSN: "build-secret" });
  expect(JSON.stringify(app.readAll("dist"))).not.toContain("build-secret");
  const { stdout } = await app.run([machineNode(), "print.js"], { DSN: "started" });
  expect(JSON.parse(stdout).server).toEqual({ title: "Shop", api: { url: "/api" }, dsn: "started" });
});

test("in development the server also reads .env files", async () => {
  await using app = createApp({
    ...files,
    "dev.js": printInDev,
  });
  const { stdout } = await app.run(["node", "dev.js"]);
  const { config, server } = JSON.parse(stdout.match(/^\{.*/m)![0]);
  expect(server.db.password).toBe("dotenv-secret");
  expect(config).toEqual(files["config.json"]);
});

test("a client build that imports it fails", async () => {
  const output = await failedBuild({ ...files, "index.html": page("/entry.js") });
  expect(output).toContain("server-only config is imported by code for the browser");
  expect(output).not.toContain("file-token");
});

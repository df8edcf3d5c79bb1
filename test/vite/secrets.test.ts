import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { machineNode } from "../support/programs.ts";
import { failedBuild, printInDev, storeApp, viteConfig } from "./project.ts";

const files = {
  ...storeApp({ expand: true }),
  "config.json": { api: { url: "//{{VITE_HOST}}/api", retries: 2 }, region: "{{CONFIG_ZONE}}" },
  "config.server.json": { api: { retries: "{{RETRIES}}" }, db: { password: "", url: "pg://{{DB_HOST}}" } },
  ".env":
    "VITE_HOST=built\nRETRIES=3\nCONFIG_ZONE=eu\nDB_HOST=dotenv-secret\nCONFIG_DB_PASSWORD_FILE=./mounted\n",
  mounted: "mounted-secret\n",
  "entry.js": `import config from "~config/proxy";
import server from "~config/server";
export const result = JSON.stringify({ config, server });`,
};

test("a server reads NAME_FILE and fills {{VAR}} when it starts, and no bundle holds either", async () => {
  await using app = createApp({
    ...files,
    "print.js": `console.log((await import("./ssr/entry.js")).result);`,
  });
  const client = await app.run(["vite", "build"]);
  await app.run(["vite", "build", "--ssr", "entry.js", "--outDir", "ssr"]);
  expect(client.output).not.toContain("fits no config key");
  const browser = JSON.stringify(app.readAll("dist"));
  expect(browser).toContain("//built/api");
  expect(browser).not.toMatch(/_FILE|is not set/);
  expect(browser + JSON.stringify(app.readAll("ssr"))).not.toMatch(/(dotenv|mounted)-secret/);

  const env = {
    DB_HOST: "db",
    RETRIES: "4",
    CONFIG_ZONE: "us",
    CONFIG_DB_PASSWORD_FILE: app.path("mounted"),
  };
  const { stdout, output } = await app.run([machineNode(), "print.js"], env);
  const { config, server } = JSON.parse(stdout);
  expect(config).toEqual({ api: { url: "//built/api", retries: 2 }, region: "us", HOST: "built" });
  expect(server).toEqual({
    ...config,
    api: { ...config.api, retries: 4 },
    db: { password: "mounted-secret", url: "pg://db" },
  });
  expect(output).not.toContain("fits no config key");

  const failed = await app.attempt([machineNode(), "print.js"], { CONFIG_DB_PASSWORD_FILE: "./none" });
  expect(failed.code).toBe(1);
  expect(failed.output).toMatch(/db\.url +DB_HOST is not set/);
  expect(failed.output).toMatch(/db\.password +cannot read \.\/none/);
});

test("in development the server takes both from .env", async () => {
  await using app = createApp({
    ...files,
    "dev.js": printInDev,
  });
  const { stdout } = await app.run(["node", "dev.js"]);
  const { server } = JSON.parse(stdout.match(/^\{.*/m)![0]);
  expect(server.db).toEqual({ password: "mounted-secret", url: "pg://dotenv-secret" });
});

test("a public value takes no variable that is unprefixed, server-only or unset", async () => {
  const output = await failedBuild(
    {
      ...files,
      "vite.config.js": viteConfig({ expand: true }),
      "config.json": { a: "{{DB_HOST}}", b: "{{CONFIG_DB_URL}}", c: "{{VITE_NONE}}" },
    },
    { CONFIG_DB_URL: "build-secret" },
  );
  expect(output).toMatch(/a +\{\{DB_HOST\}\} would send DB_HOST to browsers.*config.json:2/);
  expect(output).toMatch(/b +\{\{CONFIG_DB_URL\}\} would send a server-only value/);
  expect(output).toMatch(/c +VITE_NONE is not set/);
  expect(output).not.toContain("-secret");
});

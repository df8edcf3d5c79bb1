import { expect, test } from "vitest";
import { cli } from "../next/app.ts";
import { createApp } from "../support/app.ts";
import { serveSite } from "../support/site.ts";
import { viteConfig } from "./project.ts";

test("a build and check keep typed text alike, and name each doubt once", async () => {
  await using app = createApp({
    "vite.config.js": viteConfig({ expand: true }, { build: { ssr: "entry.js" } }),
    "entry.js": `import config from "~config/server";\nconsole.log(JSON.stringify(config));`,
    "config.yaml": `version: 1.10\nhost: {{VITE_HOST}}\ncolor: #ff0000\nbuild: "1"`,
    "config.server.yaml": "build: 2.10",
    "config.schema.js": `import { z } from "zod";\nexport default z.looseObject({ version: z.string() });`,
    ".env": "VITE_HOST=db",
    "public/config.json": `{ "host": "a",\n"host": "db" }`,
  });
  for (const command of [
    ["vite", "build"],
    [...cli, "check"],
  ]) {
    const { output } = await app.run(command);
    expect(output.match(/[\w./]+:\d+: \w+/g)?.sort(), output).toEqual([
      "config.yaml:3: color",
      "public/config.json:2: host",
    ]);
  }
  const { stdout } = await app.run(["node", "dist/entry.js"]);
  expect(JSON.parse(stdout)).toMatchObject({ version: "1.10", host: "db", build: "2.10" });
});

test("a build names what it leaves unread or unfilled, and its server the faults of a fetched document", async () => {
  await using site = await serveSite(import.meta.dirname);
  const options = {
    expand: true,
    sources: ["file", ["file", "config.toml"], ["fetch", `${site.url}deployed.json`]],
    overrides: { extends: "./base.json" },
  };
  await using app = createApp({
    "vite.config.js": viteConfig(options, { build: { ssr: "entry.js" } }),
    "entry.js": `import config from "~config";\nimport "~config/server";\nconsole.log(config.title);`,
    "config.json": `{ "title": "Shop",\n"host": "{{VITE_HOST:-db}}" }`,
    "config.yaml": "title: Hidden",
    "config.toml": "size = 1",
    "config.server.json": `{ "password": "\${DB_PASSWORD}" }`,
  });
  const { output } = await app.run(["vite", "build"]);
  expect(output.match(/(?<=\[signalconf\] )\S+ \w+ \w+/g)?.sort(), output).toEqual([
    "config.json:2: host seems",
    "config.server.json:1: password seems",
    "config.yaml is not",
    "extends in the",
  ]);

  site.answer("/deployed.json", { body: `{ "title": "a",\n"title": "b" }` });
  const ran = await app.run(["node", "dist/entry.js"]);
  expect([ran.stdout, ran.output]).toEqual([
    "b\n",
    expect.stringMatching(/deployed\.json:2: title is given twice/),
  ]);
  site.answer("/deployed.json", { body: `{\n"title": NaN }` });
  const failed = await app.attempt(["node", "dist/entry.js"]);
  expect(failed.output).toMatch(/write a number, or null.*deployed\.json:2:10/);
});

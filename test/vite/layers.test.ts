import { renameSync } from "node:fs";
import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { machineNode } from "../support/programs.ts";
import { deploy, shown, startVite, storeApp, viteConfig } from "./project.ts";

const { open } = useBrowser();

const untidy = Buffer.from(`// deployed\r\n{ "$schema": "s.json", "title": "Caf\xE9 \x80", }`, "latin1");

test("a build holds the merged layers alone, and writes the document as plain JSON", async () => {
  const app = storeApp();
  await using built = await deploy({
    ...app,
    "main.js": `${app["main.js"]}\nimport raw from "~config/raw"; window.raw = raw;`,
    "signalconf.config.ts": `export default { defaults: { low: 1 }, overrides: { top: "forced", db: { key: "unseen-override" } } };`,
    ".config/config.yaml":
      "extends: ../base\nurl: unseen-own\n$production:\n  url: /live\n$development:\n  url: unseen-dev",
    "base.json": { title: "", top: "", url: "unseen-base" },
    "config.server.json": { db: { key: "" } },
    ".env": "VITE_top=env",
    "public/config.json": untidy,
  });
  expect(JSON.stringify(built.app.readAll("dist"))).not.toContain("unseen");
  expect(JSON.parse(built.app.read("dist/config.json"))).toEqual({ title: "Café €" });
  expect(built.output.match(/read as Windows-1252/g)).toHaveLength(1);
  const tab = await open(built.site.url);
  await expect.poll(() => shown(tab)).toEqual({ low: 1, title: "Café €", top: "forced", url: "/live" });

  const clean = `{"title":\t"a" ,"n":1.0}`;
  built.app.write({ "public/config.json": clean });
  await built.app.run(["vite", "build"]);
  expect(built.app.read("dist/config.json")).toBe(clean);
});

test("a server applies the blocks and layers of a server-only module when it starts", async () => {
  await using app = createApp({
    "vite.config.js": viteConfig({ overrides: { db: { pool: 9 } } }),
    "config.json": { title: "" },
    "config.server.ts": `export default () => ({ extends: ["./db.yaml", "./more.mjs"], $production: { db: { user: process.env.DB_USER } }, $test: { x: 1 } });`,
    "db.yaml": "db: { user: nobody, pool: 1 }\n$development: { db: { user: unseen } }",
    "more.mjs": "export const pattern = /a/;",
    "public/config.json": untidy,
    "entry.js": `import server from "~config/server"; console.log(JSON.stringify({ ...server, pattern: server.pattern.source }));`,
  });
  await app.run(["vite", "build", "--ssr", "entry.js"], { DB_USER: "unseen" });
  expect(JSON.stringify(app.readAll("dist"))).not.toContain("unseen");
  app.write({ "dist/config.json": untidy });
  const { stdout } = await app.run([machineNode(), "dist/entry.js"], { DB_USER: "ann", CONFIG_DB_POOL: "2" });
  expect(JSON.parse(stdout)).toEqual({ title: "Café €", db: { user: "ann", pool: 9 }, pattern: "a" });
});

test("the dev server follows every layer, new files and saves by rename", async () => {
  const files = Object.entries({ ...storeApp(), "config.json": { title: "" }, "public/config.json": untidy });
  await using app = createApp(Object.fromEntries(files.map(([name, value]) => [`web/${name}`, value])));
  const server = await startVite(app, ["web"]);
  const tab = await open(server.url);
  const shows = (values) =>
    expect.poll(() => shown(tab), { timeout: 15_000 }).toEqual({ title: "Café €", ...values });
  await shows({});

  app.write({ "web/config.json": { extends: "../base.ts", title: "" } });
  await server.waitFor(/cannot find the layer/);
  app.write({ "part.json": { n: 1 }, "base.ts": `export { default } from "./part.json";` });
  await shows({ n: 1 });
  for (const n of [2, 3]) {
    app.write({ "part.tmp": { n } });
    renameSync(app.path("part.tmp"), app.path("part.json"));
    await shows({ n });
  }
  app.write({ "web/.configrc": "n=4" });
  await shows({ n: 4 });
});

test("a watching build follows a layer and a file created later", async () => {
  await using app = createApp({
    ...storeApp(),
    "config.json": { extends: "./base.json" },
    "base.json": { a: "first-value" },
  });
  app.start(["vite", "build", "--watch"]);
  const holds = (text) =>
    expect
      .poll(() => JSON.stringify(app.readAll("dist")).includes(text), { timeout: 15_000, message: text })
      .toBe(true);
  await holds("first-value");
  app.write({ "base.json": { a: "second-value" } });
  await holds("second-value");
  app.write({ ".configrc": "a=third-value" });
  await holds("third-value");
});

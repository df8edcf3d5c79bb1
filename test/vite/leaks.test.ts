import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { failedBuild, page, printInDev, startVite, viteConfig } from "./project.ts";

const files = (vite: object = {}) => ({
  "vite.config.js": viteConfig({ sensitive: ["db.*"], expand: true }, vite),
  "config.json": { title: "Shop" },
  "layers/base.json": { db: { layer: "planted-layer" } },
  "config.server.json": {
    extends: "./layers/base.json",
    db: { file: `planted "<file>" \\`, dotenv: "", filled: "{{TOKEN}}", short: "1234567" },
    region: "not-sensitive",
  },
  ".env": "CONFIG_DB_DOTENV=planted-dotenv\nTOKEN=planted-filled",
  ".env.local": "CONFIG_DB_DOTENV=planted-local",
  "index.html": page(),
  "main.js": `import config from "~config"; console.log(config, "1234567", "not-sensitive");`,
});

const leaksIn = (output: string) =>
  [...new Set(output.match(/db\.\w+ +is sensitive.*/g))].map((line) => line.replace(/ .*\./, " in ")).sort();

test.for([
  [true, "map"],
  ["inline", "js"],
])("finds values of every source in pages and source maps (sourcemap: %s)", async ([sourcemap, ending]) => {
  const output = await failedBuild({
    ...files({ build: { sourcemap } }),
    "index.html": `${page()}<p>planted &quot;&lt;file&#62;&#x22; \\</p>`,
    "main.js": `console.log(1); // planted-layer planted-dotenv planted-filled "planted \\"<file>\\" \\\\"`,
  });
  const inMap = ["layer", "dotenv", "filled", "file"].map((key) => `db.${key} in ${ending}`);
  expect(leaksIn(output)).toEqual([...inMap, "db.file in html"].sort());
  expect(output).not.toContain("planted");
});

test("passes short and ordinary values, and removes only the copy of a public file that leaks", async () => {
  await using app = createApp(files());
  await app.run(["vite", "build"]);
  app.write({ "public/old.html": "planted-local" });
  const { code, output } = await app.attempt(["vite", "build"]);
  expect([code, leaksIn(output)]).toEqual([1, ["db.dotenv in html"]]);
  expect([app.exists("dist/old.html"), app.exists("public/old.html")]).toEqual([false, true]);
});

test.for([true, false])("the dev server refuses the server-only file (fs.strict: %s)", async (strict) => {
  await using app = createApp(files({ base: "/shop/", server: { fs: { strict } } }));
  symlinkSync(app.path("config.server.json"), app.path("link.json"));
  const { url } = await startVite(app);
  const status = async (path: string) => (await fetch(url + path)).status;
  const names = ["config.server.json", "config%2Eserver.json", "link.json", "layers/base.json"];
  for (const path of names.flatMap((name) => [name, `@fs${app.path(name)}`, `@id/${app.path(name)}`]))
    for (const query of ["", "?raw", "?import", "?import&raw", "?inline", "?url", ".map"])
      expect(await status(path + query), path + query).toBe(403);
  expect(await status("config.server?import&raw")).toBe(403);
  expect([await status("main.js"), await status(".env")]).toEqual([200, strict ? 403 : 200]);

  app.write({ "later.json": { db: { later: "x" } }, "config.server.json": { extends: "./later.json" } });
  expect(await status("later.json")).toBe(403);
  app.write({ "config.server.json": "{ broken" });
  expect(await status("config.server.json")).toBe(403);
});

test("server code still loads the file in development", async () => {
  await using app = createApp({
    ...files(),
    "entry.js": `import file from "./config.server.json"; export const result = file.region;`,
    "print.js": printInDev,
  });
  expect((await app.run(["node", "print.js"])).output).toContain("not-sensitive");
});

import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { failedBuild, printInDev, shown, startVite, storeApp } from "./project.ts";

const { open } = useBrowser();

const files = {
  ...storeApp({ arrays: "concat", sensitive: ["db.password"] }),
  "public/config.json": {},
  "base.json": { plugins: ["base"] },
  "config.ts": `import type { ConfigModuleContext } from "signalconf/node";
export default ({ env }: ConfigModuleContext) => ({ extends: "./base.json", plugins: [env.PLUGIN] });`,
  "db.json": { db: { hosts: ["base"] } },
  "config.server.ts": `export default ({ env }) =>
  ({ extends: "./db.json", db: { hosts: [env.CONFIG_PRIMARY], password: env.DB_PASSWORD } });`,
  ".env": "PLUGIN=first\nCONFIG_PRIMARY=planted-host\nDB_PASSWORD=planted-password",
  "entry.js": `import config from "~config/server"; export const result = JSON.stringify(config);`,
};

test("development gives modules the .env values, and follows an edit", async () => {
  await using app = createApp({ ...files, "print.js": printInDev });
  const { stdout, output } = await app.run(["node", "print.js"]);
  expect(JSON.parse(stdout)).toMatchObject({
    plugins: ["first", "base"],
    db: { hosts: ["planted-host", "base"] },
  });
  expect(output).toBe(stdout);

  const tab = await open((await startVite(app)).url);
  await expect.poll(() => shown(tab)).toEqual({ plugins: ["first", "base"] });
  app.write({ ".env": files[".env"].replace("first", "second") });
  await expect.poll(() => shown(tab).catch(() => null)).toEqual({ plugins: ["second", "base"] });
});

test("a built server uses its own environment, and the CLI agrees with the build", async () => {
  await using app = createApp({
    ...files,
    "entry.js": `import config from "~config/server"; console.log(JSON.stringify([config.plugins, config.db.hosts]));`,
  });
  await app.run(["vite", "build", "--ssr", "entry.js"]);
  expect(JSON.stringify(app.readAll("dist"))).not.toContain("planted");
  const { stdout, output } = await app.run(["node", "dist/entry.js"], { CONFIG_PRIMARY: "live" });
  expect([JSON.parse(stdout), output]).toEqual([
    [
      ["first", "base"],
      ["live", "base"],
    ],
    stdout,
  ]);

  const { bin } = JSON.parse(app.read("node_modules/signalconf/package.json"));
  const explained = await app.run([
    "node",
    `node_modules/signalconf/${bin.signalconf}`,
    "explain",
    "plugins",
  ]);
  expect(explained.stdout).toMatch(/"first", ?"base"/);
});

test.for([
  ["a server-only module reads", "DB_PASSWORD"],
  ["sets a sensitive key", "CONFIG_DB_PASSWORD"],
])("the leak check finds a .env secret that %s, if a public module takes it", async ([, name]) => {
  const output = await failedBuild({
    ...files,
    ".env": `${name}=planted-password`,
    "config.ts": `export default ({ env }) => ({ url: "https://shop:" + env.${name} + "@api.example" });`,
  });
  expect(output).toMatch(/db\.password +is sensitive, and its value is in output for browsers/);
  expect(output).not.toContain("planted");
});

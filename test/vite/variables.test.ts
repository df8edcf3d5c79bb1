import { afterAll, beforeAll, expect, test } from "vitest";
import { type App, createApp } from "../support/app.ts";
import { machineNode } from "../support/programs.ts";
import { storeApp } from "./project.ts";

const BIN = "node_modules/signalconf/dist/bin.js";
const SECRET = "planted-secret";
const variables = {
  CONFIG_FLAGS__newCart: "true",
  CONFIG_PIN: "123",
  CONFIG_TAGS: '"a,b"',
  CONFIG_SECRET_KEY: SECRET,
};
let app: App;
let built: string;

beforeAll(async () => {
  app = createApp({
    ...storeApp(),
    "config.ts": `export default { title: "", tags: ["x"], flags: {}, db: {}, pin: process.env.UNSET };`,
    "base.json": { port: 1, db: { password: "" } },
    "config.server.ts": `export default { extends: "./base.json", secretKey: process.env.UNSET };`,
    ".env": "VITE_flags__x=true\nVITE_title=${SHOP:?name the shop}",
    "entry.js": `import config from "~config/proxy";
import server from "~config/server";
console.log(JSON.stringify({ config, server }));`,
  });
  built = (await app.run(["vite", "build"], { SHOP: "Shop", VITE_tags: "'x'", CONFIG_SECRET_KEY: SECRET }))
    .output;
  await app.run([machineNode(), BIN, "emit", "--standalone", "emit.mjs"]);
}, 120_000);
afterAll(() => app.remove());

test("the build names quotes, and fails for want of a required variable", async () => {
  expect(built).toContain("VITE_tags has quotes");
  const { code, output } = await app.attempt(["vite", "build", "--outDir", "failed"]);
  expect(code).toBe(1);
  expect(output).toMatch(/VITE_title.*needs SHOP.*name the shop.*\.env:2/);
});

test.for([[BIN, "emit"], ["emit.mjs"]])("%s sets new and undefined keys, but no secret", async (command) => {
  const { output } = await app.run([machineNode(), ...command, "dist"], variables);
  expect(JSON.parse(app.read("dist/config.json"))).toMatchObject({ flags: { newCart: true }, pin: "123" });
  expect(output).toContain("CONFIG_TAGS has quotes");
  expect(output).not.toMatch(/fits no config key|does not know/);
  expect(output + JSON.stringify(app.readAll("dist"))).not.toContain(SECRET);
});

test("emit does not publish a misspelt secret in a group that is empty only in public", async () => {
  const { output } = await app.run([machineNode(), BIN, "emit", "dist"], { CONFIG_DB__PASWORD: SECRET });
  expect(output).toContain("CONFIG_DB__PASWORD fits no config key");
  expect(JSON.stringify(app.readAll("dist"))).not.toContain(SECRET);
});

test("a server sets them when it starts", async () => {
  await app.run(["vite", "build", "--ssr", "entry.js", "--outDir", "server"], { SHOP: "Shop" });
  const { stdout, output } = await app.run([machineNode(), "server/entry.js"], variables);
  const config = { title: "Shop", tags: ['"a', 'b"'], flags: { x: true, newCart: true }, pin: "123", db: {} };
  expect(JSON.parse(stdout)).toEqual({
    config,
    server: { ...config, port: 1, db: { password: "" }, secretKey: SECRET },
  });
  expect(output.match(/CONFIG_TAGS has quotes|fits no config key/g)).toEqual(["CONFIG_TAGS has quotes"]);
});

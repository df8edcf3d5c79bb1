import { expect, onTestFinished, test } from "vitest";
import { loadConfigSync } from "../../src/index.ts";
import { createProject } from "../project.ts";

const module = (values: string) => `export default ({ env, envName }) => (${values});`;

test("every layer's function gets the environment over the .env files, and process.env stays as it is", () => {
  const { cwd, warnings } = createProject({
    "base.mjs": module("{ base: env.SHOP_BASE }"),
    "config.ts": module(`{ extends: "./base.mjs", host: env.SHOP_HOST, zone: env.CONFIG_REGION, envName }`),
    "config.server.ts": module("{ key: env.SHOP_KEY }"),
    ".env": "SHOP_BASE=a#b\nSHOP_HOST=low\nSHOP_KEY=low\nCONFIG_REGION=eu\nUNREAD=a#b",
    ".env.staging": "SHOP_HOST=${SHOP_BASE}.example",
  });
  const store = loadConfigSync({ cwd, envName: "staging", env: { SHOP_KEY: "real" } });
  expect(store.current).toEqual({
    base: "a",
    host: "a.example",
    zone: "eu",
    envName: "staging",
    key: "real",
  });
  expect(process.env.SHOP_HOST).toBeUndefined();
  expect(warnings).toEqual([expect.stringMatching(/\.env:1: .*SHOP_BASE/)]);
});

test("a module that spreads its argument publishes no variable", () => {
  const { cwd } = createProject({
    "config.js": "export default (context) => ({ ...context });",
    ".env": "A=1",
  });
  expect(loadConfigSync({ cwd, env: {}, envName: "staging" }).current).toEqual({ envName: "staging" });
});

test("dotenv chooses the files that a module sees", () => {
  const { cwd } = createProject({
    "config.js": module(`{ a: env.A ?? "unset" }`),
    ".env": "A=1",
    other: "A=2",
  });
  const seen = [false, "other"].map((dotenv) => loadConfigSync({ cwd, env: {}, dotenv }).get("a"));
  expect(seen).toEqual(["unset", "2"]);
});

test("a broken .env file fails only a module that asks for env", () => {
  const { cwd, write } = createProject({
    "signalconf.config.js": "export default { global: false };",
    "config.js": "export default () => ({ a: 1 });",
    ".env": "not a variable",
  });
  expect(loadConfigSync({ cwd }).current).toEqual({ a: 1 });
  write("config.js", module("{ a: env.A }"));
  expect(() => loadConfigSync({ cwd })).toThrow(".env:1");
});

test("watch runs the module again when a .env file appears", async () => {
  const { cwd, write } = createProject({ "config.js": module("{ a: env.A }"), ".env": "A=old" });
  const store = loadConfigSync({ cwd, env: {}, watch: true });
  onTestFinished(() => store.dispose());
  expect(store.get("a")).toBe("old");
  write(".env.local", "A=new");
  await expect.poll(() => store.get("a"), { timeout: 5000 }).toBe("new");
});

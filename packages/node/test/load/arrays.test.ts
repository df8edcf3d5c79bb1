import { expect, test } from "vitest";
import { explain, listLayers, loadConfigSync } from "../../src/index.ts";
import { createProject } from "../project.ts";

const FILES = {
  "base.yaml": "list:\n  - base1\n  - base2\napi: { hosts: [base] }",
  "config.json": {
    extends: "./base.yaml",
    list: ["own"],
    "api.hosts": ["own"],
    $production: { list: ["block"] },
  },
};

function load(files: object, options: object = {}) {
  const { cwd } = createProject({ ...FILES, ...files });
  return loadConfigSync({ cwd, env: {}, envName: "production", arrays: "concat", ...options });
}

test("arrays replace unless the option says otherwise", () => {
  expect(load({}, { arrays: undefined }).current).toEqual({ list: ["block"], api: { hosts: ["own"] } });
  expect(() => load({}, { arrays: "join" })).toThrow(/arrays +expected "replace" or "concat"/);
});

test("joins every layer and block, the winner's items first", () => {
  const store = load({ ".configrc": "list[]=rc" }, { defaults: { list: ["default"] } });
  expect(store.current).toEqual({
    list: ["block", "own", "rc", "base1", "base2", "default"],
    api: { hosts: ["own", "base"] },
  });
  expect(listLayers(store).at(-1)!.values).toEqual({ list: ["block"] });
});

test.for([
  ["a variable", {}, { env: { CONFIG_LIST: "x" } }],
  ["a .env file", { ".env": "CONFIG_LIST=x" }, {}],
  ["the deployed document", { "public/config.json": { list: ["x"] } }, {}],
  ["overrides", {}, { overrides: { list: ["x"] } }],
  ["a server-only block", { "config.server.json": { $production: { list: ["x"] } } }, {}],
] as const)("%s still replaces, and explain agrees", ([, files, options]) => {
  const store = load(files, options);
  expect(store.get("list")).toEqual(["x"]);
  expect(explain(store, "list").at(-1)).toMatchObject({ value: ["x"], won: true });
});

test.for([
  [{ "list.1": "x" }, ["own", "x", "base2"]],
  [{ list: [] }, ["own", "base1", "base2"]],
  [{ list: "x,y" }, ["x", "y"]],
  [{ list: null }, null],
])("the block %j gives %j", ([$production, list]) => {
  expect(load({ "config.json": { ...FILES["config.json"], $production } }).get("list")).toEqual(list);
});

test("an unset item at the end leaves no gap", () => {
  const files = {
    "app.js": `export default ({ env }) => ({ extends: "./base.yaml", list: ["own", env.UNSET] });`,
  };
  expect(load(files, { file: "app.js" }).get("list")).toEqual(["own", "base1", "base2"]);
});

test("explain gives each step, and the line that an item came from", () => {
  const store = load({});
  expect(explain(store, "list").map(({ value }) => value)).toEqual([
    ["base1", "base2"],
    ["own", "base1", "base2"],
    ["block", "own", "base1", "base2"],
  ]);
  const paths = ["list.0", "list.1", "list.2", "list.3", "api.hosts.1"];
  expect(paths.map((path) => explain(store, path).at(-1))).toEqual([
    { source: "config.json:11", value: "block", won: true },
    { source: "config.json:4", value: "own", won: true },
    { source: "base.yaml:2", value: "base1", won: true },
    { source: "base.yaml:3", value: "base2", won: true },
    { source: "base.yaml:4", value: "base", won: true },
  ]);
});

test("a schema's issue with an item names the layer that gave it", () => {
  const validate = () => ({ issues: [{ path: ["list", 3], message: "is retired" }] });
  const schema = { "~standard": { version: 1, vendor: "test", validate } };
  expect(() => load({}, { schema })).toThrow(/list\.3 +is retired.* from base\.yaml:3/);
});

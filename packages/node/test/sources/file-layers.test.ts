import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createStore, explain, toConfigStore } from "@signalconf/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { configFiles, serverConfigFiles } from "../../src/sources/file-layers.ts";
import { createFolder } from "../folder.ts";

function folderOf(files) {
  const texts = Object.entries(files).map(([name, value]) => [
    name,
    typeof value === "string" ? value : JSON.stringify(value, null, 1),
  ]);
  return createFolder(Object.fromEntries(texts));
}
const load = (files, options = {}) => configFiles({ cwd: folderOf(files), ...options }).load();

test("the layers have their order, and explain names each file and line", () => {
  vi.stubEnv("XDG_CONFIG_HOME", folderOf({ ".configrc": "n=4" }));
  onTestFinished(() => void vi.unstubAllEnvs());
  const cwd = folderOf({
    "base.toml": "# base\nn = 2",
    "package.json": { shop: { n: 3 } },
    ".configrc": "# mine\n\nn=5",
    ".config/config.yaml": "extends: ../base\nn: 6\n$test:\n  n: 7\n$env:\n  test:\n    n: 8",
  });
  const source = configFiles({ cwd, defaults: { n: 1 }, packageJson: "shop", globalRc: true });
  const entries = explain(toConfigStore(createStore([source])), "n");
  expect(entries.map(({ value }) => value)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect(entries.map(({ source }) => source)).toEqual([
    "defaults",
    "base.toml:2",
    "package.json:3",
    expect.stringMatching(/\/\.configrc:1$/),
    ".configrc:3",
    ".config/config.yaml:2",
    ".config/config.yaml:4",
    ".config/config.yaml:7",
  ]);
  expect(source.locate(["n"])).toBe(".config/config.yaml:7");
  expect(explain(toConfigStore(createStore([configFiles({ cwd })])), "n")).toHaveLength(5);
});

test.for(["shop.config.json", ".config/shop.json", "shop.json"])("name finds %s", (file) => {
  expect(load({ [file]: { a: 1 }, ".shoprc": "b=2", "config.json": { c: 3 } }, { name: "shop" })).toEqual({
    a: 1,
    b: 2,
  });
});

test("extends takes files, folders and packages, the later winning, and a shared base counts once", () => {
  const values = load({
    "config.json": {
      $schema: "./s.json",
      $meta: { a: 1 },
      extends: ["./left.json", "./right", "@team/preset", "plain"],
      "list.1": 9,
      off: null,
    },
    "base.json": { by: "base", list: [1, 2, 3], off: "on", last: "base" },
    "left.json": { extends: "./base.json", by: "left", list: [4, 5], last: "left" },
    "right/config.yaml": "extends: ../base.json\nlast: right",
    "node_modules/@team/preset/config.json": { preset: true },
    "node_modules/plain/package.json": { exports: "./main.cjs" },
    "node_modules/plain/main.cjs": "module.exports = { plain: true }",
  });
  expect(values).toEqual({ by: "left", list: [4, 9], off: null, last: "right", preset: true, plain: true });
});

test.for([
  ["./gone", /cannot find the layer \(config.json → a.json → \.\/gone\).*a\.json:2/],
  ["./config.json", /extend each other \(config.json → a.json → config.json\)/],
  ["github:team/preset", /needs the option git: true/],
  [7, /expected `extends` to be a path/],
])("extending %j is an error", ([specifier, message]) => {
  expect(load({ "config.json": { extends: "./a.json" }, "a.json": { extends: specifier } }).message).toMatch(
    message,
  );
});

test("a git source is fetched at its ref", () => {
  const repository = folderOf({
    "shared/config.json": { extends: "../base.json", a: 1 },
    "base.json": { b: 2 },
  });
  const git = (...words) =>
    execFileSync("git", ["-c", "user.name=t", "-c", "user.email=t@example.com", ...words], {
      cwd: repository,
      stdio: "pipe",
    });
  git("init");
  git("add", ".");
  git("commit", "-m", "one");
  git("tag", "v1");
  writeFileSync(join(repository, "base.json"), `{"b":3}`);
  git("commit", "-am", "two");
  const at = (ref) =>
    load({ "config.json": { extends: `git+${pathToFileURL(repository)}#${ref}:shared` } }, { git: true });
  expect([at("v1"), at("")]).toEqual([
    { a: 1, b: 2 },
    { a: 1, b: 3 },
  ]);
  expect(at("v9")).toMatchObject({ code: "unreachable", message: expect.stringContaining("v9") });
  const hash = git("rev-parse", "v1").toString().trim();
  expect(at(hash)).toEqual({ a: 1, b: 2 });
  expect(at(hash.slice(0, 7)).message).toContain("short hash: give all of it");
});

test("only the chosen environment's blocks count", () => {
  const files = {
    "config.json": { a: 0, $currency: "EUR", $production: { a: 1 }, $qa: { a: 2 }, $env: { eu: { a: 3 } } },
  };
  for (const [a, envName] of [false, "production", "qa", "eu"].entries())
    expect(load(files, { envName })).toEqual({ a, $currency: "EUR" });
  expect(load({ "config.json": { "$production.a": 1 } }).message).toContain("nest it in its block");
  expect(load({ "config.yaml": "a: 1\n$test:\n  a: many" }).message).toMatch(
    /expected a number.*config\.yaml:3/,
  );
});

test("an index in the server-only layers reaches a public array", () => {
  const cwd = folderOf({
    "config.json": { list: [1, 2] },
    "config.server.json": { a: 1, $test: { "list.0": 9 } },
  });
  expect(createStore([configFiles({ cwd }), serverConfigFiles({ cwd })]).snapshot.value).toEqual({
    list: [9, 2],
    a: 1,
  });
});

test("an rc file loses nothing", () => {
  const text = `zip=01234\nv=1.10\nid=9007199254740993\napi.on = true\nurl=a=b#c\nl[]=1\nl[]="2"\n$test.api.n=1\n$qa.x=1`;
  expect(load({ ".configrc": text })).toEqual({
    zip: "01234",
    v: "1.10",
    id: "9007199254740993",
    api: { on: true, n: 1 },
    url: "a=b#c",
    l: [1, "2"],
  });
  expect(load({ ".configrc": "a=1\noops" }).message).toMatch(/key=value.*\.configrc:2:1/);
});

test("what JSON cannot hold is an error in public config and kept in server-only config", () => {
  const text = `export default {\n db: {\n retry: () => 1,\n pattern: /a/ }, $test: { n: 1 } }`;
  const cwd = folderOf({ "config.ts": text, "config.server.ts": text });
  expect(
    configFiles({ cwd })
      .load()
      .issues.map(({ path }) => path),
  ).toEqual(["db.retry", "db.pattern"]);
  expect(createStore([serverConfigFiles({ cwd })]).snapshot.value).toEqual({
    db: { retry: expect.any(Function), pattern: /a/ },
    n: 1,
  });
});

test.for([
  ["config.mts", "export default ({ envName }: { envName: string }) => ({ envName });"],
  ["config.cts", `const envName: string = "test";\nexport = { envName };`],
  ["config.cjs", "module.exports = (context) => context;"],
  ["config.js", `export const envName = import.meta.url && "test";`],
])("%s gives its values", ([name, text]) => {
  expect(load({ [name]: text })).toEqual({ envName: "test" });
});

test.for(["export default async () => ({})", "export default await {}"])("%s says what to do", (text) => {
  expect(load({ "config.mjs": text }).message).toContain("load this through `sources`");
});

test.for([
  ["part.json", (n) => `{"n":${n}}`],
  ["part.cjs", (n) => `module.exports = {n:${n}}`],
  ["part.mjs", (n) => `export default {n:${n}}`],
  ["part.ts", (n) => `export default {n:${n}}`],
])("an imported %s is listed and never cached, even after a failure", ([name, text]) => {
  const cwd = folderOf({
    "config.ts": `import part from "./${name}"; export default { part };`,
    [name]: text(""),
  });
  const source = configFiles({ cwd });
  expect(source.load().message).toContain(name);
  expect(source.files()).toEqual(expect.arrayContaining([join(cwd, name), join(cwd, "config.json")]));
  for (const n of [1, 2]) {
    writeFileSync(join(cwd, name), text(n));
    expect(source.load()).toEqual({ part: { n } });
    expect(source.files()).toContain(join(cwd, name));
  }
});

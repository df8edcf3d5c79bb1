import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { createConfigStore, fetchSource } from "../../src/entries/root.ts";
import { loadConfig, loadConfigSync, type LoadConfigOptions, storageSource } from "../../src/index.ts";
import { publicFolderSource } from "../../src/sources/public-folder.ts";
import { built } from "../emit/built.ts";
import { createProject } from "../project.ts";

/** Loads twice, so that a warning that comes twice shows. */
function load(files: Record<string, string | object>, options: LoadConfigOptions = {}) {
  const { cwd, warnings } = createProject(files);
  warnings.length = 0;
  const read = () => loadConfigSync({ cwd, env: {}, ...options }).get();
  read();
  return { values: read(), warnings };
}
const warning = (pattern: RegExp) => [expect.stringMatching(pattern)];

const spellings: [file: string, typed: string, value: unknown][] = [
  ["config.yaml", "1.10", 1.1],
  ["config.yaml", "1.0", 1],
  ["config.yaml", "1e3", 1000],
  ["config.yaml", "+49123", 49123],
  ["config.yaml", "0x1F", 31],
  ["config.yaml", "0o17", 15],
  ["config.yaml", "1_000", "1_000"],
  ["config.yaml", "0xFFFFFFFFFFFFFFFF", "0xFFFFFFFFFFFFFFFF"],
  ["config.toml", "1.10", 1.1],
  ["config.toml", "+49123", 49123],
  ["config.json5", "+49123", 49123],
  ["config.json", "1.10", 1.1],
];
const holding = (file: string, typed: string) => ({
  [file]: { yaml: `\nv: ${typed}`, toml: `\nv = ${typed}` }[file.slice(7)] ?? `{\n"v": ${typed} }`,
});

test.for(spellings)("%s: %s of no known type is named once, without its value", ([file, typed, v]) => {
  const { values, warnings } = load(holding(file, typed));
  expect(values).toEqual({ v });
  expect(warnings).toEqual(warning(new RegExp(`${file}:2: v .*quotes`)));
  expect(warnings[0]).not.toContain(typed);
});

test.for([
  ...spellings,
  ["config.yaml", "2"],
  ["config.yaml", "010"],
  ["config.toml", "1_000"],
  ["config.json5", "0x1F"],
  ["config.json", "1e3"],
] as string[][])("%s: %s is kept as typed where a default or a schema wants text", ([file, typed]) => {
  for (const options of [{ defaults: { v: "" } }, { schema: z.object({ v: z.string() }) }])
    expect(load(holding(file, typed), options)).toEqual({ values: { v: typed }, warnings: [] });
});

test("a number stays one, with no warning, where one is expected, allowed or plainly meant", () => {
  const quiet = (v: unknown) => ({ values: { v }, warnings: [] });
  expect(load(holding("config.yaml", "1.10"), { defaults: { v: 0 } })).toEqual(quiet(1.1));
  expect(load(holding("config.yaml", "0x1F"), { schema: z.object({ v: z.number() }) })).toEqual(quiet(31));
  const schema = z.object({ v: z.union([z.string(), z.number()]) });
  expect(load(holding("config.yaml", "5"), { defaults: { v: "10s" }, schema })).toEqual(quiet(5));
  expect(load(holding("config.toml", "[1.0, 1e3, 0x1F, 1_000]"))).toEqual(quiet([1, 1000, 31, 1000]));
  expect(load(holding("config.yaml", "[0.5, 0.0000001, 010]"))).toEqual(quiet([0.5, 1e-7, "010"]));
  expect(() => load(holding("config.yaml", "false"), { defaults: { v: "a" } })).toThrow("expected a string");
});

test("typed text reaches blocks, lists, dotted keys, aliases and the server-only file", () => {
  const files = {
    "base.json": { app: { v: "" }, list: ["a"], copy: { v: "" }, other: "" },
    "config.yaml": `extends: ./base.json\nlist: [1.9, &v 1.10]\ncopy: { <<: { v: *v } }\n$test:\n  app.v: 2.0`,
    "config.server.yaml": "other: 3.10",
  };
  expect(load(files, { envName: "test" })).toEqual({
    values: { app: { v: "2.0" }, list: ["1.9", "1.10"], copy: { v: "1.10" }, other: "3.10" },
    warnings: [],
  });
});

test("YAML keys are as they were typed", () => {
  const { values } = load({ "config.yaml": "m: { 1.10: a, 1.1: b, null: c, 010: d, 0x1F: e, 1e3: f }" });
  expect(values).toEqual({ m: { "1.10": "a", "1.1": "b", null: "c", "010": "d", "0x1F": "e", "1e3": "f" } });
});

test.for<[string, string, object, RegExp]>([
  ["config.yaml", "a: 1\ncolor: #ff0000", { a: 1, color: null }, /:2: color has no value.*quotes/],
  ["config.yaml", "list:\n  - #fff", { list: [null] }, /:2: list\.0 has no value/],
  ["config.yaml", "title: Issue #12", { title: "Issue" }, /:1: title ends at the #/],
  [
    "config.yaml",
    "pass: {hunter2}",
    { pass: { hunter2: null } },
    /^(?!.*hunter2).*:1: pass has a key with no/,
  ],
  ["config.yaml", "host: {{HOST}}", { host: "{{HOST}}" }, /:1: host .*expand/],
  ["config.yaml", "api: 1\n\u00a0url: a", { api: 1, "\u00a0url": "a" }, /:2: url .*no-break spaces/],
  ["config.yaml", "m:\n  1: a\n  '1': b", { m: { 1: "b" } }, /:3: m\.1 is given twice/],
  ["config.toml", "\nday = 2025-02-30", { day: "2025-02-30" }, /:2: there is no such date/],
  ["config.toml", "at = 25:00:00", { at: "25:00:00" }, /:1: there is no such date or time/],
  ["config.toml", "1.10 = 1", { 1: { 10: 1 } }, /:1: the dot makes two nested keys/],
  ["config.toml", "v = 0xFFFFFFFFFFFFFFFF", { v: "0xFFFFFFFFFFFFFFFF" }, /:1: .*more digits/],
  ["config.json5", "{ v: 0xFFFFFFFFFFFFFFFF }", { v: "0xFFFFFFFFFFFFFFFF" }, /:1: .*more digits/],
  ["config.json", '{"api":{"a":1},\n"api":{"b":2}}', { api: { b: 2 } }, /:2: api is given twice/],
  [
    "config.jsonc",
    '{"l":[{"a":1},{"a":1, // x\n"\\u0061":2}]}',
    { l: [{ a: 1 }, { a: 2 }] },
    /:2: l\.1\.a is/,
  ],
  ["config.json5", "{ a: 1,\n'a' /* x */ : 2 }", { a: 2 }, /:2: a is given twice/],
  [".configrc", "a=1\nl[]=1\nl[]=2\na=2", { a: 2, l: [1, 2] }, /:4: a is given twice/],
  ["config.server.json", '{"a":1,\n"a":2}', { a: 2 }, /:2: a is given twice/],
  ["public/config.json", '{"a":1,\n"a":2}', { a: 2 }, /:2: a is given twice/],
])("%s holding %j loads, and is named once", ([file, text, values, pattern]) => {
  const loaded = load({ [file]: text });
  expect(loaded).toEqual({ values, warnings: warning(pattern) });
  expect(loaded.warnings[0]).toContain(`${file}:`);
});

test.for<[string, object]>([
  ["a: 1\n---\n", { a: 1 }],
  ["---\n# none\n---\na: 1\n...\n", { a: 1 }],
  ["a: null # off\nb: ~\nc: x #comment\n$production:\n$env:\n  staging:", { a: null, b: null, c: "x" }],
  [
    "a: &a { x: 1, y: 1 }\nb: { y: 2, <<: [*a, { x: 3, z: 3 }] }",
    { a: { x: 1, y: 1 }, b: { x: 1, y: 2, z: 3 } },
  ],
])("YAML %j loads with no warning", ([text, values]) => {
  expect(load({ "config.yaml": text })).toEqual({ values, warnings: [] });
});

test("a {{VAR}} with no quotes is filled under expand", () => {
  const loaded = load({ "config.yaml": "host: {{HOST}}" }, { expand: true, env: { HOST: "db" } });
  expect(loaded).toEqual({ values: { host: "db" }, warnings: [] });
});

test("an anchor may be used often, while what it expands to is held to the limit", () => {
  const { values } = load({ "config.yaml": `a: &a { n: 1 }\nlist: [${"*a, ".repeat(500)}]` });
  expect(values.list).toEqual(Array(500).fill({ n: 1 }));
  const levels = Array.from({ length: 12 }, (_, n) => `k${n + 1}: &k${n + 1} [${`*k${n}, `.repeat(9)}]`);
  expect(() => load({ "config.yaml": `k0: &k0 x\n${levels.join("\n")}` })).toThrow(/5 MB.*config\.yaml:8/);
});

test.for<[string, string, RegExp]>([
  ["config.yaml", "a: &a { x: 1 }\nb:\n  <<: a", /write <<: \*name.*config\.yaml:3:3/],
  ["config.yaml", "a: 1\n---\nb: 2", /second document.*config\.yaml:2:1/],
  ["config.yaml", "a: &a\n  b: *a", /inside its own anchor.*config\.yaml:2:6/],
  ["config.yaml", "a: 1\nb: .nan", /JSON can hold.*config\.yaml:2/],
  ["config.yaml", "a: 1\nb: !hunter2", /in quotes.*config\.yaml:2:4/],
  ["config.yaml", "a: 1\nb:\u00a0hunter2", /no-break space.*config\.yaml:2:1/],
  ["config.toml", "a\u00a0= 1", /no-break space.*config\.toml:1/],
  ["config.json", "```json\n{}\n```", /Markdown.*config\.json:1:1/],
  ["config.toml", "a = 1\na = 2", /given twice.*config\.toml:2:1/],
  ["config.toml", "a = 0xFFFFFFFFFFFFFFFF\nb = hunter2", /in quotes.*config\.toml:2:5/],
  ["config.json5", "{\na: hunter2 }", /in quotes.*config\.json5:2:4/],
  ["config.json", '{\n\u00a0"a": 1 }', /no-break space.*config\.json:2:1/],
  ["config.json", '{\n"a": "C:\\hunter2" }', /backslash.*config\.json:2:6/],
])("%s holding %j is refused with its line and a remedy", ([file, text, pattern]) => {
  expect(() => load({ [file]: text })).toThrow(pattern);
  expect(() => load({ [file]: text })).toThrow(/^(?![^]*hunter2)/);
});

test("an rc value is converted like a variable", () => {
  const defaults = { pin: "", on: false, ids: [1], tags: ["a"], word: "", list: ["a"], off: "a" };
  const text = "pin=12345\n\u00a0on=1\nids=100\ntags=7\nword=true\nlist[]=1\nlist[]=2\noff=null";
  expect(load({ ".configrc": text }, { defaults })).toEqual({
    values: { pin: "12345", on: true, ids: [100], tags: ["7"], word: "true", list: ["1", "2"], off: null },
    warnings: [],
  });
});

/** The URL of a document on loopback, until the current test ends. */
async function hosted(text: string) {
  const server = createServer((_, response) => response.setHeader("etag", '"1"').end(text));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/config.json`;
}

test("a document at a URL stays strict JSON, as a browser reads it", async () => {
  const { cwd } = createProject({});
  await expect(loadConfig({ cwd, fetch: await hosted('{\n"a": 1, // why\n"b": 2}') })).rejects.toThrow(
    /strict JSON: remove the comment.*config\.json:2:9/,
  );
  await expect(loadConfig({ cwd, fetch: await hosted("[]") })).rejects.toThrow("expected a JSON object");
});

test("every reader of a document says the same of a fault, and of a key given twice", async () => {
  const readers: Record<string, (text: string) => Promise<string[]>> = {
    loadConfig: (text) => Promise.try(() => load({ "public/config.json": text }).warnings),
    async emit(text) {
      const site = built({ "config.json": text });
      await site.run();
      return site.warnings;
    },
    async "a server bundle"(text) {
      const { cwd, warnings } = createProject({ "config.json": text });
      const answer = await publicFolderSource("config.json", [cwd]).load();
      if (answer instanceof Error) throw answer;
      return warnings;
    },
    async "loadConfig, by URL"(text) {
      const { cwd, warnings } = createProject({});
      const store = await loadConfig({ cwd, fetch: await hosted(text) });
      await store.refresh();
      expect(store.get()).toEqual({ title: "b" });
      return warnings;
    },
    async "fetchSource, by URL"(text) {
      const { warnings } = createProject({});
      await createConfigStore({ sources: [fetchSource(await hosted(text))] }).ready;
      return warnings;
    },
    async storage(text) {
      const { cwd, warnings } = createProject({});
      const storage = { getItemRaw: () => Promise.resolve(text) };
      await loadConfig({ cwd, sources: [storageSource(storage, "config", { watch: false })] });
      return warnings;
    },
  };
  for (const [name, read] of Object.entries(readers)) {
    await expect(read('{\n"port": NaN}'), name).rejects.toThrow(/write a number, or null.*:2:9/);
    expect(await read('{"title": "a",\n"title": "b"}'), name).toEqual(warning(/:2: title is given twice/));
  }
});

test.for([
  ["Config.json", "config.json"],
  ["config.YAML", "config.yaml"],
  ["config.json.txt", "config.json"],
  ["config.toml.toml", "config.toml"],
  ["config-server.json", "config.server.json"],
  [".ConfigRC", ".configrc"],
  ["public/Config.json", "config.json"],
])("%s is named, since it is not read", ([file, meant]) => {
  const { warnings } = load({ [file]: "{}" });
  expect(warnings).toEqual([`[signalconf] ${file} is not read. If it is config, rename it to ${meant}.`]);
});

test("many doubts are cut short, and are told again when the file changes", () => {
  const text = Array.from({ length: 30 }, (_, n) => `k${n}:`).join("\n");
  const { cwd, write, warnings } = createProject({ "config.yaml": text });
  loadConfigSync({ cwd });
  expect(warnings.slice(10)).toEqual(warning(/config\.yaml has 20 more/));
  write("config.yaml", "k0:");
  loadConfigSync({ cwd });
  expect(warnings.slice(11)).toEqual(warning(/config\.yaml:1: k0/));
});

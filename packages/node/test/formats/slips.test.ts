import { expect, test, vi } from "vitest";
import { loadConfigSync, type LoadConfigOptions } from "../../src/index.ts";
import { createProject } from "../project.ts";

function load(files: Record<string, string | object>, options: LoadConfigOptions = {}) {
  const { cwd, warnings } = createProject(files);
  warnings.length = 0;
  const read = () => loadConfigSync({ cwd, env: {}, envName: "production", ...options }).get();
  read();
  return { values: read(), warnings };
}

const beside = { ".env": "SHOP_HOST=hunter2", "b.yaml": "a: 1" };

test.for<[string, string, object, RegExp]>([
  [
    "config.ts",
    "\nexport default { u: `//${process.env.SHOP_HOST}` }",
    { u: "//undefined" },
    /:2: process\.env\.SHOP_HOST is undefined/,
  ],
  ["config.ts", "export default { u: import.meta.env.SHOP_HOST }", {}, /:1: import\.meta\.env\.SHOP_HOST is/],
  ["config.server.js", "export default { u: process.env['SHOP_HOST'] }", {}, /:1: .*\(\{ env \}\)/],
  ["config.ts", 'import b from "./b.yaml";\nexport default { b }', { b: {} }, /:1: .*name it in `extends`/],
  ["config.ts", "\nexport default () => { a: 1 }", {}, /:2: the function returns nothing/],
  ["config.ts", "const config = { a: 1 }", {}, /: nothing is exported/],
  ["config.yaml", "c: 112233\n$production:\n  c: 001122", { c: 1122 }, /:3: c loses its leading zero/],
  [
    "config.yaml",
    "api:\n  url:http://x\n  port:80",
    { api: "url:http://x port:80" },
    /:2: api is one text, not a map/,
  ],
  ["config.yaml", "api:\n  port:80", { api: "port:80" }, /:2: api is one text, not a map/],
  ["config.yaml", "l:\r\n  -x\r\n  -y", { l: "-x -y" }, /:2: l is one text, not a list/],
  ["config.yaml", "l:\n  - a\n   - b", { l: ["a - b"] }, /:2: l\.0 is one text, not a list/],
  [
    "config.json",
    '{"api":{"url":"x"},\n"api.url":"y"}',
    { api: { url: "y" } },
    /:\d: api\.url replaces a value/,
  ],
  [".configrc", "a=1\na.b=2", { a: { b: 2 } }, /:2: a\.b replaces a value/],
  ["config.yaml", "on: true,", { on: "true," }, /:1: on ends in a comma/],
  ["config.yaml", "t: “Shop”", { t: "“Shop”" }, /:1: t keeps its curly quotes/],
  ["config.yaml", "p: &hunter2", { p: null }, /:1: p has no value.*starts with &/],
  ["config.yaml", 'p: "C:\\temp"', { p: "C:\temp" }, /:1: p looks like a path/],
  ["config.toml", '\np = ".\\build"', { p: ".\build" }, /:2: p looks like a path/],
  ["config.json", '{"l":[\n"C:\\\\a\\new"]}', { l: ["C:\\a\new"] }, /:2: l\.0 looks like a path/],
  [".configrc", 'p="C:\\new"', { p: "C:\new" }, /:1: p looks like a path/],
  ["config.yaml", "a\u200b: 1", { "a\u200b": 1 }, /:1: .* invisible character/],
  ["config.yaml", "a: 1\n$prodution: { a: 2 }", { a: 1 }, /:2: \$prodution .*rename it to \$production/],
  ["config.yaml", "$Development: { a: 2 }", {}, /:1: .*rename it to \$development/],
  ["config.yaml", "$env:\n  $staging: { a: 2 }", {}, /:2: .*rename it to staging/],
  [
    "config.yaml",
    "a:\n  $production: { b: 2 }",
    { a: { $production: { b: 2 } } },
    /:2: a\.\$production is a plain key/,
  ],
])("%s holding %j loads, and is named once", ([file, text, values, pattern]) => {
  const loaded = load({ ...beside, [file]: text });
  expect(loaded).toEqual({ values, warnings: [expect.stringMatching(pattern)] });
  expect(loaded.warnings[0]).toContain(`${file}:`);
  expect(loaded.warnings[0]).not.toContain("hunter2");
});

test.for([
  ["config.ts", "// process.env.SHOP_HOST\nexport default { a: process.env.SHOP_OTHER }"],
  ["config.ts", "export default ({ env }) => ({ a: env.SHOP_HOST ?? process.env.SHOP_HOST })"],
  ["config.ts", "/* Nothing\n   yet. */"],
  ["config.cjs", "module.exports = { a: 1 }"],
  [
    "config.yaml",
    "a: Hello,\nb: node:20\nc: [80:80]\nd:\n  https://a.test\ne:\n  - node:20\nf: -v\ng: “a” or “b”",
  ],
  [
    "config.yaml",
    "a: one\n  two, see\n  https://a.test\nb: |\n  - x\n  y:z\nc: 'C:\\temp'\nd: \"Q:\\nWhy\"\nzip: 01234",
  ],
  [
    "config.yaml",
    "$production2: { a: 1 }\n$preproduction: { a: 1 }\n$deployment: { a: 1 }\nq: { $gt: { a: 1 } }",
  ],
])("%s holding %j gets no warning", ([file, text]) => {
  expect(load({ ...beside, [file!]: text! }).warnings).toEqual([]);
});

test("process.env gets no warning for a variable that the process has too", ({ onTestFinished }) => {
  vi.stubEnv("SHOP_HOST", "real");
  onTestFinished(() => void vi.unstubAllEnvs());
  const files = { ...beside, "config.ts": "export default { a: process.env.SHOP_HOST }" };
  expect(load(files)).toEqual({ values: { a: "real" }, warnings: [] });
});

test.for<[Record<string, string>, RegExp]>([
  [
    { "config.ts": "type A = 1;\n\nexport default ({ env }) => ({\n  a: env.X.split(','),\n});" },
    /from config\.ts:4$/,
  ],
  [
    { "config.ts": 'import "./lib/a.ts";', "lib/a.ts": "\n\nnope();" },
    /nope is not defined +from lib\/a\.ts:3$/,
  ],
  [{ "config.ts": '\nimport "./nope";' }, /^(?![^]*Require stack)[^]*correct the import +from config\.ts:2$/],
  [{ "config.ts": 'import "./b.yaml";', "b.yaml": "a: two words" }, /name it in `extends`.*from b\.yaml/],
  [{ "config.ts": 'import "./b.toml";', "b.toml": "[api]" }, /name it in `extends`.*from b\.toml/],
  [{ "config.yaml": "# a\na = 1\nb = 2" }, /key: value.*config\.yaml:2/],
  [{ "config.toml": "a = 1\n[$production]" }, /\["\$production"\].*config\.toml:2/],
  [{ "config.yaml": "extends: ./l", "l/nuxt.config.ts": "" }, /that folder has no config\.\* file/],
])("%j is refused with its place and a remedy", ([files, pattern]) => {
  expect(() => load(files)).toThrow(pattern);
});

test("an option of c12 is answered with what to do here", () => {
  expect(() => load({}, { configFile: "a" } as object)).toThrow("Use file");
  expect(() => load({}, { extend: false } as object)).toThrow("always counts");
});

test("a dotted key that loses nothing is not named", () => {
  const files = { "config.json": { api: { url: "x" }, "api.port": 1, off: null, "off.why": "y" } };
  expect(load(files)).toEqual({ values: { api: { url: "x", port: 1 }, off: { why: "y" } }, warnings: [] });
  expect(load({ "config.json": { a: 1, "a.b": 2 } }, { unflat: false })).toEqual({
    values: { a: 1, "a.b": 2 },
    warnings: [],
  });
});

import { expect, test } from "vitest";
import { loadConfigSync, type LoadConfigOptions } from "../../src/index.ts";
import { createProject } from "../project.ts";

type Files = Record<string, string | object>;

/** Loads twice, so that a warning that comes twice shows. */
function load(files: Files, options: LoadConfigOptions = {}) {
  const { cwd, warnings } = createProject(files);
  const read = () => loadConfigSync({ cwd, env: {}, ...options }).get();
  read();
  return { values: read(), warnings };
}

const module = "export default {};";
const schema = `export default { "~standard": { version: 1, vendor: "own", validate: (value) => ({ value }) } };`;
const textOf = (name: string) => (name.includes("schema") ? schema : /[jt]s$/.test(name) ? module : "{}");
const filesNamed = (...names: string[]) => Object.fromEntries(names.map((name) => [name, textOf(name)]));

test.for([
  ["config.json", "config.ts"],
  ["config.json", "config.yaml"],
  ["config.ts", ".config/config.json"],
  [".config/config.json", ".config/config.yml"],
  ["config.server.json", "config.server.ts"],
  ["config.server.yaml", ".config/config.server.json"],
  ["signalconf.config.js", "signalconf.config.mjs"],
  ["config.schema.ts", "config.schema.mts"],
  ["shop.config.json", ".config/shop.yaml", "shop"],
  ["shop.json", "shop.yaml", "shop"],
])("%s hides %s, which is named once", ([chosen, hidden, name]) => {
  expect(load(filesNamed(chosen, hidden), { name }).warnings).toEqual([
    expect.stringContaining(`] ${hidden} is not read, since ${chosen} comes first.`),
  ]);
});

test("of a hidden module and what was compiled from it, only the source is named", () => {
  expect(load(filesNamed("config.json", "config.ts", "config.js")).warnings).toEqual([
    expect.stringContaining("] config.ts is not read"),
  ]);
});

test.for<[string, Files, LoadConfigOptions?]>([
  [
    "compiled files",
    filesNamed("config.ts", "config.js", "config.cjs", "config.schema.ts", "config.schema.js"),
  ],
  ["an extended file", { "config.json": { extends: "./config.yaml" }, "config.yaml": "a: 1" }],
  ["an imported file", { "config.js": `export { default } from "./config.mjs";`, "config.mjs": module }],
  ["a module that types the file", { "config.json": {}, "config.ts": `import c from "./config.json";` }],
  ["a module that loads the config", { "config.json": {}, "config.ts": "await loadConfig();" }],
  ["a file that was chosen", filesNamed("config.json", "config.ts"), { file: "config.json" }],
  ["the server-only file", filesNamed("config.json", "config.yaml"), { server: "config.yaml" }],
  ["an app of that name", filesNamed("app.config.json", "app.json", "app.ts"), { name: "app" }],
  ["another instance's schema", filesNamed("app.schema.ts", "config.schema.mts"), { name: "app" }],
  ["a folder beside a config file", filesNamed("config.json", "config/index.ts")],
  ["a folder that loads the config", { "config/index.ts": `export { default } from "~config";` }],
  ["a folder that is named", filesNamed("config/index.ts"), { file: "config/index.ts" }],
  ["a folder where no file is wanted", filesNamed("config/index.ts"), { file: false }],
])("there is no warning of %s", ([, files, options]) => {
  expect(load(files, options).warnings).toEqual([]);
});

test("config/index.ts is named where there is no config file", () => {
  expect(load({ "config/index.ts": "export default { a: 1 };" })).toEqual({
    values: {},
    warnings: [expect.stringMatching(/config\/index\.ts is not read.*option file/)],
  });
});

test.for(["overrides", "defaults"])("extends and a block in %s stay plain keys, and are named", (option) => {
  const given = { extends: "./base.json", $production: { a: 1 }, $price: 5, inner: { extends: "x" } };
  expect(load({}, { [option]: given, envName: "production" })).toEqual({
    values: given,
    warnings: ["extends", "$production"].map((key) =>
      expect.stringContaining(`${key} in the option ${option} is a plain key`),
    ),
  });
});

test.for([
  "{{HOST:-db}}",
  "{{host:-db}}",
  "http://{{ DB_HOST | default }}/x",
  "{{ HOST || 'db' }}",
  "{{ env.HOST }}",
  "{{ .Env.HOST }}",
  "{{process.env.VITE_host}}",
  "{{$HOST}}",
  "${HOST}",
  "${HOST:-a b}",
  "$(HOST)",
  "$DB_HOST",
  "postgres://${DB_HOST}/shop",
])("under expand, %s stays, and is named without its text", (url) => {
  const files = { "config.json": { db: { url } } };
  const { values, warnings } = load(files, { expand: true });
  expect(values).toEqual({ db: { url } });
  expect(warnings).toEqual([expect.stringContaining("config.json:3: db.url seems to name a variable")]);
  expect(warnings[0]).not.toMatch(/host/i);
  expect(load(files).warnings).toEqual([]);
});

test("they are named in the server-only file, the document and the option defaults too", () => {
  const { cwd, warnings } = createProject({
    "config.server.yaml": "list:\n  - ${AB}",
    "public/config.json": { b: "${AB}" },
  });
  loadConfigSync({ cwd, env: {}, expand: true, defaults: { c: "${AB}" } });
  expect(warnings.map((warning) => /] (.*) seems/.exec(warning)?.[1]).sort()).toEqual([
    "config.server.yaml:2: list.0",
    "defaults: c",
    "public/config.json:2: b",
  ]);
});

test("templates, translations, commands and filled variables get no warning", () => {
  const texts = [
    "{{count, number}} items",
    "{{ user.name | upper }}",
    "{{#each ITEMS}}{{/each}}",
    "{{- raw}} {{> Header}} {{ User.name }}",
    "Hello ${name}",
    "${name}",
    "echo ${HOME} $(date)",
    "$USD",
    "{{HOST}}",
    String.raw`\{{HOST}}`,
  ];
  const options = { expand: true, env: { HOST: "db" } };
  expect(load({ "config.json": { texts } }, options).warnings).toEqual([]);
});

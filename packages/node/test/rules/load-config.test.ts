import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { explain, listLayers, loadConfig, loadConfigSync } from "../../src/index.ts";
import { createProject } from "../project.ts";

const staff = { name: "staff", when: { plan: "staff" }, values: { title: "Staff" } };
const rules = (values, more = {}) => [{ ...staff, values, ...more }];
const defaults = { title: "Shop", api: { retries: 2 } };

function project(files) {
  const made = createProject(files);
  const load = (options = {}) => {
    const store = loadConfigSync({ cwd: made.cwd, env: {}, ...options });
    onTestFinished(store.dispose);
    return store;
  };
  return { ...made, load, asStaff: (options = {}) => load({ context: { plan: "staff" }, ...options }) };
}

test.for([
  { how: "a context", options: { context: {} }, files: {} },
  { how: "rules: true", options: { rules: true }, files: {} },
  {
    how: "the options file",
    options: {},
    files: { "signalconf.config.ts": "export default { rules: true };" },
  },
])("$how turns rules on", async ({ options, files }) => {
  const { cwd, load, warnings } = project({ "config.json": { ...defaults, $rules: [staff] }, ...files });
  for (const store of [load(options), await loadConfig({ cwd, env: {}, ...options })]) {
    expect(store.current).toEqual(defaults);
    expect(store.withContext({ plan: "staff" }).current).toEqual({ ...defaults, title: "Staff" });
    expect(store.get("title")).toBe("Shop");
    store.setContext({ plan: "staff" });
    expect(explain(store, "title").at(-1)).toMatchObject({ value: "Staff", rule: "staff", won: true });
    expect(listLayers(store).map(({ name }) => name)).toEqual(["config.json"]);
  }
  expect(warnings).toEqual([]);
});

const rule = `{ name: "staff", when: { plan: "staff" }, percent: 100.0, from: "2020-01-04T08:00:00Z", values: { version: "1.10", "api.retries": "5" } }`;
test.for([
  ["config.json5", `{ version: "1.0", api: { retries: 2 }, $rules: [${rule.replace('"1.10"', "1.10")}] }`],
  ["config.js", `export default { version: "1.0", api: { retries: 2 }, $rules: [${rule}] };`],
  [
    "config.yaml",
    `version: "1.0"
api: { retries: 2 }
$rules:
  - name: staff
    when: { plan: staff }
    percent: 100.0
    from: 2020-01-04T08:00:00Z
    off: false
    values:
      version: 1.10
      api.retries: 5
`,
  ],
  [
    "config.toml",
    `version = "1.0"
api.retries = 2
[["$rules"]]
name = "staff"
when = { plan = "staff" }
from = 2020-01-04T09:00:00+01:00
values = { version = 1.10, api.retries = 5 }
`,
  ],
])("%s holds rules, with its times and its text as typed", ([name, text]) => {
  const { load, warnings } = project({ [name]: text });
  const store = load({ context: { id: "user-1", plan: "staff" } });
  expect(store.current).toEqual({ version: "1.10", api: { retries: 5 } });
  expect(warnings).toEqual([]);
});

test("a YAML attribute that may be text is named", () => {
  const { asStaff, warnings } = project({
    "config.yaml":
      "title: Shop\n$rules:\n  - name: old\n    when: { version: 1.10 }\n    values: { title: Old }\n",
  });
  asStaff();
  expect(warnings).toEqual([
    expect.stringContaining("config.yaml:4: $rules.0.when.version is read as a number"),
  ]);
});

test("the highest list wins: an extended file, a block, the document", () => {
  const { asStaff, write } = project({
    "base.json": { ...defaults, $rules: rules({ title: "base" }) },
    "config.json": {
      extends: "./base.json",
      $staging: { $rules: rules({ title: "block" }) },
      $test: { $rules: null },
    },
  });
  const title = (envName) => asStaff({ envName, env: { CONFIG_TITLE: "variable" } }).get("title");
  expect(["production", "staging", "test"].map(title)).toEqual(["base", "block", "variable"]);
  write("public/config.json", { $rules: rules({ title: "document" }) });
  expect(title("staging")).toBe("document");
});

test("watch takes an edit of the rules, and keeps the last good ones over a bad edit", async () => {
  const { asStaff, write } = project({ "config.json": { ...defaults, $rules: [staff] } });
  const store = asStaff({ watch: true });
  write("config.json", { ...defaults, $rules: rules({ title: "Edited" }) });
  await expect.poll(() => store.get("title"), { timeout: 10_000 }).toBe("Edited");
  write("config.json", { ...defaults, $rules: rules({ title: "Bad" }, { percent: 101 }) });
  await expect.poll(() => store.error?.message, { timeout: 10_000 }).toContain('rule "staff" in config.json');
  expect(store.get("title")).toBe("Edited");
});

test.for([
  [
    { $rules: rules({ "api.retries": "many" }) },
    /api\.retries +expected a number.* rule "staff" in config\.json:\d/,
  ],
  [{ $rules: staff }, "expected a list of at most"],
  [{ "$rules.0.percent": 5 }, "cannot be a dotted key: write the whole list"],
] as const)("%j in the defaults is refused", ([more, message]) => {
  expect(project({ "config.json": { ...defaults, ...more } }).asStaff).toThrow(message);
});

test("a dotted key into the rules is refused in a document too", () => {
  const { asStaff } = project({ "config.json": defaults, "public/config.json": { "$rules.0.percent": 5 } });
  expect(asStaff).toThrow(/\$rules +expected the whole list, not a dotted key +from public\/config\.json:2/);
});

test("an attribute that a module leaves undefined is refused", () => {
  const { asStaff } = project({
    "config.js": `export default ({ env }) => ({ title: "", $rules: [{ name: "a", when: { plan: env.PLAN }, values: {} }] });`,
  });
  expect(asStaff).toThrow(/\$rules\.0\.when\.plan +expected a value, got nothing/);
});

test("the schema checks and transforms a rule's values", () => {
  const schema = z.strictObject({ title: z.string().min(4).toUpperCase() });
  const { asStaff, write } = project({ "config.json": { title: "Shop", $rules: [staff] } });
  expect(asStaff({ schema }).get("title")).toBe("STAFF");
  write("config.json", { title: "Shop", $rules: rules({ title: "x" }, { off: true }) });
  expect(() => asStaff({ schema })).toThrow('rule "staff"');
});

test.for(["config.json", "public/config.json"])("a misspelt key in %s is named", (file) => {
  for (const more of [{ $rule: [staff] }, { $rule: staff }, { rules: [staff] }, { $Rules: [] }]) {
    const { asStaff, warnings } = project({ "config.json": defaults, [file]: { ...defaults, ...more } });
    asStaff();
    expect(warnings).toEqual([
      expect.stringContaining(`${file}:6: ${Object.keys(more)[0]} is not read as rules`),
    ]);
  }
});

test("rules below the top are named, and an app's own `rules` are not", () => {
  const own = { rules: [{ name: "length", values: [1, 2] }], $roles: ["staff"] };
  const { asStaff, warnings } = project({ "config.json": { ...own, api: { $rules: [staff] } } });
  asStaff();
  expect(warnings).toEqual([expect.stringContaining("api.$rules is a plain key")]);
});

test("rules that are off are named once, unless that was asked for", async () => {
  const { load, warnings } = project({ "config.json": { ...defaults, $rules: [staff] } });
  expect(load({ rules: false }).current).toEqual(defaults);
  expect(warnings).toEqual([]);
  const store = load();
  await store.refresh();
  expect(store.current).toEqual(defaults);
  expect(warnings).toEqual([
    expect.stringContaining(
      "config.json:6: $rules is ignored, since rules are off: give loadConfigSync() a context",
    ),
  ]);
});

test("the server-only file cannot have rules", () => {
  const { asStaff } = project({ "config.json": defaults, "config.server.json": { $rules: [staff] } });
  expect(asStaff).toThrow("$rules cannot stand in server-only config");
});

test("a context must be an object", () => {
  const { load } = project({ "config.json": defaults });
  expect(() => load({ context: "user-1" })).toThrow(/context +expected an object of attributes/);
});

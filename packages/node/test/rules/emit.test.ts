import { expect, test } from "vitest";
import { toDigests } from "../../src/deploy/private-digests.ts";
import { privateKeysOf, privateTest, splitPrivate } from "../../src/deploy/private-keys.ts";
import { built } from "../emit/built.ts";

const defaults = { title: "Shop", retries: 2 };
const rule = (values, more = {}) => ({ name: "staff", when: { plan: "staff" }, values, ...more });
const privateKeys = privateKeysOf(defaults, { db: { password: "" } }, ["**.token"]);
const build = {
  rules: true,
  sources: [{ name: "config.json", values: { ...defaults, $rules: [rule({ title: "Built" })] } }],
  documentAt: 1,
  private: toDigests(privateKeys),
  jsonSchema: {
    type: "object",
    properties: { title: { type: "string" }, retries: { type: "number", maximum: 9 } },
  },
};

test("emit writes and inlines the document's rules, and not those of the bundle", async () => {
  const $rules = [rule({ retries: "5" }, { when: { token: "x" } })];
  const site = built({ "config.json": { $rules } }, build);
  await site.run({ CONFIG_TITLE: "EU" });
  expect(site.document()).toEqual({ title: "EU", $rules });
  expect(site.bytes("index.html").toString()).toContain('"name":"staff"');
  site.write("config.json", {});
  await site.run();
  expect(site.document()).toEqual({});
});

test.for([
  [rule({ retries: "many" }), "expected number"],
  [rule({ retries: 10 }), "9"],
  [rule({}, { when: { age: { $above: 1 } } }), "$above"],
  [rule({}, { until: "2027-02-30T00:00:00Z" }), "expected a time"],
  [rule({ "db.password": "planted" }), "rules are public"],
  [rule({ api: { token: "planted" } }), "rules are public"],
] as const)("emit refuses %j, and changes no file", async ([given, message]) => {
  const site = built({ "config.json": { $rules: [given] } }, build);
  const before = site.all();
  const error = await site.run().catch((thrown) => thrown);
  expect(error.issues).toMatchObject([
    {
      message: expect.stringContaining(message),
      source: expect.stringMatching(/^rule "staff" in config\.json:\d/),
    },
  ]);
  expect(error.message).not.toContain("planted");
  expect(site.all()).toEqual(before);
});

test("emit names a rule's unknown key and a misspelt list, and refuses a dotted key", async () => {
  const site = built({ "config.json": { $rules: [rule({ titel: "x" })], $rule: [] } }, build);
  await site.run();
  expect(site.warnings.join("\n")).toMatch(/titel .*did you mean title.* from rule "staff" in config\.json/);
  expect(site.warnings.join("\n")).toContain("$rule is not read as rules");
  site.write("config.json", { "$rules.0.percent": 5 });
  await expect(site.run()).rejects.toThrow("expected the whole list");
});

test("a build of the first release gets no rules, and is told so on every run", async () => {
  const site = built({ "config.json": { title: "EU", $rules: [rule({ title: "Staff" })] } });
  for (const run of [1, 2]) {
    await site.run();
    expect(site.document()).toEqual({ title: "EU" });
    expect(site.bytes("index.html").toString()).not.toContain("$rules");
    expect(site.warnings.filter((line) => line.includes("give the plugin rules: true"))).toHaveLength(run);
  }
});

test("a public document loses a rule's private values, and none of its other fields", () => {
  const when = { token: "x", db: { password: "y" } };
  const $rules = [rule({ title: "Staff", db: { password: "planted" } }, { when })];
  const { kept } = splitPrivate({ $rules }, privateTest(privateKeys));
  expect(kept).toEqual({ $rules: [rule({ title: "Staff" }, { when })] });
});

test("emit names the build's rules that the document drops, and doubtful conditions", async () => {
  const site = built({ "config.json": { $rules: [rule({})] } }, build);
  await site.run();
  expect(site.warnings).toEqual([]);
  site.write("config.json", { $rules: [rule({}, { name: "eu", when: { country: ["DE"] } })] });
  await site.run();
  expect(site.warnings).toEqual([
    expect.stringContaining("these rules have no effect: staff."),
    expect.stringContaining("The rule eu asks whether country is that very list"),
  ]);
});

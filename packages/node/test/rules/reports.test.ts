import { Validator } from "@cfworker/json-schema";
import { expect, test } from "vitest";
import { checkProject } from "../../src/reports/check-project.ts";
import { editorSchema } from "../../src/reports/editor-schema.ts";
import { explainProject } from "../../src/reports/explain-project.ts";
import { createProject } from "../project.ts";

const defaults = { title: "Shop", api: { retries: 2 } };
const rule = (values, more = {}) => ({ name: "staff", when: { plan: "staff" }, values, ...more });

function project(files, options: object = { rules: true }) {
  const { cwd, warnings } = createProject({ "config.json": defaults, ...files });
  const warn = (message: string) => void warnings.push(message);
  const view = { root: cwd, mode: "production", prefixes: ["VITE_"], options, warn };
  const check = async () =>
    (await checkProject(view)).map(({ path, message, source }) => `${path} | ${message} | ${source}`);
  return { view, check, warnings };
}

test.for(["config.json", "public/config.json"])("check names each bad rule of %s", async (file) => {
  const $rules = [
    rule({ "api.retries": "many" }, { name: "value" }),
    rule({}, { name: "operator", when: { age: { $above: 1 } } }),
    rule({}, { name: "time", from: "Monday" }),
    rule({ api: { retrys: 1 } }, { name: "typo" }),
    rule({ "db.password": "planted-1" }, { name: "server" }),
    rule({ api: '{"token":"planted-2"}' }, { name: "sensitive" }),
    rule({ title: "Fine" }, { name: "fine", when: { token: "x" } }),
  ];
  const { check } = project(
    { [file]: { ...defaults, $rules }, "config.server.json": { db: { password: "" } } },
    { rules: true, sensitive: ["**.token"] },
  );
  const issues = await check();
  const of = (name) => issues.filter((issue) => issue.includes(`| rule "${name}" in ${file}:`)).join("\n");
  expect(of("value")).toContain("api.retries | expected a number");
  expect(of("operator")).toContain("$above");
  expect(of("time")).toContain("$rules.2.from | expected a time");
  expect(of("typo")).toContain("api.retrys | is not a known key (did you mean api.retries?)");
  expect(of("server")).toContain("db.password | is server-only or sensitive, and rules are public");
  expect(of("sensitive")).toContain("api.token | is server-only or sensitive");
  expect(of("fine")).toBe("");
  expect(issues.filter((issue) => !issue.includes("| rule "))).toEqual([]);
  expect(issues.join()).not.toContain("planted");
});

test("check judges rules that the document replaces, and over config that has a fault", async () => {
  const { check } = project({
    "config.json": { ...defaults, $rules: [rule({}, { percent: 200 })] },
    "public/config.json": { "api.retries": "many", $rules: [rule({ title: "Fine" })] },
  });
  expect(await check()).toEqual([
    expect.stringMatching(/^api\.retries .*\| public\/config\.json:2$/),
    expect.stringMatching(/^\$rules\.0\.percent .*\| rule "staff" in config\.json:7$/),
  ]);
});

test("check refuses a private variable in a rule", async () => {
  const files = { "config.json": { ...defaults, $rules: [rule({ title: "{{TOKEN}}" })] }, ".env": "TOKEN=x" };
  expect(await project(files, { rules: true, expand: true }).check()).toEqual([
    expect.stringContaining("{{TOKEN}} would send TOKEN to browsers"),
  ]);
});

test("check names a misspelt key, and rules that are off", async () => {
  const $rules = [rule({ title: "Staff" })];
  expect(await project({ "public/config.json": { rules: $rules } }).check()).toEqual([
    expect.stringContaining("rules | is not read as rules"),
  ]);
  const files = { "public/config.json": { $rules } };
  expect(await project(files).check()).toEqual([]);
  expect(await project(files, { rules: false }).check()).toEqual([]);
  expect(await project(files, {}).check()).toEqual([
    expect.stringContaining("$rules | is ignored, since rules are off: set rules: true"),
  ]);
});

test("explain names the rule that won, or those that may", async () => {
  const $rules = [
    rule({ title: "Half" }, { name: "half", when: {}, percent: 50 }),
    rule({ title: "Staff" }),
    rule({ title: "Paused" }, { name: "paused", off: true }),
    rule({ title: "Ended" }, { name: "ended", until: "2020-01-01T00:00:00Z" }),
  ];
  const { view, warnings } = project({ "config.json": { ...defaults, $rules } });
  expect(await explainProject(view)).toEqual({
    issues: [],
    keys: [
      { path: "title", value: "Shop", source: "config.json:2", overrode: [], rules: ["half", "staff"] },
      { path: "api.retries", value: 2, source: "config.json:4", overrode: [] },
    ],
  });
  expect(warnings).toEqual([]);
  expect((await explainProject(view, "title", { plan: "staff" })).keys).toEqual([
    {
      path: "title",
      value: "Staff",
      source: 'rule "staff" in config.json:15',
      rule: "staff",
      overrode: [{ source: "config.json:2", value: "Shop" }],
    },
  ]);
  expect(warnings).toEqual([expect.stringContaining("The context has no id")]);
  await expect(explainProject({ ...view, options: {} }, "title", {})).rejects.toThrow("rules are off");
});

test("the editor's schema describes rules", async () => {
  const validator = new Validator(await editorSchema(project({}).view), "2020-12");
  const passes = (given) => validator.validate({ $rules: [given] }).valid;
  const when = {
    "user.plan": "staff",
    $or: [{ age: { $gte: 18, $not: { $in: [20] } } }, { $not: { app: { $vlt: "1.2.0" } } }],
  };
  const full = { when, percent: 0.07, by: "team", from: "2027-01-04T08:00Z", off: false };
  expect(passes(rule({ "api.retries": 1, api: { retries: 1 } }, full))).toBe(true);
  const wrong = [
    { name: "staff" },
    rule({ api: { retries: [] } }),
    rule({ $rules: [] }),
    rule({}, { percnt: 1 }),
    rule({}, { percent: 101 }),
    rule({}, { until: "2027-01-04" }),
    rule({}, { when: { age: { $above: 1 } } }),
    rule({}, { when: { $or: [{ age: { $in: 1 } }] } }),
  ];
  expect(wrong.filter(passes)).toEqual([]);
});

test.for([true, "https://config.example", false])(
  "explain says whether it leaves out the rules of live: %s",
  async (live) => {
    const { view, warnings } = project({}, { rules: true, live });
    await explainProject(view, "title", { id: "user-1" });
    expect(warnings).toEqual(
      live ? [expect.stringContaining("leaves out the service's overrides and rules")] : [],
    );
  },
);

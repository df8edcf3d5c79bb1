import { Session } from "node:inspector/promises";
import { afterAll, describe, expect, test } from "vitest";
import { createProject } from "../project.ts";

// V8 counts exactly only in code that it compiles after this.
const session = new Session();
session.connect();
afterAll(() => session.disconnect());
await session.post("Profiler.enable");
await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });

const { loadConfig } = await import("../../src/load/load-config.ts");
const { checkProject } = await import("../../src/reports/check-project.ts");
const { envExample } = await import("../../src/reports/env-example.ts");
const { explainProject } = await import("../../src/reports/explain-project.ts");

/** How many functions and blocks of ours, and of the YAML parser, `work` runs. Unlike its time, no busy machine changes that. */
async function stepsOf(work) {
  await session.post("Profiler.takePreciseCoverage");
  await work();
  const { result } = await session.post("Profiler.takePreciseCoverage");
  return result
    .filter(({ url }) => /\/packages\/\w+\/src\/|\/yaml\/dist\//.test(url))
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
    .reduce((sum, { count }) => sum + count, 0);
}

const lines = (keys, line) => keys.map(line).join("\n");
const each = (keys, value, prefix = "") => Object.fromEntries(keys.map((key) => [prefix + key, value(key)]));
const misspelt = (keys) => keys.map((key) => `${key}x`);

/** A Standard Schema that refuses each of `keys`. */
const refusing = (keys) => `const keys = ${JSON.stringify(keys)};
export default { "~standard": { version: 1, vendor: "test", validate: () => ({
  issues: keys.map((key) => ({ path: [key], message: "is too small" })),
}) } };`;

const PROJECTS = {
  "JSON and a document": (keys) => ({
    "config.json": each(keys, () => 1),
    "public/config.json": each(keys, () => 2),
  }),
  "one group and dotted keys": (keys) => ({
    "config.json": { flags: each(keys, () => 1) },
    "public/config.json": each(keys, () => 2, "flags."),
  }),
  "YAML, TOML and an rc file": (keys) => ({
    "config.yaml": lines(keys, (key) => `${key}: 1`),
    "config.server.toml": lines(keys, (key) => `server${key} = 1`),
    ".configrc": lines(keys, (key) => `${key}=2`),
  }),
  "variables, set and empty": (keys) => ({
    "config.json5": each(keys, () => 1),
    ".env": lines(keys, (key, index) => `CONFIG_${key.toUpperCase()}=${index % 2 ? 2 : ""}`),
  }),
  "variables for keys with dots": (keys) => ({
    "config.json": { hosts: each(keys, () => 1, "www.") },
    ".env": lines(keys, (key) => `CONFIG_HOSTS_WWW_${key.toUpperCase()}=2`),
  }),
  "invalid and unknown keys": (keys) => ({
    "config.json": each(keys, () => 1),
    "config.server.json": { password: "hunter2" },
    "public/config.json": each([...keys, ...misspelt(keys)], () => "many"),
    ".env": lines(misspelt(keys), (key) => `CONFIG_${key.toUpperCase()}=2`),
  }),
  "a schema's issues beside secrets": (keys) => ({
    "config.json": each(keys.slice(keys.length / 2), () => 1),
    "config.server.json": each(keys, (key) => `secret of ${key}`, "server"),
    "config.schema.mjs": refusing(keys),
  }),
};

const viewOf = (root) => ({ root, prefixes: [], warn: () => {} });
const keysOf = (count) => Array.from({ length: count }, (_, index) => `key${1000 + index}`);

async function runAll(cwd) {
  await checkProject(viewOf(cwd));
  await explainProject(viewOf(cwd));
  await envExample(viewOf(cwd));
  await loadConfig({ cwd, env: {}, onRuntimeError: "ignore" });
}

describe("five times the keys take about five times the steps", () => {
  test.for(Object.keys(PROJECTS))("%s", { timeout: 60_000 }, async (name) => {
    const [few, many] = [100, 500].map((count) => createProject(PROJECTS[name](keysOf(count))).cwd);
    const ratio = (await stepsOf(() => runAll(many))) / (await stepsOf(() => runAll(few)));
    expect(ratio).toBeGreaterThan(3);
    expect(ratio).toBeLessThan(6);
  });
});

test("every unknown key and variable is reported with its line, and the first twenty of a source with a suggestion", async () => {
  const keys = keysOf(30);
  const { cwd } = createProject({
    "config.json": each(keys, () => 1),
    "public/config.json": each(misspelt(keys), () => 2),
    ".env": lines(keys, (key) => `CONFIG_${key.toUpperCase()}Y=2`),
  });
  const issues = await checkProject(viewOf(cwd));
  expect(issues.map(({ source }) => source)).toEqual([
    ...keys.map((_, index) => `public/config.json:${index + 2}`),
    ...keys.map((key, index) => `CONFIG_${key.toUpperCase()}Y (.env:${index + 1})`),
  ]);
  const suggested = keys.map((key, index) => (index < 20 ? key : undefined));
  expect(issues.map(({ message }) => /you mean.*(key\d+)/.exec(message)?.[1])).toEqual([
    ...suggested,
    ...suggested,
  ]);
});

test.for([
  ["a: 1\nb: 2\na: 3", "3:1"],
  ["a:\n  b: 1\n  'b': 2\na: 3", "3:3"],
  ["list:\n  - { a: 1, a: 2 }", "2:13"],
])("a key that YAML has twice is refused: %j", async ([text, position]) => {
  const { cwd } = createProject({ "config.yaml": text });
  await expect(loadConfig({ cwd, env: {} })).rejects.toMatchObject({
    issues: [{ message: expect.stringContaining("is given twice"), source: `config.yaml:${position}` }],
  });
});

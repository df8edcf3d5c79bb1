import { inspect } from "node:util";
import { expect, test } from "vitest";
import { z } from "zod";
import { loadConfig, loadConfigSync } from "../../src/index.ts";
import { createProject } from "../project.ts";

const zod = JSON.stringify(new URL(import.meta.resolve("zod")).pathname);
const files = {
  "base.json": { size: 1 },
  "config.json": { extends: "./base.json", size: "auto", title: "Shop" },
  "config.server.json": { db: { port: 5432 } },
  "config.schema.ts": `import { z } from ${zod};
export default z.strictObject({ title: z.string(), size: z.literal("auto").or(z.number()), pageSize: z.number().default(20) });
export const server = z.strictObject({ db: z.strictObject({ url: z.url(), port: z.number() }) });`,
};

test("config.schema.ts checks public and server-only config, in every layer", async () => {
  const { cwd } = createProject(files);
  const store = await loadConfig({ cwd, env: { CONFIG_DB_URL: "pg://u:hunter2@h" }, sensitive: ["db.url"] });
  expect(store.current).toEqual({
    title: "Shop",
    size: "auto",
    pageSize: 20,
    db: { port: 5432, url: "pg://u:hunter2@h" },
  });
  expect(inspect(store.current) + JSON.stringify(store.proxy)).not.toContain("hunter2");
  await expect(loadConfig({ cwd, env: {} })).rejects.toThrow(/db\.url +is required +set CONFIG_DB_URL/);
});

test.for([
  ["a variable", {}, { CONFIG_DB_PORT: "hunter2" }],
  ["a mounted file", { secret: "hunter2\n" }, { CONFIG_DB_PORT_FILE: "secret" }],
  [
    "a block of the file",
    { "config.server.json": { db: { port: 1 }, $live: { db: { port: "hunter2" } } } },
    { NODE_ENV: "live" },
  ],
] as const)("a server-only value from %s is in no error or warning", async ([, more, env]) => {
  const { cwd, warnings } = createProject({ ...files, ...more });
  for (const schema of [undefined, false] as const) {
    const error = await loadConfig({ cwd, env, schema }).catch((error) => error);
    expect(error.message).toMatch(/db\.port .*number/);
    expect(inspect([error, warnings], { depth: null })).not.toContain("hunter2");
  }
});

test("an inline schema may be asynchronous, except in loadConfigSync", async () => {
  const { cwd } = createProject({ "config.json": { n: 1 } });
  const schema = z.object({ n: z.number().transform(async (n) => n + 1) });
  expect((await loadConfig({ cwd, schema })).current).toEqual({ n: 2 });
  expect(() => loadConfigSync({ cwd, schema })).toThrow(/use await loadConfig\(\) +from the schema/);
});

test.for([
  ["export const other = 1", /expected a schema as the default export/],
  ["export default { title: 1 }", /expected a Standard Schema.*default export of config\.schema\.ts/],
] as const)("a schema file that holds `%s` is an error", ([text, message]) => {
  const { cwd } = createProject({ "config.schema.ts": text });
  expect(() => loadConfigSync({ cwd })).toThrow(message);
});

test("a lenient start tells of the required key that went with the source at fault", async () => {
  const { cwd, warnings } = createProject(files);
  await loadConfig({ cwd, env: { CONFIG_PAGE_SIZE: "x", CONFIG_DB_URL: "pg://h" }, onRuntimeError: "warn" });
  expect(warnings).toEqual([
    expect.stringContaining("pageSize"),
    expect.stringMatching(/db\.url +is required/),
  ]);
});

import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { machineNode } from "../support/programs.ts";

function project(files) {
  const app = createApp({ "vite.config.js": "export default {};", ...files });
  const bin = app.path(
    "node_modules/signalconf",
    JSON.parse(app.read("node_modules/signalconf/package.json")).bin.signalconf,
  );
  // Without `--`, Node looks for the file of any --env-file itself, and exits with 9 before the bin runs.
  const cli = (line, env?) => app.attempt([machineNode(), "--", bin, ...line.split(" ")], env);
  const json = async (line, env?) => JSON.parse((await cli(`${line} --json`, env)).stdout);
  return { ...app, cli, json };
}

const SCHEMA = `import { z } from "zod";
export default z.strictObject({ api: z.object({ url: z.url().describe("The API") }), retries: z.number().default(3), region: z.string() });
export const server = z.object({ db: z.object({ password: z.string().min(8) }) });`;
const FILES = {
  "config.schema.ts": SCHEMA,
  "config.json": { api: { url: "https://a.test" } },
  "config.server.json": { db: { password: "file-secret" } },
};

test("check reports each fault once, from every source", async () => {
  await using app = project({
    ...FILES,
    "config.json": { api: { url: "https://a.test" }, stray: 1 },
    "public/config.json": { api: { ulr: "x" } },
    "a.env": "VITE_RETRIES=many\nCONFIG_REGOIN=eu\n",
  });
  const { issues } = await app.json("check --env-file a.env", { CONFIG_DB_PASSWORD: "hunter2" });
  expect(issues.map(({ path }) => path).sort()).toEqual([
    "CONFIG_REGOIN",
    "api.ulr",
    "db.password",
    "region",
    "retries",
    "stray",
  ]);
  expect(JSON.stringify(issues)).not.toContain("hunter2");
  expect((await app.cli("check")).code).toBe(1);
  expect((await app.cli("check --env-file none.env")).code).toBe(2);
  app.write({ ...FILES, "public/config.json": {}, ".env.staging": "VITE_REGION=eu" });
  expect(await app.cli("check --mode staging")).toMatchObject({ code: 0 });
});

test("explain names the winner and hides secrets, even in invalid config", async () => {
  await using app = project({
    ...FILES,
    ".env": "VITE_API_URL=https://b.test\nCONFIG_DB_PASSWORD=env-secret",
  });
  const { keys, issues } = await app.json("explain");
  expect(keys).toContainEqual({
    path: "api.url",
    value: "https://b.test",
    source: "VITE_API_URL (.env:1)",
    overrode: [{ source: expect.stringContaining("config.json:3"), value: "https://a.test" }],
  });
  expect(issues).toMatchObject([{ path: "region" }]);
  const { output } = await app.cli("explain db");
  expect(output).toContain("overrode [redacted]");
  expect(output + JSON.stringify(keys)).not.toContain("-secret");
  expect(await app.cli("explain api.ulr")).toMatchObject({
    code: 2,
    output: expect.stringContaining("api.url?"),
  });
});

test("example reads back exactly, holds no secret and spares a hand-written file", async () => {
  const values = { text: "a'b\"c`d #$HOME \\$x\nz", apiUrl: "1", api: { url: "2" }, list: ["a,b"], on: true };
  await using app = project({
    "config.js": `export default { ...${JSON.stringify(values)}, own: process.env.OWN };`,
    "config.server.json": { token: "file-secret" },
    ".env.example": "MINE=1\n",
  });
  expect((await app.cli("example")).code).toBe(2);
  expect((await app.cli("example --check")).code).toBe(1);
  expect(app.read(".env.example")).toBe("MINE=1\n");
  await app.cli("example --force", { OWN: "real-secret", CONFIG_TEXT: "real-secret" });
  expect(app.read(".env.example")).not.toContain("-secret");
  expect((await app.cli("example --check")).code).toBe(0);
  const { keys } = await app.json("explain --env-file .env.example");
  const set = keys
    .filter(({ source }) => source?.includes(".env.example"))
    .map(({ path, value }) => [path, value]);
  expect(Object.fromEntries(set)).toEqual({
    text: values.text,
    apiUrl: "1",
    "api.url": "2",
    list: ["a,b"],
    on: true,
  });
});

test("check and example take a createEnv result", async () => {
  await using app = project({
    "env.ts": `import { createEnv } from "signalconf/env"; import { z } from "zod";
export const env = createEnv({ server: { DB: z.url().describe("The database") }, clientPrefix: "VITE_", client: { VITE_N: z.number().default(2) } });`,
    ".env": "VITE_N=x\nDBB=1",
  });
  const { issues } = await app.json("check --schema env.ts");
  expect(issues.map(({ path }) => path).sort()).toEqual(["DB", "DBB", "VITE_N"]);
  await app.cli("example --schema env.ts");
  expect(app.read(".env.example")).toContain("# The database\n# Required.\nDB=\n\nVITE_N=2\n");
});

test("types writes declarations and a partial JSON Schema, and heeds an inline dts", async () => {
  await using app = project({
    ...FILES,
    "vite.config.js": `export default { plugins: [signalconf({ dts: "src/c.d.ts" })] };`,
  });
  expect((await app.cli("types")).code).toBe(2);
  expect(await app.cli("types --out src/c.d.ts --json-schema editor.json")).toMatchObject({ code: 0 });
  expect(app.read("src/c.d.ts")).toContain('typeof import("./../config.schema.js").default');
  expect(app.exists("signalconf.d.ts")).toBe(false);
  expect(Object.keys(JSON.parse(app.read("editor.json")).properties)).toEqual([
    "api",
    "retries",
    "region",
    "$schema",
    "extends",
  ]);
  expect(app.read("editor.json")).not.toContain("required");
});

test("types writes where Nuxt does, so that no module is declared twice", async () => {
  await using app = project({ "nuxt.config.ts": "export default {};", "config.json": { title: "Shop" } });
  expect((await app.json("types")).written).toEqual([".nuxt/types/signalconf.d.ts"]);
  expect(app.read(".nuxt/types/signalconf.d.ts")).toContain("title: string");
});

test("example takes the bundler's prefix for an env option that names none", async () => {
  await using app = project({
    "signalconf.config.ts": `import { field } from "signalconf/env";
export default { env: { client: { VITE_PORT: field.port({ default: 81 }) } } };`,
  });
  expect(await app.cli("example")).toMatchObject({ code: 0 });
  expect(app.read(".env.example")).toContain("\nVITE_PORT=81\n");
});

import { readdirSync } from "node:fs";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { type App, createApp, type Files } from "../support/app.ts";

let app: App;
const cli = (...args: string[]) => app.attempt(["node", "node_modules/signalconf/dist/bin.js", ...args]);
const entries = () => readdirSync(app.dir).filter((name) => name !== "node_modules");
const write = (files: Files) => app.write({ "package.json": { type: "module" }, ...files });
beforeAll(() => void (app = createApp({})));
afterEach(() => entries().forEach(app.delete));
afterAll(() => app.remove());

const members = {
  "apps/web/package.json": { devDependencies: { vite: "*" } },
  "apps/web/config.json": { title: "Shop" },
  "apps/site/package.json": { dependencies: { next: "*" } },
  "apps/broken/package.json": "{",
  "packages/ui/package.json": {},
};
const workspaces = ["apps/*", "packages/**"];

test.for<[string, Files]>([
  ["npm's workspaces", { "package.json": { workspaces } }],
  ["Yarn's object", { "package.json": { workspaces: { packages: ["./apps/*/"] } } }],
  [
    "pnpm-workspace.yaml",
    {
      "pnpm-workspace.yaml": `packages: ["apps/*", "!apps/old"]`,
      "apps/old/package.json": { devDependencies: { vite: "*" } },
      "apps/old/config.json": {},
    },
  ],
  [
    "a bundler and variables that the members share",
    { "package.json": { workspaces, devDependencies: { vite: "*" } }, ".env": "VITE_TITLE=Shared" },
  ],
])("at a root with %s, the commands name the members and write nothing", async ([, files]) => {
  write({ ...members, ...files });
  const before = entries();
  for (const command of ["check", "explain"])
    expect(await cli(command)).toMatchObject({
      code: 2,
      output: expect.stringMatching(/There is no config in this folder\..* has one: apps\/web\.$/m),
    });
  expect(await cli("init", "--ci")).toMatchObject({
    code: 2,
    output: expect.stringContaining("Run init in the app's folder: apps/site (Next), apps/web (Vite)."),
  });
  expect(entries()).toEqual(before);
});

test("outside a workspace, check says that there is no config", async () => {
  write({});
  const { code, stdout } = await cli("check", "--json");
  expect(code).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    message: expect.stringContaining("signalconf init"),
  });
});

const schema = `export default { "~standard": { version: 1, vendor: "own", validate: (value) => ({ value }) } };`;
const definition = `{ server: { PORT_OF_SHOP: field.number() } }`;
const importField = `import { field } from "signalconf/env";`;
const port = { ".env": "PORT_OF_SHOP=1" };

test.for<[string, Files, ...string[]]>([
  ["an empty config file", { "config.json": {} }],
  ["a server-only file", { "config.server.json": { password: "p" } }],
  ["an empty document", { "public/config.json": {} }],
  ["a schema", { "config.schema.js": schema }],
  ["--schema", { ...port, "env.js": `${importField} export default ${definition};` }, "--schema", "env.js"],
  [
    "the env option",
    { ...port, "signalconf.config.js": `${importField} export default { env: ${definition} };` },
  ],
  [
    "variables, outside a workspace",
    { "package.json": { devDependencies: { vite: "*" } }, ".env": "VITE_TITLE=Shop" },
  ],
])("check has something to check with only %s", async ([, files, ...flags]) => {
  write({ ...members, "package.json": { type: "module", workspaces }, ...files });
  expect(await cli("check", ...flags)).toMatchObject({
    code: 0,
    output: expect.stringContaining("is valid"),
  });
});

test.for<[string, Files]>([
  ["a root that is an app", { "package.json": { workspaces }, "vite.config.js": "export default {};" }],
  ["a single package with pnpm's settings", { "pnpm-workspace.yaml": "onlyBuiltDependencies: [esbuild]" }],
  ["a single package with an empty pnpm-workspace.yaml", { "pnpm-workspace.yaml": "# None yet.\n" }],
])("init sets up %s", async ([, files]) => {
  write({ ...members, ...files });
  expect((await cli("init")).code).toBe(0);
  expect(app.exists("config.json")).toBe(true);
});

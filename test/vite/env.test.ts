import { expect, test } from "vitest";
import { type App, createApp } from "../support/app.ts";
import type { Env } from "../support/process.ts";
import { machineNode } from "../support/programs.ts";
import { failedBuild, storeApp, viteConfig } from "./project.ts";

/** Builds for browsers, as one module that Node can run too. */
const printing = (vite: object = {}) => ({
  "vite.config.js": viteConfig(
    { fetch: false },
    { build: { sourcemap: true, lib: { entry: "main.js", formats: ["es"], fileName: "main" } }, ...vite },
  ),
  "main.js": `import config from "~config";
import raw from "~config/raw";
console.log(JSON.stringify({ config, raw, vite: import.meta.env }));`,
});

async function build(app: App, args: string[] = [], env?: Env) {
  const { output } = await app.run(["vite", "build", ...args], env);
  return { output, ...JSON.parse((await app.run([machineNode(), "dist/main.js"])).stdout) };
}

const setting = (value: string, names: string) =>
  [...names].map((name) => `VITE_${name}=${value}`).join("\n");

test("files follow Vite's modes and order, under the real environment", async () => {
  await using app = createApp({
    ...printing(),
    ".env": setting("base", "abcde"),
    ".env.local": setting("local", "bcde"),
    ".env.staging": setting("mode", "cde"),
    ".env.staging.local": setting("modeLocal", "de"),
    ".env.production": setting("production", "f"),
  });
  const staging = await build(app, ["--mode", "staging"], { VITE_e: "real" });
  expect(staging.config).toEqual({ a: "base", b: "local", c: "mode", d: "modeLocal", e: "real" });
  expect((await build(app)).config).toMatchObject({ c: "local", f: "production" });
});

test("Vite's envDir and envPrefix count", async () => {
  await using app = createApp({
    ...printing({ envDir: "env", envPrefix: ["APP_", "PUBLIC_"] }),
    ".env": "APP_root=1",
    "env/.env": "APP_a=1\nPUBLIC_b=2\nVITE_c=3",
  });
  expect((await build(app)).config).toEqual({ a: 1, b: 2 });
  app.write(printing({ envDir: false, envPrefix: "APP_" }));
  expect((await build(app)).config).toEqual({});
});

test("quoting and expansion give what Vite gives", async () => {
  const values = [
    ...["$HOST/a", "${HOST}:1", "${UNSET:-other}", "${EMPTY:-other}", "x${EMPTY-other}", "${HOST:+set}"],
    ...["\\$HOST", "'$HOST'", '"a\\nb"', "a # comment", '"a # b"', "`a'b`", "$REAL", "${UNSET:-${HOST}}"],
    ...['"two\nlines"', "a=b", "  spaced  "],
  ];
  await using app = createApp({
    ...printing(),
    ".env": `HOST=shop.test\nEMPTY=\nexport VITE_exported=x\n${values.map((value, index) => `VITE_v${index}=${value}`).join("\n")}`,
  });
  const { config, vite } = await build(app, [], { REAL: "real" });
  expect(Object.keys(config)).toHaveLength(values.length + 1);
  for (const key of Object.keys(config)) expect.soft(config[key], key).toBe(vite[`VITE_${key}`]);
});

test("names and text find their keys and types", async () => {
  await using app = createApp({
    ...printing(),
    "config.json": { rev: "a", on: true, token: "", api: { baseUrl: "", retries: 1 }, sizes: [1, 2] },
    ".env": "\ufeffVITE_rev=71e3\nVITE_ON=False\nVITE_sizes.2=3\nVITE_dark-mode=true\nVITE_id=007",
    ".env.local": Buffer.from("\ufeffVITE_API_BASE_URL=/v2\r\nCONFIG_TOKEN=red$fox-9\r\n", "utf16le"),
  });
  const env = { CONFIG_API__RETRIES: "4", VITE_API_RETRIES: "9", CONFIG_API_RETRYS: "5" };
  const { config, output } = await build(app, [], env);
  expect(config).toMatchObject({ rev: "71e3", on: false, "dark-mode": true, id: "007", sizes: [1, 2, 3] });
  expect(config.api).toEqual({ baseUrl: "/v2", retries: 4 });
  expect(output).toMatch(/CONFIG_API_RETRYS fits no config key.*api\.retries/);
  expect(output).toMatch(/\.env\.local:2.*\\\$/);
});

test("the rest of the environment is in no output file", async () => {
  await using app = createApp({
    ...printing(),
    "config.json": { home: "/start", title: "" },
    ".env": "DB_PASSWORD=secret-in-file\nCONFIG_UNKNOWN=secret-of-no-key\nVITE_title=public-title",
  });
  const { config } = await build(app, [], { API_TOKEN: "secret-in-process" });
  expect(config).toEqual({ home: "/start", title: "public-title" });
  const everything = Object.values(app.readAll("dist")).join() + app.read("signalconf.d.ts");
  expect(everything).toContain("public-title");
  expect(everything).not.toMatch(/secret-|DB_PASSWORD|API_TOKEN/);
});

test.each([
  [{ ".env": "\nVITE_port=many" }, /port +expected a number, got "many" +from VITE_port \(\.env:2\)/],
  [{ "config.json": '{\n  "port": 1,\n  oops\n}' }, /config\.json:3/],
])("%o fails the build with its file and line", async (files, message) => {
  expect(await failedBuild({ ...storeApp(), "config.json": { port: 1 }, ...files })).toMatch(message);
});

test("a watching build follows edits", async () => {
  await using app = createApp({ ...printing(), "config.json": { title: "first-title" }, ".env": "" });
  await app.start(["vite", "build", "--watch"]).waitFor(/built in/);
  app.write({ "config.json": { title: "second-title" } });
  await expect.poll(() => app.read("dist/main.js")).toContain("second-title");
  app.write({ ".env": "CONFIG_TITLE=third-title" });
  await expect.poll(() => app.read("dist/main.js")).toContain("third-title");
});

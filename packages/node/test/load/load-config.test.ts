import { createStore } from "@signalconf/core";
import { expect, test } from "vitest";
import { explain, listLayers, loadConfig, loadConfigSync } from "../../src/index.ts";
import { readSettings } from "../../src/load/load-options.ts";
import { assembleSources } from "../../src/load/load-sources.ts";
import { createProject } from "../project.ts";

test("layers rank in the documented order, and each is named", async () => {
  const { cwd, warnings } = createProject({
    "base.json": { n: 1 },
    "package.json": { config: { n: 2 } },
    ".configrc": "n=3",
    "config.json": { extends: "./base.json", n: 4 },
    "config.server.json": { n: 5 },
    "public/config.json": { n: 6 },
    ".env": "# note\nCONFIG_N=8",
    ".env.local": "CONFIG_N=9",
    ".env.staging": "CONFIG_N=10",
    ".env.staging.local": "CONFIG_N=11",
  });
  const env = { CONFIG_N: "12", NODE_ENV: "staging" };
  const store = await loadConfig({ cwd, env, packageJson: true, sources: [{ n: 7 }], overrides: { n: 13 } });
  expect(explain(store, "n").map(({ source, value }) => `${String(value)} ${source}`)).toEqual([
    "1 base.json:2",
    "2 package.json:3",
    "3 .configrc:1",
    "4 config.json:3",
    "5 config.server.json:2",
    "6 public/config.json:2",
    "7 sources[0]",
    "8 CONFIG_N (.env:2)",
    "9 CONFIG_N (.env.local:1)",
    "10 CONFIG_N (.env.staging:1)",
    "11 CONFIG_N (.env.staging.local:1)",
    "12 CONFIG_N",
    "13 overrides",
  ]);
  expect(listLayers(store).map(({ values }) => Number(values.n))).toEqual(
    Array.from({ length: 13 }, (_, n) => n + 1),
  );
  expect(warnings).toEqual([]);
});

test("the real environment beats .env however each spells the key, and is never written to", () => {
  const { cwd } = createProject({
    "config.json": { api: { retries: 1 }, port: 1, size: 1 },
    ".env": "CONFIG_API_RETRIES=2\nCONFIG_PORT=change-me\nCONFIG_SIZE=2",
  });
  const env = Object.freeze({ CONFIG_API: '{"retries":3}', CONFIG_PORT: "80", CONFIG_SIZE: "" });
  expect(loadConfigSync({ cwd, env }).current).toEqual({ api: { retries: 3 }, port: 80, size: 1 });
  expect(() => loadConfigSync({ cwd })).toThrow("CONFIG_PORT (.env:2)");
  expect(process.env.CONFIG_PORT).toBeUndefined();
});

test("the deployed document may be missing, and is never the defaults file again", () => {
  const { cwd, warnings } = createProject({ "config.json": { a: 1 }, "config.server.json": { a: 2 } });
  expect(loadConfigSync({ cwd }).current).toEqual({ a: 2 });
  expect(loadConfigSync({ cwd, env: { SIGNALCONF_PUBLIC_DIR: "." } }).current).toEqual({ a: 2 });
  expect(warnings).toEqual([]);
  expect(() => loadConfigSync({ cwd, fetch: { required: true } })).toThrow("public/config.json");
});

test("options come from signalconf.config.ts, under those given", () => {
  const { cwd } = createProject({
    "signalconf.config.ts": 'export default { file: "shop.json", envPrefix: "APP_", dts: false }',
    "shop.json": { a: 1 },
  });
  const env = { APP_A: "2", SHOP_A: "3" };
  expect(loadConfigSync({ cwd, env }).current).toEqual({ a: 2 });
  expect(loadConfigSync({ cwd, env, envPrefix: "SHOP_" }).current).toEqual({ a: 3 });
});

test("misuse is told", async () => {
  const { cwd } = createProject({});
  const sources = [{ name: "vault", load: () => Promise.resolve({ a: 1 }) }];
  expect(() => loadConfigSync({ cwd, sources })).toThrow(/await loadConfig\(\).*vault/);
  expect((await loadConfig({ cwd, sources })).current).toEqual({ a: 1 });
  await expect(loadConfig({ cwd: `${cwd}/none` })).rejects.toThrow("expected cwd to be a folder");
  await expect(loadConfig({ cwd, wach: true } as never)).rejects.toThrow(/wach +is not an option/);
});

test.for(["utf8", "utf16le"] as const)("a .env with a BOM in %s reads like a clean one", (encoding) => {
  const { cwd } = createProject({
    "config.json": { a: "" },
    ".env": Buffer.from("\uFEFFCONFIG_A=é\r\n", encoding),
  });
  expect(loadConfigSync({ cwd }).current).toEqual({ a: "é" });
});

test.for([
  ["red$fox-9", "\\$"],
  ["red#fox", "Quote"],
  ["red #fox", "Quote"],
  ["'red'fox'", "quotes"],
])("%s is cut short, and the warning has the variable but not the value", ([value, remedy]) => {
  const { cwd, warnings } = createProject({
    "config.json": { token: "" },
    ".env": `OTHER=a#b\nCONFIG_TOKEN=${value}`,
  });
  loadConfigSync({ cwd });
  expect(warnings).toEqual([expect.stringContaining(".env:2: CONFIG_TOKEN")]);
  expect(warnings[0]).toContain(remedy);
  expect(warnings[0]).not.toMatch(/red|fox/);
});

const secrets = {
  "config.json": { log: "", logFile: "", port: 1 },
  "config.server.json": { db: { password: "" } },
};

test("NAME_FILE reads a file less its final newline, unless it names a key", () => {
  const { cwd } = createProject({ ...secrets, password: " a\r\nb\n\n", port: "80\r\n" });
  const env = {
    CONFIG_DB_PASSWORD_FILE: "password",
    CONFIG_DB_PASSWORD: "",
    CONFIG_PORT_FILE: "port",
    CONFIG_LOG_FILE: "port",
  };
  const store = loadConfigSync({ cwd, env });
  expect(store.current).toEqual({ db: { password: " a\r\nb\n" }, port: 80, log: "", logFile: "port" });
  expect(explain(store, "db.password").at(-1)!.source).toBe("CONFIG_DB_PASSWORD_FILE");
});

test.for([
  [{ CONFIG_DB_PASSWORD_FILE: "./none" }, /db.password +cannot read .\/none, as there is no such file/],
  [{ CONFIG_DB_PASSWORD_FILE: "hunter2" }, /cannot read the file that it names/],
  [{ CONFIG_DB_PASSWORD_FILE: "./" }, /it is a folder/],
  [
    { CONFIG_DB_PASSWORD_FILE: "config.json", CONFIG_DB__PASSWORD: "hunter2" },
    /both CONFIG_DB__PASSWORD and CONFIG_DB_PASSWORD_FILE/,
  ],
] as const)("%j is an error", ([env, message]) => {
  const { cwd, warnings } = createProject(secrets);
  expect(() => loadConfigSync({ cwd, env })).toThrow(message);
  expect(warnings.join()).not.toContain("hunter2");
});

test("expand fills strings once, before they are converted", () => {
  const { cwd, warnings } = createProject({
    "config.json": { port: 1, urls: ["//{{ HOST }}/{{CONFIG_PATH}}"], text: "\\{{HOST}}", token: "" },
    "public/config.json": { port: "{{PORT}}" },
    ".env": "HOST=db",
  });
  const env = { PORT: "80", CONFIG_PATH: "$&{{PORT}}", CONFIG_TOKEN: "{{x}}" };
  expect(loadConfigSync({ cwd, env, expand: true }).current).toEqual({
    port: 80,
    urls: ["//db/$&{{PORT}}"],
    text: "{{HOST}}",
    token: "{{x}}",
  });
  expect(warnings).toEqual([]);
  expect(() => loadConfigSync({ cwd, env: { PORT: "1" }, expand: true })).toThrow(
    /urls.0 +CONFIG_PATH is not set.*config.json:4/,
  );
  expect(loadConfigSync({ cwd, env: {}, fetch: false }).get("text")).toBe("\\{{HOST}}");
});

test("public config alone has no server-only key and no unprefixed variable", () => {
  const { cwd, write, warnings } = createProject(secrets);
  const env = { CONFIG_DB_PASSWORD_FILE: "/none", CONFIG_PORT: "2", SECRET: "hunter2" };
  const load = () =>
    createStore(assembleSources(readSettings({ cwd, env, expand: true }, ""), { publicOnly: true }).sources);
  expect(load().snapshot.value).toEqual({ log: "", logFile: "", port: 2 });
  expect(warnings).toEqual([]);
  write("public/config.json", { log: "{{SECRET}}" });
  expect(load().status.value.error!.message).toContain("would send SECRET to browsers");
});

test("a failed load is thrown and not printed too, and other warnings are printed", async () => {
  const { cwd, warnings } = createProject({ "config.json": { n: 1 } });
  await expect(loadConfig({ cwd, env: { CONFIG_N: "x" } })).rejects.toThrow("expected a number");
  expect(() => loadConfigSync({ cwd, env: { CONFIG_N: "x" } })).toThrow("expected a number");
  expect(warnings).toEqual([]);
  await loadConfig({ cwd, env: { CONFIG_N: "x" }, onRuntimeError: "warn" });
  expect(warnings).toEqual([expect.stringContaining("expected a number")]);
});

test("a missing dotenv file, a comment in an rc value and a mistyped option are told", async () => {
  const { cwd, warnings } = createProject({
    ".configrc": 'color=#fff\nquoted="a # b"\nretries=2  # checked',
  });
  await loadConfig({ cwd, env: {}, dotenv: "nope.env" });
  expect(warnings).toEqual([
    expect.stringContaining("nope.env is named in dotenv"),
    expect.stringContaining(".configrc:3: the comment after retries"),
  ]);
  const { message } = await loadConfig({ cwd, qqqq: true }).catch((error) => error);
  expect(message).toMatch(/qqqq +is not an option.*are: cwd, .*dotenv, watch/);
  expect(message).not.toContain("dts");
});

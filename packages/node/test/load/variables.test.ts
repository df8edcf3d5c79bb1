import { expect, test } from "vitest";
import { field } from "../../../env/src/index.ts";
import { loadConfigSync, loadEnv } from "../../src/index.ts";
import { readSettings } from "../../src/load/load-options.ts";
import { inspect } from "../../src/reports/inspect.ts";
import { unknownIssues } from "../../src/reports/unknown-issues.ts";
import { built } from "../emit/built.ts";
import { createProject } from "../project.ts";

test("a required reference fails only a variable that config uses, and only where it wins", () => {
  const { cwd } = createProject({
    "config.json": { url: "" },
    ".env": "OTHER=${NOBODY:?}\nHOST=${B:?ask the team}\nCONFIG_URL=https://$HOST",
  });
  expect(() => loadConfigSync({ cwd, env: {} })).toThrow(/CONFIG_URL.*needs B.*ask the team.*set B.*\.env:2/);
  expect(loadConfigSync({ cwd, env: { B: "b" } }).current).toEqual({ url: "https://b" });
  expect(loadConfigSync({ cwd, env: { CONFIG_URL: "x" } }).current).toEqual({ url: "x" });
  expect(() => loadEnv({ server: { HOST: field.string() } }, { cwd })).toThrow(/HOST.*needs B/);
});

test("quotes are named in a real variable and a mounted file, but not inside those of a .env file", () => {
  const { cwd, warnings } = createProject({
    "config.json": { a: "", b: "", c: "" },
    ".env": `CONFIG_A='"a"'`,
    secret: '"c"\r\n',
  });
  const { current } = loadConfigSync({ cwd, env: { CONFIG_B: '"b"', CONFIG_C_FILE: "secret" } });
  expect(current).toEqual({ a: '"a"', b: '"b"', c: '"c"' });
  expect(warnings).toEqual([
    expect.stringContaining("CONFIG_B has quotes"),
    expect.stringContaining("The file of CONFIG_C_FILE has quotes"),
  ]);
});

test.for([
  ["hunter2 \r\n", "a space"],
  ["hunter2\n   \n", "a line break"],
  ["hunter2\n\n", "a line break"],
  ["hunter2\r", "a carriage return"],
])("a mounted file of %j is named", ([secret, end]) => {
  const { cwd, warnings } = createProject({ "config.json": { key: "" }, secret });
  loadConfigSync({ cwd, env: { CONFIG_KEY_FILE: "secret" } });
  expect(warnings).toEqual([expect.stringContaining(`The file of CONFIG_KEY_FILE ends in ${end}`)]);
  expect(warnings.join()).not.toContain("hunter2");
});

test("a map stays open once a document or a .env file has put keys in it", () => {
  const { cwd, warnings } = createProject({
    "config.json": { flags: {} },
    "public/config.json": { flags: { darkCart: { a: 1 } } },
    ".env": "CONFIG_FLAGS__b=2",
  });
  const env = { CONFIG_FLAGS__c: "3", CONFIG_FLAGS__DARK_CART__d: "4", CONFIG_FLAGS__LOG_FILE: ".env" };
  expect(loadConfigSync({ cwd, env }).current).toEqual({ flags: { darkCart: { a: 1, d: 4 }, b: 2, c: 3 } });
  expect(warnings).toEqual([expect.stringContaining("could name a file or the new key flags.LOG_FILE")]);
});

test("a misspelt secret does not become a key of a public map", async () => {
  const { cwd } = createProject({
    "config.json": { db: {} },
    "config.server.json": { db: { password: "" }, tokens: {} },
  });
  const settings = readSettings({ cwd, env: { CONFIG_DB__PASSWROD: "x", CONFIG_TOKENS__pay: "y" } });
  expect((await inspect(settings, { publicOnly: true })).values).toEqual({ db: {} });
  expect((await inspect(settings, {})).values).toEqual({ db: { password: "" }, tokens: { pay: "y" } });
});

test.for([{}, { expand: true }])(
  "an undefined default is set, and stays server-only (%j)",
  async (options) => {
    const { cwd, warnings } = createProject({
      "config.json": { title: "Shop" },
      "base.json": { port: 1 },
      "config.server.ts": `export default { extends: "./base.json", secretKey: process.env.UNSET };`,
    });
    const given = { cwd, ...options, stripPrefix: "VITE_" };
    expect(loadConfigSync({ ...given, env: {} }).current).toStrictEqual({ title: "Shop", port: 1 });
    for (const variable of ["CONFIG_SECRET_KEY", "VITE_secretKey"]) {
      const settings = readSettings({ ...given, env: { [variable]: "123" } });
      const inspection = await inspect(settings, {});
      expect(inspection.values).toEqual({ title: "Shop", port: 1, secretKey: "123" });
      expect(inspection.secrecy.isServerOnly(["secretKey"])).toBe(true);
      expect(unknownIssues(inspection)).toEqual([]);
      expect((await inspect(settings, { publicOnly: true })).values).toEqual({ title: "Shop" });
    }
    expect(warnings).toEqual([]);
  },
);

test("emit adds keys to a record of the manifest's schema, with its types", async () => {
  const tenant = { type: "object", properties: { apiPin: { type: "string" } } };
  const site = built(
    {},
    {
      private: { serverOnly: [], sensitive: [], variables: [], spellings: [], shared: [] },
      sources: [{ name: "config.json", values: { tenants: { main: { apiPin: "1" } } } }],
      documentAt: 1,
      jsonSchema: {
        type: "object",
        properties: { tenants: { type: "object", additionalProperties: tenant } },
      },
    },
  );
  await site.run({ CONFIG_TENANTS__acme__API_PIN: "42", CONFIG_TENANTS__acme__PNI: "1" });
  expect(site.document()).toEqual({ tenants: { acme: { apiPin: "42" } } });
  expect(site.warnings).toContainEqual(expect.stringContaining("CONFIG_TENANTS__acme__PNI fits no"));
});

test("emit adds no key to a build that does not record its server-only keys", async () => {
  const site = built({}, { sources: [{ name: "config.json", values: { db: {} } }], documentAt: 1 });
  await site.run({ CONFIG_DB__PASSWORD: "secret" });
  expect(site.document()).toEqual({});
  expect(site.warnings).toContainEqual(expect.stringContaining("CONFIG_DB__PASSWORD fits no"));
});

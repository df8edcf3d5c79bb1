import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { emit } from "../../src/emit/emit.ts";
import { toDigests } from "../../src/deploy/private-digests.ts";
import { privateKeysOf } from "../../src/deploy/private-keys.ts";
import { projectPrivateKeys } from "../../src/deploy/project-keys.ts";
import { createProject } from "../project.ts";

const SECRET = "planted-secret";
const defaults = { region: "dev", db: { host: "localhost" }, flags: {}, mailKey: "public" };
const server = { db: { password: "" }, mail: { key: "" } };
const page = `<script src="a.js"></script>`;

function built(files = {}, config = {}) {
  const own = {
    sources: [{ name: "config.json", values: defaults }],
    documentAt: 1,
    document: { url: "config.json", file: "config.json" },
    prefixes: ["CONFIG_"],
    strip: ["VITE_"],
    private: toDigests(privateKeysOf(defaults, server, ["**.*Token"])),
    ...config,
  };
  const { cwd, write, warnings } = createProject({
    "dist/signalconf.manifest.json": { version: 1, configs: { "~config": own } },
    "dist/index.html": page,
    "dist/index.html.gz": gzipSync(page),
    ...files,
  });
  const folder = join(cwd, "dist");
  const bytes = (name) => readFileSync(join(folder, name));
  const text = (name) => (name.endsWith(".gz") ? gunzipSync(bytes(name)) : bytes(name)).toString();
  const warn = (message) => void warnings.push(message);
  return {
    cwd,
    write,
    warnings,
    document: () => JSON.parse(text("config.json")),
    all: () => Object.fromEntries(readdirSync(folder).map((name) => [name, text(name)])),
    run: (env = {}, options = {}) =>
      emit({ folder, cwd, env, warn, findPrivate: projectPrivateKeys(warn), ...options }),
  };
}

test.for([
  { db: { password: SECRET } },
  { "db.password": SECRET },
  { "VITE_db.password": SECRET },
  { VITE_db: { password: SECRET } },
  { db: JSON.stringify({ host: "h", password: SECRET }) },
  { mail: { other: SECRET } },
  { flags: { list: [{ apiToken: SECRET }] } },
])("a document with %j is refused, and no file changes", async (document) => {
  const site = built({ "dist/config.json": document, "mounted.json": document });
  const before = site.all();
  for (const options of [{}, { from: join(site.cwd, "mounted.json") }]) {
    const { message } = await site.run({}, options).catch((error) => error);
    expect(message).toMatch(/is server-only or sensitive.*remove it.*\.json:\d/);
    expect(message + site.warnings.join()).not.toContain(SECRET);
  }
  expect(site.all()).toEqual(before);
});

test.for([{}, { keepText: true }])(
  "variables of private keys reach no file and no message (%j)",
  async (config) => {
    const site = built({}, config);
    const result = await site.run({
      CONFIG_DB: JSON.stringify({ host: "h", password: SECRET }),
      CONFIG_DB_PASSWORD: SECRET,
      CONFIG_DB__PASSWORD_FILE: "/nowhere",
      CONFIG_FLAGS: JSON.stringify({ beta: true, "a.apiToken": SECRET }),
    });
    expect(JSON.stringify(site.document().db)).toMatch(/host/);
    expect(Object.keys(site.all())).toContain(".config.json.emitted");
    expect(JSON.stringify([site.all(), result])).not.toContain(SECRET);
    expect(site.warnings).toEqual([]);
  },
);

test("a name that fits a public and a server-only key sets the public one only when spelled exactly", async () => {
  const site = built();
  await site.run({ CONFIG_MAIL_KEY: SECRET });
  expect(site.document()).toEqual({});
  expect(site.warnings).toEqual([expect.stringContaining("CONFIG_mailKey")]);
  await site.run({ CONFIG_mailKey: "shown" });
  expect(site.document()).toEqual({ mailKey: "shown" });
});

test.for([
  [{}, { CONFIG_DB: `{"password":"${SECRET}"` }],
  [{}, { CONFIG_DB: `{password:${SECRET}}` }],
  [{ "dist/config.json": `{"db":{"password":${SECRET}}}` }, {}],
])("broken JSON is refused without being quoted: %j %j", async ([files, env]) => {
  const { message } = await built(files)
    .run(env)
    .catch((error) => error);
  expect(message).toMatch(/not valid JSON|double quotes +from config\.json:1:19/);
  expect(message).not.toContain("planted");
});

test("a manifest without digests goes by the project beside it, and what an earlier emit leaked comes off", async () => {
  const leaked = { db: { password: SECRET } };
  const site = built(
    {
      "config.server.json": server,
      "signalconf.config.js": `export default { sensitive: ["flags.pin"] };`,
      "dist/config.json": { ...leaked, region: "edited" },
      "dist/.config.json.emitted": { version: 1, base: {}, written: leaked },
    },
    { private: undefined },
  );
  await site.run({ CONFIG_DB: JSON.stringify({ host: "h", password: SECRET }) });
  expect(site.document()).toEqual({ region: "edited", db: { host: "h" } });
  expect(JSON.stringify(site.all())).not.toContain(SECRET);
  site.write("dist/config.json", { flags: { pin: SECRET } });
  await expect(site.run()).rejects.toThrow(/flags\.pin +is server-only or sensitive/);
});

test("unknown keys are named with their line and the nearest key, in a bounded list", async () => {
  const many = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`zz${index}`, 1]));
  const site = built({ "dist/config.json": { regoin: "eu", "db.hots": "h", ...many } });
  await site.run();
  expect(site.warnings).toHaveLength(1);
  expect(site.warnings[0]).toMatch(/regoin .*did you mean region\?.*from config\.json:2/);
  expect(site.warnings[0]).toMatch(/db\.hots .*did you mean db\.host\?.*from config\.json:3/);
  expect(site.warnings[0]).toMatch(/and 17 more$/);
});

test("open maps and a schema's records take any key", async () => {
  const properties = {
    db: { type: "object", additionalProperties: {} },
    limits: { type: "object", additionalProperties: { type: "number" } },
  };
  const site = built(
    { "dist/config.json": { flags: { any: 1 }, db: { port: 1 }, limits: { a: 1 } } },
    { jsonSchema: { type: "object", properties, "x-annotated": true } },
  );
  await site.run();
  expect(site.warnings).toEqual([]);
});

import { once } from "node:events";
import { renameSync, rmSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { privateKeysOf, toDigests } from "@signalconf/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { openInputs } from "../../src/service/inputs.ts";
import { builtApp, defaults, serve } from "../service.ts";

const SECRET = "planted-secret";
const MANIFEST = "signalconf.manifest.json";
const server = { api: { key: "" } };
const digests = toDigests(privateKeysOf(defaults, server, ["**.*Token"]));
const soon = (read) => expect.poll(read, { timeout: 10_000 });

const manifest = (config = {}) => ({
  version: 1,
  configs: {
    "~config": {
      sources: [{ name: "config.json", values: { ...defaults, size: "small" } }],
      documentAt: 1,
      document: { url: "config.json", file: "config.json" },
      prefixes: ["CONFIG_"],
      strip: [],
      private: digests,
      hashed: ["new-1234.js"],
      ...config,
    },
  },
});

const schema = `export default { "~standard": { version: 1, vendor: "test", validate: (value) =>
  value.size === "huge" ? { issues: [{ path: ["size"], message: "is too large" }] } : { value } } };`;

const deployed = { title: "EU", "api.key": SECRET, flags: { payToken: SECRET }, baner: "x" };
const project = {
  "config.server.json": server,
  "signalconf.config.js": `export default { sensitive: ["**.*Token"] };`,
};
const kinds = [
  ["a build", "dist", () => builtApp({ "dist/config.json": deployed }, { private: digests })],
  [
    "a build without digests",
    "dist",
    () => builtApp({ ...project, "dist/config.json": deployed }, { private: undefined }),
  ],
  [
    "a project",
    undefined,
    () => builtApp({ ...project, "config.json": defaults, "public/config.json": deployed }),
  ],
] as const;

test.for(kinds)(
  "%s takes no public override of a private key, forced or not",
  async ([kind, dir, create]) => {
    const { call, document, logged, informed } = await serve({ dir }, create());
    const before = await document();
    const serverOnly = [
      { api: { key: SECRET } },
      { "api.key": SECRET },
      { api: JSON.stringify({ key: SECRET }) },
    ];
    // With the project at hand, these are stored for backends.
    const isAtHand = kind !== "a build";
    for (const body of isAtHand ? serverOnly : [])
      expect((await call("PUT", "overrides", body)).status).toBe(200);
    const bodies = [
      ...(isAtHand ? [] : serverOnly),
      { flags: { deep: { payToken: SECRET } } },
      { flags: { list: [{ payToken: SECRET }] } },
      { CONFIG_API_KEY: SECRET },
      { API_KEY: SECRET },
      { API: { KEY: SECRET } },
    ];
    for (const body of bodies)
      for (const method of ["PUT", "PATCH"])
        for (const route of ["overrides", "overrides?force"]) {
          const answer = await call(method, route, body);
          const text = await answer.text();
          expect([answer.status, text]).toEqual([422, expect.stringContaining("server-only or sensitive")]);
          expect(text).not.toMatch(/planted|force/);
        }
    expect(await document()).toEqual(before);
    expect(logged() + informed()).not.toContain(SECRET);
  },
);

test("the log names what a build cannot be checked for", async () => {
  const bare = await serve({}, builtApp({}, { jsonSchema: { type: "object" }, private: undefined }));
  expect(bare.logged()).toMatch(/refinements go unchecked[^]*does not record its server-only/);
  vi.mocked(console.warn).mockClear();
  expect((await serve({}, builtApp({}, { private: digests }))).logged()).toBe("");
});

test("a stored override of a private key is left out, reported and can be removed", async () => {
  const values = { title: "Sale", api: { key: SECRET } };
  const stored = { format: 1, version: 1, time: "2026-01-01T00:00:00.000Z", message: "", values };
  const files = { ".signalconf/data/0000000001.json": stored, "dist/index.html": "<script></script>" };
  const { url, call, document, logged } = await serve({}, builtApp(files, { private: digests }));
  expect(await document()).toEqual({ title: "Sale" });
  expect(await (await fetch(url)).text()).not.toContain(SECRET);
  expect(logged()).toMatch(/api\.key.*server-only or sensitive/);
  expect(logged()).not.toContain(SECRET);

  const removed = await call("PATCH", "overrides", { api: { key: null } });
  expect(await removed.json()).toEqual({ title: "Sale" });
  await call("POST", "rollback", { version: 1 });
  expect(await document()).toEqual({ title: "Sale" });
});

test.for(kinds)(
  "%s is served without its private keys, and its unknown ones are named",
  async ([, dir, create]) => {
    const app = create();
    app.write("dist/index.html", "<script src=a.js></script>");
    app.write("dist/config.json.gz", SECRET);
    const env = {
      CONFIG_API: JSON.stringify({ url: "/eu", retries: 3, key: SECRET }),
      CONFIG_API_KEY: SECRET,
    };
    const { url, document, logged, write } = await serve({ dir, env }, app);
    expect(await document()).toEqual({ title: "EU", api: { url: "/eu", retries: 3 }, flags: {}, baner: "x" });
    for (const path of ["/", "/config.json.gz"])
      expect(await (await fetch(url + path)).text()).not.toContain(SECRET);
    expect(logged()).toMatch(/api\.key +is server-only or sensitive.*config\.json:1/);
    expect(logged().match(/did you mean banner/g)).toHaveLength(1);

    write(`${dir ?? "public"}/config.json`, { title: "US", flags: JSON.stringify({ newToken: SECRET }) });
    await soon(document).toEqual({ title: "US", api: { url: "/eu", retries: 3 }, flags: {} });
    expect(logged()).not.toMatch(/planted|CONFIG_API_KEY/);
  },
);

test.for(kinds)("%s tells which paths of an override are private", async ([, dir, create]) => {
  const inputs = openInputs({ cwd: create().cwd, dir, env: {} }, "", () => {});
  for (const source of inputs.sources) await source.load();
  expect(inputs.privatePaths({ api: { url: "", key: { a: 1 } }, flags: { aToken: 1, b: 1 } })).toEqual([
    ["api", "key"],
    ["flags", "aToken"],
  ]);
});

test("a project's private names in Shelve are private keys, unless the public config has them", async () => {
  const variables = ["STRIPE_KEY", "TITLE"].map((key) => ({ key, value: SECRET }));
  const shelve = createServer(({ url }, response) =>
    response.end(JSON.stringify(/variables/.test(url) ? variables : { id: 7, name: url.split("/").pop() })),
  ).listen(0, "127.0.0.1");
  await once(shelve, "listening");
  onTestFinished(() => void shelve.close().closeAllConnections());
  const options = {
    url: `http://127.0.0.1:${shelve.address().port}`,
    slug: "team",
    project: "shop",
    environment: "production",
  };
  const app = builtApp({
    "config.json": defaults,
    "public/config.json": { title: "EU", stripeKey: SECRET },
    "signalconf.config.js": `export default ${JSON.stringify({ shelve: options })};`,
  });
  const { document } = await serve({ dir: undefined, env: { SHELVE_TOKEN: "she_test" } }, app);
  expect(await document()).toEqual({ title: "EU" });
});

const caching = async (url) => (await fetch(url)).headers.get("cache-control");

test("only the files that the manifest lists are immutable, so none of a manifest without a list", async () => {
  const files = { "dist/js/CookieBanner.js": "", "dist/assets/index-Bx3kQ9aZ.js": "", "dist/x.js": "" };
  for (const hashed of [["x.js"], undefined]) {
    const { url } = await serve({}, builtApp(files, { hashed }));
    expect(await caching(`${url}/js/CookieBanner.js`)).toBe("no-cache");
    expect(await caching(`${url}/assets/index-Bx3kQ9aZ.js`)).toBe("no-cache");
    expect((await caching(`${url}/x.js`)).includes("immutable")).toBe(!!hashed);
  }
});

async function expectNewBuild({ url, call, document, logged }) {
  await soon(async () => (await call("PUT", "overrides", { size: "huge" })).text()).toContain("is too large");
  await soon(document).toMatchObject({ title: "New" });
  expect(JSON.stringify(await document())).not.toContain(SECRET);
  expect(await caching(`${url}/new-1234.js`)).toContain("immutable");
  expect(logged()).toMatch(/A new build is served from .*checked with the project's schema/);
}

const newDocument = { title: "New", api: { key: SECRET } };

test("a folder that is emptied and refilled bit by bit ends on the new build", async () => {
  const service = await serve({}, builtApp({ "dist/config.json": { title: "Old" } }));
  const { cwd, write, logged, document } = service;
  rmSync(join(cwd, "dist"), { recursive: true });
  await soon(logged).toMatch(/cannot be used yet[^]*no such file/);
  write(`dist/${MANIFEST}`, `{"version":1,"con`);
  await soon(logged).toContain("damaged");
  expect(await document()).toEqual({ title: "Old" });

  write(`dist/${MANIFEST}`, manifest({ schemaFile: "../new.schema.js" }));
  write("dist/new-1234.js", "");
  write("dist/config.json", { title: "New", api: { retries: "many" } });
  await soon(logged).toMatch(/cannot be used yet[^]*api\.retries/);
  write("dist/config.json", newDocument);
  await soon(logged).toContain("A new build is served");
  write("new.schema.js", schema);
  await soon(logged).toContain("checked with the project's schema");
  await expectNewBuild(service);
}, 30_000);

test("a link that is swapped ends on the build that it points to, with the schema beside that", async () => {
  const app = builtApp({
    [`next/dist/${MANIFEST}`]: manifest({ schemaFile: "../config.schema.js" }),
    "next/dist/config.json": newDocument,
    "next/dist/new-1234.js": "",
    "next/config.schema.js": schema,
  });
  symlinkSync("dist", join(app.cwd, "current"));
  const service = await serve({ dir: "current" }, app);
  expect(service.logged()).not.toContain("build");
  symlinkSync("next/dist", join(app.cwd, "swap"));
  renameSync(join(app.cwd, "swap"), join(app.cwd, "current"));
  await soon(service.logged).toContain("A new build is served");
  await expectNewBuild(service);
}, 30_000);

test("a new build with no document is taken once none has arrived", async () => {
  const { cwd, write, document } = await serve({}, builtApp({ "dist/config.json": { title: "Old" } }));
  rmSync(join(cwd, "dist/config.json"));
  write(`dist/${MANIFEST}`, manifest());
  await soon(document).toEqual({});
}, 30_000);

test("a build with another base or document asks for a restart, and its document is not served raw", async () => {
  const { url, write, logged } = await serve();
  write("dist/settings.json", newDocument);
  write(
    `dist/${MANIFEST}`,
    manifest({ basePath: "/shop/", document: { url: "settings.json", file: "settings.json" } }),
  );
  await soon(logged).toMatch(/Restart the service: .*\/shop\/settings\.json.*stay at \/config\.json/);
  expect((await fetch(`${url}/settings.json`)).status).toBe(404);
}, 30_000);

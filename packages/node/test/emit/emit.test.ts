import { cpSync } from "node:fs";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { z } from "zod";
import { built, fixture, page } from "./built.ts";

test("a folder in format 1 opens, and its earlier variables come off", async () => {
  const site = built();
  cpSync(fixture, site.cwd, { recursive: true });
  await site.run({ CONFIG_API_RETRIES: "7" });
  expect(site.document()).toEqual({ title: "Shop EU", api: { retries: 7 } });
});

test("it says which keys it set and from where, and warns of a variable that fits none", async () => {
  const site = built({ "config.json": `{\n  // deployed\n  "title": "EU",\n  "sizes.2": "30",\n}` });
  const result = await site.run({ CONFIG_REGION: "eu", CONFIG_API_RETRY: "1", HOME: "/home" });
  expect(result.checkedWith).toBe("the types of the defaults");
  expect(result.keys).toEqual([
    { path: "title", value: "EU", source: "config.json:3" },
    { path: "sizes", value: [10, 20, 30], source: "config.json:4" },
    { path: "region", value: "eu", source: "CONFIG_REGION" },
  ]);
  expect(site.warnings).toEqual([expect.stringMatching(/CONFIG_API_RETRY fits no.*CONFIG_API_RETRIES/)]);
});

test("a second run gives the same bytes, and one without a variable restores the earlier value", async () => {
  const site = built({ "config.json": { "sizes.2": 30, title: "EU", api: { url: "/eu" } } });
  await site.run();
  const plain = site.all();
  const env = { CONFIG_TITLE: "US", CONFIG_API_RETRIES: "9", CONFIG_SIZES: "1" };
  await site.run(env);
  const configured = site.all();
  expect((await site.run(env)).written).toEqual([]);
  expect(site.all()).toEqual(configured);
  await site.run();
  expect(site.all()).toEqual(plain);
});

test("an edit of the emitted document is kept, and the variables still come off", async () => {
  const site = built({ "config.json": { title: "EU" } });
  await site.run({ CONFIG_TITLE: "US", CONFIG_API_RETRIES: "9" });
  site.write("config.json", { ...site.document(), region: "edited" });
  await site.run();
  expect(site.document()).toEqual({ title: "EU", region: "edited" });
});

test("any text stays text, in a page of any encoding, and twins follow", async () => {
  const title = `"\\ </script><!-- $& $1 \u2028 日本語 😀`;
  const site = built({
    "index.html": Buffer.from(`${page}caf\xe9`, "latin1"),
    "index.html.gz": "stale",
    "index.html.br": "stale",
    "plain.html": "<p>404",
  });
  await site.run({ CONFIG_TITLE: title });
  const [before, text, after] = site
    .bytes("index.html")
    .toString("latin1")
    .split(
      /<script type="application\/json" data-signalconf="config.json" data-app="unnamed">([ -;=-~]*)<\/script>/,
    );
  expect(JSON.parse(text)).toEqual({ title });
  expect(before).toBe("<!doctype html><title><script></title><!-- <script></script> -->");
  expect(after).toBe(`<script type="module" src="a.js"></script>caf\xe9`);
  expect(gunzipSync(site.bytes("index.html.gz"))).toEqual(site.bytes("index.html"));
  expect(brotliDecompressSync(site.bytes("index.html.br"))).toEqual(site.bytes("index.html"));
  expect(site.all()["plain.html"]).toBe("<p>404");
});

test("a page that a server rendered keeps the values that it must hydrate with", async () => {
  const rendered = `<script type="application/json" data-signalconf="#~config"></script>${page}`;
  const site = built({ "index.html": rendered });
  await site.run({ CONFIG_REGION: "eu" });
  expect(site.all()["index.html"]).toBe(rendered);
});

test.for([
  [
    {},
    { CONFIG_API_RETRIES: "many" },
    {},
    /api\.retries +expected a number, got "many" +from CONFIG_API_RETRIES/,
  ],
  [{ "config.json": "{ oops" }, {}, {}, /expected a key in double quotes.*config\.json:1:3/],
  [{}, {}, { from: "missing.json" }, /no such file.*missing\.json/],
  [{ "signalconf.manifest.json": { version: 2 } }, {}, {}, /expected format 1, got 2: update signalconf/],
  [{ "signalconf.manifest.json": "{" }, {}, {}, /damaged: build again/],
  [{}, {}, { importPath: "~other" }, /has no ~other: choose ~config/],
] as const)("invalid input changes no file (%#)", async ([files, env, options, message]) => {
  const site = built(files);
  const before = site.all();
  await expect(site.run(env, options)).rejects.toThrow(message);
  expect(site.all()).toEqual(before);
});

test("the manifest's JSON Schema converts, requires and judges", async () => {
  const schema = z.object({
    region: z.enum(["dev", "eu"]),
    pin: z.string(),
    limit: z.number().max(9).nullable().optional(),
    api: z.strictObject({ url: z.string(), retries: z.number().max(5) }),
  });
  const site = built({}, { jsonSchema: z.toJSONSchema(schema, { io: "input" }) });
  const error = await site
    .run({ CONFIG_REGION: "mars", CONFIG_LIMIT: "10", CONFIG_API: '{"retries":6,"x":1}' })
    .catch((error) => error);
  expect(error.issues.map(({ path, source }) => `${path} ${source}`).sort()).toEqual([
    "api.retries CONFIG_API",
    "api.x CONFIG_API",
    "limit CONFIG_LIMIT",
    "pin ",
    "region CONFIG_REGION",
  ]);
  expect((await site.run({ CONFIG_PIN: "123", CONFIG_LIMIT: "3" })).checkedWith).toBe(
    "the manifest's JSON Schema",
  );
  expect(site.document()).toEqual({ pin: "123", limit: 3 });
});

test.for([
  ["utf-16le", "\uFEFF"],
  ["utf-16be", "\uFEFF"],
  ["utf-16le", ""],
])("a page in %s is inlined, and keeps its encoding (%#)", async ([encoding, mark]) => {
  const units = Buffer.from(`${mark}${page}日本語 😀`, "utf16le");
  const site = built({ "index.html": encoding === "utf-16be" ? units.swap16() : units });
  await site.run({ CONFIG_TITLE: "First" });
  await site.run({ CONFIG_TITLE: "é" });
  const html = new TextDecoder(encoding, { ignoreBOM: true }).decode(site.bytes("index.html"));
  expect(html.startsWith(`${mark}<!doctype html>`)).toBe(true);
  expect(html).toMatch(/--><script [^>]*>\{"title":"\\u00e9"\}<\/script><script type="module"[^]*日本語 😀$/);
});

import { createConfigStore, envSource } from "@signalconf/core";
import { expect, test } from "vitest";
import { z } from "zod";
import { createEnv, field } from "../../src/index.ts";

const read = (X, text, more = {}) => createEnv({ shared: { X }, runtimeEnv: { X: text, ...more } }).X;

test.for([
  ["string", field.string({ min: 2, max: 3, pattern: /^a/g }), { ab: "ab", abc: "abc" }, ["a", "abcd", "bb"]],
  ["number", field.number({ min: 0, max: 1e17 }), { 1.5: 1.5, 0: 0 }, ["-1", "0x10", "9007199254740993", ""]],
  ["boolean", field.boolean(), { YES: true, 0: false }, ["2"]],
  ["port", field.port(), { 65535: 65535 }, ["0", "65536", "1.5"]],
  ["host", field.host(), { my_db: "my_db", "::1": "::1" }, ["a:80", "1.2.3.256", "-a"]],
  ["url", field.url(), { "redis://a": "redis://a" }, ["/a", "localhost:3000", " http://a"]],
  ["protocols", field.url({ protocols: ["https:"] }), { "https://a": "https://a" }, ["http://a"]],
  ["email", field.email(), { "a+b@c.example": "a+b@c.example" }, ["a@b", "a b@c.example"]],
  ["ip", field.ip({ version: 4 }), { "192.0.2.1": "192.0.2.1" }, ["::1", "01.2.3.4"]],
  ["enum", field.enum([1, 2]), { 2: 2 }, ["3"]],
  ["json", field.json(), { '{"a":1.0}': { a: 1 }, null: null }, ["{a}"]],
  ["json with a schema", field.json(z.object({ a: z.number() })), { '{"a":1}': { a: 1 } }, ['{"a":"x"}']],
  ["list", field.list({ max: 2 }), { "a, 1": ["a", "1"], '["a,b"]': ["a,b"] }, ["a,b,c", "[a,b]"]],
  ["object", field.object({ a: field.port() }), { '{"a":"1"}': { a: 1 } }, ["{}", "x"]],
  ["validate", field.number({ validate: (n) => n > 1, transform: (n) => n * 2 }), { 2: 4 }, ["1"]],
])("%s", ([, schema, good, bad]) => {
  for (const [text, value] of Object.entries(good)) expect(read(schema, text)).toEqual(value);
  for (const text of bad) expect(() => read(schema, text), text).toThrow(/Invalid configuration/);
});

test("default, optional and requiredIn decide on an unset value", () => {
  expect(read(field.number({ default: 2, transform: (n) => n * 2 }), "")).toBe(4);
  expect(read(field.string({ default: "a" }), "")).toBe("");
  expect(read(field.url({ optional: true }), "")).toBeUndefined();
  const key = field.string({ default: "dev", requiredIn: ["production"] });
  expect(read(key, undefined, { NODE_ENV: "development" })).toBe("dev");
  expect(() => read(key, undefined, { NODE_ENV: "production" })).toThrow(/is required in production +set X/);
});

const schema = field.object({
  api: field.object({ port: field.port({ default: 80, description: "Where" }) }),
  token: field.string({ sensitive: true, default: "hunter2", transform: (text) => `${text}!` }),
  tags: field.list({ optional: true }),
});

test("JSON Schema has descriptions, defaults and bounds, and no sensitive default", () => {
  const { input, output } = schema["~standard"].jsonSchema;
  const port = { type: "integer", minimum: 1, maximum: 65535, default: 80, description: "Where" };
  expect(input({ target: "draft-07" })).toEqual({
    type: "object",
    required: [],
    properties: {
      api: { type: "object", properties: { port }, required: [] },
      token: { type: "string", writeOnly: true },
      tags: { type: "array", items: { type: "string" } },
    },
  });
  const given = output({ target: "draft-07" });
  expect([given.required, given.properties.token]).toEqual([["api", "token"], { writeOnly: true }]);
});

test("field.object is a store's schema", async () => {
  const store = createConfigStore({
    sources: [{}, envSource({ CONFIG_API_PORT: "81", CONFIG_TAGS: "a,b" })],
    schema,
  });
  expect(JSON.stringify(await store.ready)).toBe('{"api":{"port":81},"token":"[redacted]","tags":["a","b"]}');
  expect(store.get("token")).toBe("hunter2!");
  const slow = field.object({ a: field.number({ validate: async () => "is taken" }) });
  await expect(createConfigStore({ sources: [{ a: 1 }], schema: slow }).ready).rejects.toThrow(/a +is taken/);
});

import { expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { createConfigStore, envSource } from "../../src/index.ts";

const load = (schema, variables) => createConfigStore({ sources: [{}, envSource(variables)], schema });
const isTrue = (text) => text === "true";

test.for([
  ["Zod", z.object({ on: z.preprocess(isTrue, z.boolean()).optional() })],
  ["Zod Mini", mini.object({ on: mini.pipe(mini.transform(isTrue), mini.boolean()) })],
  ["Zod 3", z3.object({ on: z3.preprocess(isTrue, z3.boolean()) })],
])("%s: a function that reads text gets the text", ([, schema]) => {
  expect(load(schema, { CONFIG_ON: "true" }).current).toEqual({ on: true });
  expect(load(schema, { CONFIG_ON: "false" }).current).toEqual({ on: false });
});

test.for([
  [(text) => text !== "0", z.boolean(), "0", false],
  [(text) => text.split(","), z.array(z.string()), "a,b", ["a", "b"]],
  [(text) => JSON.parse(text), z.object({ n: z.number() }), '{"n":1}', { n: 1 }],
  [(value) => (value === "" ? undefined : value), z.number(), "5", 5],
  [(value) => [value].flat(), z.array(z.string()), "a,b", ["a", "b"]],
  [(value) => value === true || value === "true", z.boolean(), "yes", true],
])("preprocess with %s", ([convert, inner, text, value]) => {
  expect(load(z.object({ key: z.preprocess(convert, inner) }), { CONFIG_KEY: text }).current).toEqual({
    key: value,
  });
});

test("what the text becomes keeps its sensitive parts", () => {
  const db = z.object({ password: z.string().meta({ writeOnly: true }) });
  const store = load(z.object({ db: z.preprocess((text) => JSON.parse(text), db) }), {
    CONFIG_DB: '{"password":"hunter2"}',
  });
  expect(store.get("db.password")).toBe("hunter2");
  expect(JSON.stringify(store.current)).toBe('{"db":{"password":"[redacted]"}}');
});

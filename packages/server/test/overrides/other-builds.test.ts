import { expect, test } from "vitest";
import { builtApp, serve } from "../service.ts";

const stored = (values) => ({
  ".signalconf/data/0000000001.json": { format: 1, version: 1, time: "", message: "", values },
});
const read = async (call, route) => (await call("GET", route)).json();
const jsonSchema = {
  type: "object",
  properties: { banner: { enum: ["Sale", "New"] }, title: { type: "string" }, api: {}, sizes: {}, flags: {} },
  additionalProperties: false,
};

test("overrides that this build refuses are left out, kept as they are, and block no write", async () => {
  const foreign = { banner: 50, added: { on: true }, api: { retries: "7" } };
  const { call, document, logged } = await serve(
    {},
    builtApp(stored({ ...foreign, title: "A" }), { jsonSchema }),
  );
  expect(await document()).toEqual({ title: "A", api: { retries: 7 } });
  expect(logged()).toMatch(/override of banner is left out/);
  const { refused, error } = await read(call, "state");
  expect([refused.keys.map(({ path }) => path.join(".")).sort(), error]).toEqual([
    ["added.on", "banner"],
    null,
  ]);

  expect((await call("PATCH", "overrides", { title: "B" })).status).toBe(200);
  expect(await read(call, "overrides")).toEqual({ ...foreign, title: "B" });
  expect((await call("PATCH", "overrides", { banner: "Old" })).status).toBe(422);
  expect((await call("PATCH", "overrides", { banner: "New", added: null })).status).toBe(200);
  expect(await document()).toEqual({ title: "B", banner: "New", api: { retries: 7 } });
  expect((await read(call, "state")).refused.count).toBe(0);
  expect((await call("POST", "rollback", { version: 1 })).status).toBe(422);
});

test("a thousand unknown keys are refused with the first few, and advice that names the risk", async () => {
  const { call } = await serve();
  const body = Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`unknown${index}`, 1]));
  const { issues } = await (await call("PATCH", "overrides", body)).json();
  expect(issues).toHaveLength(11);
  expect([issues[0].message, issues[10].message]).toEqual([
    expect.stringContaining("every visitor can then read it"),
    "990 more keys are not known",
  ]);
});

test("removing a key neither makes nor leaves an empty object", async () => {
  const { call } = await serve();
  const patch = async (body) => (await call("PATCH", "overrides", body)).json();
  await patch({ title: "x", api: { url: "/a" } });
  expect(await patch({ title: { b: null }, api: { url: null } })).toEqual({ title: "x" });
});

test("an override that gets another value keeps its place among the keys", async () => {
  const { call, document } = await serve();
  await call("PUT", "overrides", { flags: { a: 1, b: 2 } });
  await call("PATCH", "overrides", { "flags.a": 3 });
  expect(JSON.stringify(await document())).toBe('{"flags":{"a":3,"b":2}}');
});

import { type } from "arktype";
import * as v from "valibot";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { ConfigError, createConfigStore, envSource } from "../../src/index.ts";

beforeEach(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));

const schemas = {
  Zod: z.object({
    pageSize: z.number().min(1).default(20),
    dbUrl: z.string(),
    pin: z.string().optional(),
    api: z.object({ retries: z.number(), on: z.boolean().nullable() }),
    tags: z.array(z.number()).optional(),
    limits: z.record(z.string(), z.number()).optional(),
  }),
  "Zod Mini": mini.object({
    pageSize: mini._default(mini.number().check(mini.gte(1)), 20),
    dbUrl: mini.string(),
    pin: mini.optional(mini.string()),
    api: mini.object({ retries: mini.number(), on: mini.nullable(mini.boolean()) }),
    tags: mini.optional(mini.array(mini.number())),
    limits: mini.optional(mini.record(mini.string(), mini.number())),
  }),
  Valibot: v.object({
    pageSize: v.optional(v.pipe(v.number(), v.minValue(1)), 20),
    dbUrl: v.pipe(v.string(), v.trim()),
    pin: v.optional(v.string()),
    api: v.object({ retries: v.number(), on: v.nullable(v.boolean()) }),
    tags: v.optional(v.array(v.number())),
    limits: v.optional(v.record(v.string(), v.number())),
  }),
  ArkType: type({
    pageSize: "number >= 1 = 20",
    dbUrl: "string",
    "pin?": "string",
    api: { retries: "number", on: "boolean | null" },
    "tags?": "number[]",
    "limits?": "Record<string, number>",
  }),
};
const defaults = { api: { retries: 2, on: null } };

describe.for(Object.entries(schemas))("%s", ([, schema]) => {
  test("gives its output, with text converted by its input types", () => {
    const env = { CONFIG_DB_URL: "123", CONFIG_PIN: "007", CONFIG_API_ON: "yes", CONFIG_TAGS: "1,2" };
    const store = createConfigStore({ schema, sources: [defaults, envSource(env), { limits: { a: "5" } }] });
    expect(store.current).toEqual({
      pageSize: 20,
      dbUrl: "123",
      pin: "007",
      api: { retries: 2, on: true },
      tags: [1, 2],
      limits: { a: 5 },
    });
    expect(Object.isFrozen(store.current.api)).toBe(true);
  });

  test("lists every issue with its source", async () => {
    const store = createConfigStore({
      schema,
      sources: [
        defaults,
        envSource({ CONFIG_API_RETRIES: "many" }),
        { name: "remote", load: () => ({ pageSize: 0 }) },
      ],
    });
    const error = await store.ready.catch((error) => error);
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.message).toMatch(/^Invalid configuration \(3 issues\)/);
    expect(error.message).toMatch(/api\.retries +.*number.* from CONFIG_API_RETRIES/);
    expect(error.message).toMatch(/pageSize +.* from remote/);
    expect(error.message).toMatch(/dbUrl +is required +set CONFIG_DB_URL$/m);
  });

  test("checks each refresh, keeps the last good values and the identity of what is unchanged", async () => {
    let remote: object = { dbUrl: "a" };
    const store = createConfigStore({ schema, sources: [defaults, () => remote] });
    const first = store.current;
    const woken = vi.fn();
    store.subscribe("api", woken);
    for (remote of [{ dbUrl: "b", pageSize: 0 }, {}]) {
      expect(await store.refresh()).toBe(false);
      expect(store.current).toBe(first);
    }
    remote = { dbUrl: "b" };
    expect(await store.refresh()).toBe(true);
    expect(store.current.dbUrl).toBe("b");
    expect(store.current.api).toBe(first.api);
    expect(woken).not.toHaveBeenCalled();
  });

  test("checks a fork", () => {
    const store = createConfigStore({ schema, sources: [{ ...defaults, dbUrl: "a" }] });
    expect(store.fork({ pageSize: "7" }).get("pageSize")).toBe(7);
    expect(store.fork({ pageSize: 0 }).error.issues).toMatchObject([{ path: "pageSize", source: "fork()" }]);
  });
});

test("the schema decides on a value of another kind than its default", () => {
  const schema = z.object({ size: z.union([z.number(), z.literal("auto")]) });
  expect(createConfigStore({ schema, sources: [{ size: 1 }, { size: "auto" }] }).current).toEqual({
    size: "auto",
  });
  expect(createConfigStore({ schema, sources: [{ size: 1 }, { size: "2" }] }).current).toEqual({ size: 2 });
});

test("a transform runs once on each input, and an equal Date keeps its identity", async () => {
  const schema = z.object({
    n: z.number().transform((n) => n * 2),
    at: z.string().transform((text) => new Date(text)),
  });
  let n = 1;
  const store = createConfigStore({ schema, sources: [{ at: "2020-01-02" }, () => ({ n })] });
  const { at } = store.current;
  n = 2;
  await store.refresh();
  expect(store.current.n).toBe(4);
  expect(store.current.at).toBe(at);
  expect(store.fork({ at: "2021-01-01" }).current).toEqual({ n: 4, at: new Date("2021-01-01") });
});

test("a schema that throws, or is none, gives a ConfigError", async () => {
  const schema = v.object({
    url: v.pipe(
      v.string(),
      v.transform((text) => new URL(text)),
    ),
  });
  await expect(createConfigStore({ schema, sources: [{ url: "no" }] }).ready).rejects.toThrow(
    /the schema threw/,
  );
  expect(() => createConfigStore({ schema: {}, sources: [] })).toThrow(/expected a Standard Schema/);
});

test("a schema that does not describe itself still has its required keys known", () => {
  const validate = (value) => (value.dbUrl ? { value } : { issues: [{ message: "no", path: ["dbUrl"] }] });
  const schema = { "~standard": { version: 1, vendor: "own", validate } };
  expect(createConfigStore({ schema, sources: [envSource({ CONFIG_DB_URL: "x" })] }).current).toEqual({
    dbUrl: "x",
  });
});

test('onRuntimeError "warn" starts without the source at fault, or else with what there is', () => {
  const schema = z.object({ n: z.number().min(1), name: z.string() });
  const start = (...sources) => createConfigStore({ schema, sources, onRuntimeError: "warn" });
  expect(start({ n: 1, name: "a" }, { n: 0 })).toMatchObject({
    current: { n: 1 },
    error: { code: "invalid" },
  });
  expect(start({ n: 1 })).toMatchObject({ current: { n: 1 }, error: { issues: [{ path: "name" }] } });
});

describe("an asynchronous schema", () => {
  const gates = new Map();
  const schema = v.objectAsync({
    n: v.pipeAsync(
      v.number(),
      v.checkAsync(async (n) => (await gates.get(n), n > 0)),
    ),
  });

  test("gates the first snapshot, refreshes and forks", async () => {
    let n = 1;
    const store = createConfigStore({ schema, sources: [() => ({ n })] });
    expect(store.status).toBe("loading");
    expect(await store.ready).toEqual({ n: 1 });
    n = -1;
    expect(await store.refresh()).toBe(false);
    expect(store.current).toEqual({ n: 1 });
    expect(await store.fork({ n: 5 }).ready).toEqual({ n: 5 });
    await expect(store.fork({ n: -5 }).ready).rejects.toThrow(/from fork\(\)/);
    const fork = store.fork({ n: 6 });
    expect(await new Promise((resolve) => fork.subscribe("n", resolve))).toBe(6);
  });

  test("a fork says that it is refreshing while it checks its parent's new values", async () => {
    let n = 1;
    const store = createConfigStore({ schema, sources: [() => ({ n })] });
    const fork = store.fork({});
    await fork.ready;
    n = 9;
    await store.refresh();
    expect([fork.get("n"), fork.refreshing]).toEqual([1, true]);
    await expect.poll(() => [fork.get("n"), fork.refreshing]).toEqual([9, false]);
  });

  test("a slow check of an older value never replaces a newer one", async () => {
    let push;
    const store = createConfigStore({
      schema,
      sources: [{ name: "live", load: () => ({ n: 1 }), watch: (update) => void (push = update) }],
    });
    await store.ready;
    const slow = Promise.withResolvers();
    gates.set(2, slow.promise);
    const seen = [];
    store.subscribe("n", (n) => seen.push(n));
    const older = push({ n: 2 });
    await push({ n: 3 });
    slow.resolve();
    await older;
    expect(seen).toEqual([3]);
  });
});

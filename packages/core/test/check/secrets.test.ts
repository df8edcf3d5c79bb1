import { inspect } from "node:util";
import { type } from "arktype";
import * as v from "valibot";
import { beforeEach, expect, test, vi } from "vitest";
import { z } from "zod";
import {
  createStore,
  schemaCheck,
  createConfigStore,
  describeSchema,
  toConfigStore,
  variablesSource,
} from "../../src/internal.ts";

const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
beforeEach(() => void warn.mockClear());

const printed = (value) => inspect(value, { depth: null }) + JSON.stringify(value);

test("sensitive values read normally, and print redacted from every subtree, view and fork", async () => {
  let title = "Shop";
  const store = createConfigStore({
    sensitive: ["db.password", "**.*Token", "keys"],
    sources: [
      { db: { host: "h", password: "s3cret-1" }, list: [{ apiToken: "s3cret-2" }], keys: ["s3cret-3"] },
      () => ({ title }),
    ],
  });
  const { db } = store.current;
  const fork = store.fork({ db: { host: "other" } });
  expect(fork.get("db.host")).toBe("other");
  title = "New";
  await store.refresh();
  expect(store.current.db).toBe(db);
  expect([db.password, store.proxy.list[0].apiToken, fork.get("keys.0")]).toEqual([
    "s3cret-1",
    "s3cret-2",
    "s3cret-3",
  ]);
  expect(JSON.parse(JSON.stringify(store.current))).toEqual({
    db: { host: "h", password: "[redacted]" },
    list: [{ apiToken: "[redacted]" }],
    keys: ["[redacted]"],
    title: "New",
  });
  for (const view of [
    store,
    store.proxy,
    db,
    store.current.list,
    store.current.keys,
    fork.current,
    fork.current.db,
  ])
    expect(printed(view)).toMatch(/^(?![^]*s3cret)[^]*redacted/);
});

function serverStore(variables, schemas = {}) {
  const described = Object.entries(schemas).map(([name, schema]) => [name, describeSchema(schema, name)]);
  return toConfigStore(
    createStore(
      [
        { name: "config.json", load: () => ({ title: "Shop", db: { name: "shop" } }) },
        { name: "config.server.json", secret: true, load: () => ({ db: { url: "", port: 5432 } }) },
        variablesSource("the environment", () => variables, { known: ["CONFIG_"] }),
      ],
      { check: schemaCheck(Object.fromEntries(described)) },
    ),
  );
}

const SECRET = 'Hunter2"Correct\\Horse';

test.for(
  Object.entries({
    "no schema": undefined,
    Valibot: v.object({
      db: v.object({ url: v.pipe(v.string(), v.toUpperCase(), v.url()), port: v.number() }),
    }),
    ArkType: type({ db: { url: "string.url", port: "number" } }),
    "a message that cuts its input": z.object({
      db: z.object({ url: z.url({ error: ({ input }) => `bad: ${input.slice(2, 12)}…` }), port: z.number() }),
    }),
    "a message on another key": z
      .object({ db: z.object({ url: z.string(), port: z.any() }), title: z.string() })
      .superRefine(({ db }, context) =>
        context.addIssue({ code: "custom", path: ["title"], message: `${db.url} ${db.port}` }),
      ),
    "a transform that throws": v.object({
      db: v.object({ url: v.pipe(v.string(), v.transform(BigInt)), port: v.any() }),
    }),
  }),
)("no server-only value is in an error or a warning: %s", async ([, serverSchema]) => {
  const store = serverStore(
    { CONFIG_DB_URL: SECRET, CONFIG_DB_PORT: SECRET },
    serverSchema && { serverSchema },
  );
  const error = await store.ready.catch((error) => error);
  expect(error.code).toBe("invalid");
  expect(warn).toHaveBeenCalled();
  expect(printed([error, error.message, warn.mock.calls])).not.toMatch(/nter2|correct.{1,4}horse/i);
});

test("a public value is still quoted", async () => {
  const schema = v.object({ title: v.picklist(["a"]) });
  await expect(serverStore({ CONFIG_TITLE: "wrong-title" }, { schema }).ready).rejects.toThrow(/wrong-title/);
});

test("each schema sees its own keys, and the result has both", () => {
  const store = serverStore(
    { CONFIG_DB_URL: "u", CONFIG_API_KEY: "42" },
    {
      schema: z.strictObject({
        title: z.string().transform((text) => `${text}!`),
        db: z.strictObject({ name: z.string() }),
      }),
      serverSchema: z.strictObject({
        apiKey: z.string(),
        db: z.strictObject({ url: z.string(), port: z.number() }),
      }),
    },
  );
  expect(store.current).toEqual({ title: "Shop!", apiKey: "42", db: { name: "shop", url: "u", port: 5432 } });
});

test("server-only keys that no schema names keep the check of their kinds", async () => {
  const schema = z.object({ title: z.string() });
  expect(serverStore({}, { schema }).current).toEqual({ title: "Shop", db: { url: "", port: 5432 } });
  await expect(serverStore({ CONFIG_DB_PORT: "x" }, { schema }).ready).rejects.toThrow(
    /db\.port +expected a number +from/,
  );
});

import { inspect } from "node:util";
import { type } from "arktype";
import * as v from "valibot";
import { afterEach, expect, test, vi } from "vitest";
import { z } from "zod";
import {
  createEnv,
  createNextEnv,
  createViteEnv,
  field,
  neonVercel,
  supabaseVercel,
  upstashRedis,
  vercel,
  vite,
} from "../../src/index.ts";

afterEach(() => vi.unstubAllEnvs());

function errorOf(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error("It did not throw.");
}

const libraries = {
  zod: { N: z.number(), B: z.boolean(), S: z.string(), L: z.array(z.number()), E: z.enum(["a"]) },
  valibot: { N: v.number(), B: v.boolean(), S: v.string(), L: v.array(v.number()), E: v.picklist(["a"]) },
  arktype: { N: type("number"), B: type("boolean"), S: type("string"), L: type("number[]"), E: type("'a'") },
  field: {
    N: field.number(),
    B: field.boolean(),
    S: field.string(),
    L: field.list(field.number()),
    E: field.enum(["a"]),
  },
};

test.for(Object.entries(libraries))("%s: text becomes each input type, frozen", ([, server]) => {
  const env = createEnv({
    server,
    runtimeEnv: { N: " 8 ", B: "Off", S: "007", L: "1, 2", E: "a", n: "9", OTHER: "x" },
  });
  expect(env).toEqual({ N: 8, B: false, S: "007", L: [1, 2], E: "a" });
  expect([env, env.L].map(Object.isFrozen)).toEqual([true, true]);
});

test.for(Object.entries(libraries))(
  "%s: one error lists every variable and quotes no server value",
  ([, server]) => {
    const runtimeEnv = { N: "hunter2-n", B: "", L: "1,hunter2-l", E: "hunter2-e" };
    const error = errorOf(() => createEnv({ server, runtimeEnv }));
    expect(error.code).toBe("invalid");
    expect(error.issues.map(({ path }) => path)).toEqual(["N", "B", "S", "L.1", "E"]);
    expect(error.message).toMatch(/B +is required +set B/);
    expect(inspect(error, { showHidden: true, depth: 9 })).not.toContain("hunter");
  },
);

test("a public value is quoted, and a sensitive one is not", () => {
  const shared = {
    A: field.port(),
    B: field.port({ sensitive: true }),
    C: field.string({ sensitive: true, validate: (text) => `${text} is weak` }),
  };
  expect(errorOf(() => createEnv({ shared, runtimeEnv: { A: "x", B: "y", C: "hunter2" } })).issues).toEqual([
    { path: "A", message: 'expected a port, got "x"', source: "A" },
    { path: "B", message: "expected a port", source: "B" },
    { path: "C", message: "[redacted] is weak", source: "C" },
  ]);
});

test("sensitive values read normally and print redacted, also through extends", () => {
  const server = {
    A: field.string({ sensitive: true }),
    B: { schema: v.string(), sensitive: true },
    C: field.port(),
  };
  const base = createEnv({ server, runtimeEnv: { A: "hunter2", B: "hunter3", C: "80" } });
  for (const env of [base, createEnv({ extends: [base], strict: true })]) {
    expect([env.A, env.B]).toEqual(["hunter2", "hunter3"]);
    expect(JSON.stringify(env)).toBe('{"A":"[redacted]","B":"[redacted]","C":80}');
    expect(inspect(env)).not.toContain("hunter");
  }
});

test("runtimeEnv is process.env, a list in which the later wins, or an entry's own", () => {
  vi.stubEnv("A", "5");
  expect(createEnv({ server: { A: field.number() } }).A).toBe(5);
  const server = {
    A: field.number(),
    B: field.number(),
    C: { schema: field.number(), runtimeEnv: { C: "9" } },
  };
  expect(
    createEnv({
      server,
      runtimeEnv: [
        { A: "1", B: "1", C: "1" },
        { A: 2, B: "" },
      ],
    }),
  ).toEqual({ A: 2, B: 1, C: 9 });
});

test("a schema of no single type gets JSON that loses nothing, else the text", () => {
  const either = z.union([z.number(), z.string()]);
  const server = { A: either, B: either, C: z.custom((value) => typeof value === "string"), D: field.json() };
  expect(createEnv({ server, runtimeEnv: { A: "1", B: "007", C: "1", D: '"1"' } })).toEqual({
    A: 1,
    B: "007",
    C: "1",
    D: "1",
  });
});

test.for([
  [{ clientPrefix: "P_", client: { A: field.string() } }, /A +is a client variable.*P_/],
  [{ client: { A: field.string() } }, /set clientPrefix/],
  [{ clientPrefix: "P_", server: { P_A: field.string() } }, /P_A +is a server variable/],
  [{ server: { A: field.string() }, shared: { A: field.string() } }, /declared twice/],
  [{ server: { A: field.string } }, /expected a Standard Schema/],
  [{ sever: {} }, /sever +is not an option. Did you mean server/],
  [{ extends: [vercel] }, /call a preset/],
  [
    { server: { A: z.string().refine(async () => true) }, runtimeEnv: { A: "a" } },
    /A +has a schema that is asynchronous/,
  ],
])("misuse %#", ([definition, message]) => {
  expect(errorOf(() => createEnv(definition))).toMatchObject({
    code: "usage",
    message: expect.stringMatching(message),
  });
});

test("off the server, server variables are neither checked nor readable", async () => {
  const onInvalidAccess = vi.fn();
  const env = createEnv({
    server: { KEY: field.string() },
    shared: { A: field.port() },
    runtimeEnv: { A: "1" },
    isServer: false,
    onInvalidAccess,
  });
  expect({ ...(await env) }).toEqual({ A: 1 });
  expect(() => env.KEY).toThrow(/KEY +is a server variable/);
  expect(onInvalidAccess.mock.calls).toEqual([["KEY"]]);
});

test("onValidationError sees the error first, and skipValidation keeps what it can", () => {
  const definition = {
    server: { A: field.port(), B: field.port({ default: 1 }), C: field.port() },
    runtimeEnv: { A: "x" },
  };
  const onValidationError = vi.fn();
  const error = errorOf(() => createEnv({ ...definition, onValidationError }));
  expect(onValidationError.mock.calls).toEqual([[error]]);
  expect(createEnv({ ...definition, skipValidation: true })).toEqual({ A: "x", B: 1 });
});

test("strict wants each variable listed, and each read declared", async () => {
  const server = { A: field.string({ optional: true }) };
  expect(() => createEnv({ server, strict: true, runtimeEnv: {} })).toThrow(/A +is not in runtimeEnv/);
  const env = await createEnv({ server, strict: true, runtimeEnv: { A: undefined } });
  expect(env.A).toBeUndefined();
  expect(() => env.TYPO).toThrow(/TYPO +is not declared/);
});

test("createViteEnv and createNextEnv preset the prefix", () => {
  vi.stubEnv("VITE_A", "1").stubEnv("KEY", "k");
  expect(createViteEnv({ client: { VITE_A: field.number() } })).toEqual({ VITE_A: 1 });
  const next = {
    server: { KEY: field.string() },
    client: { NEXT_PUBLIC_A: field.number() },
    runtimeEnv: { NEXT_PUBLIC_A: "2" },
  };
  expect(createNextEnv(next)).toEqual({ KEY: "k", NEXT_PUBLIC_A: 2 });
  expect(() => createViteEnv(next)).toThrow(/must start with VITE_/);
});

test("presets read the variables of the definition that extends them, which may redeclare one", () => {
  const all = [vercel(), neonVercel(), supabaseVercel(), upstashRedis(), vite()];
  expect(
    errorOf(() => createEnv({ extends: all, runtimeEnv: {} }))
      .issues.map(({ path }) => path)
      .join(),
  ).toBe(
    "DATABASE_URL,POSTGRES_URL,UPSTASH_REDIS_REST_URL,UPSTASH_REDIS_REST_TOKEN,BASE_URL,MODE,DEV,PROD,SSR",
  );
  const runtimeEnv = {
    CI: "1",
    VERCEL_ENV: "preview",
    VERCEL_URL: "a.example",
    DATABASE_URL: "postgres://u:p@db/x",
  };
  const env = createEnv({ extends: [vercel(), neonVercel()], server: { CI: field.boolean() }, runtimeEnv });
  expect(JSON.parse(JSON.stringify(env))).toEqual({ ...runtimeEnv, CI: true, DATABASE_URL: "[redacted]" });
});

test("Zod's coercion, defaults and writeOnly mean what they say", () => {
  const server = {
    A: z.coerce.boolean(),
    B: z.coerce.number().default(3),
    C: z.stringbool(),
    D: z.string().meta({ writeOnly: true }),
  };
  const env = createEnv({ server, runtimeEnv: { A: "false", B: "", C: "no", D: "hunter2" } });
  expect(JSON.stringify(env)).toBe('{"A":false,"B":3,"C":false,"D":"[redacted]"}');
});

test("a preprocess that reads text gets the text", () => {
  const server = {
    ON: z.preprocess((text) => text === "true", z.boolean()),
    LIST: z.preprocess((text) => text.split(";").flatMap((part) => part.split(",")), z.array(z.string())),
  };
  expect(createEnv({ server, runtimeEnv: { ON: "true", LIST: "a;b" } })).toEqual({
    ON: true,
    LIST: ["a", "b"],
  });
});

test("emptyStringAsUndefined makes empty text unset for strings too", () => {
  const definition = {
    server: { LINK: z.url().optional(), NAME: z.string().default("shop") },
    runtimeEnv: { LINK: "", NAME: "" },
  };
  expect(() => createEnv(definition)).toThrow("LINK");
  expect(createEnv({ ...definition, emptyStringAsUndefined: true })).toEqual({ NAME: "shop" });
  expect(createEnv({ extends: [definition], emptyStringAsUndefined: true })).toEqual({ NAME: "shop" });
});

import { inspect } from "node:util";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { createEnv, field } from "../../src/index.ts";

function fail() {
  throw new Error("no such key file");
}

const libraries = {
  zod: {
    server: z.strictObject({ N: z.number(), D: z.number().default(3), O: z.string().optional() }),
    client: z.object({ P_B: z.boolean() }),
    throwing: z.string().transform(fail),
    object: z.object,
  },
  valibot: {
    server: v.strictObject({ N: v.number(), D: v.optional(v.number(), 3), O: v.optional(v.string()) }),
    client: v.object({ P_B: v.boolean() }),
    throwing: v.pipe(v.string(), v.transform(fail)),
    object: v.object,
  },
  arktype: {
    server: type({ "+": "reject", N: "number", D: "number = 3", "O?": "string" }),
    client: type({ P_B: "boolean" }),
    throwing: type("string").pipe(fail),
    object: type,
  },
  field: {
    server: field.object({
      N: field.number(),
      D: field.number({ default: 3 }),
      O: field.string({ optional: true }),
    }),
    client: field.object({ P_B: field.boolean() }),
    throwing: field.string({ transform: fail }),
    object: field.object,
  },
};

describe.for(Object.entries(libraries))("%s", ([, { server, client, throwing, object }]) => {
  const definition = { server, client, clientPrefix: "P_" };

  test("text is converted, and the schema sees only its own variables", () => {
    expect(createEnv({ ...definition, runtimeEnv: { N: "8", P_B: "off", OTHER: "x" } })).toStrictEqual({
      N: 8,
      D: 3,
      P_B: false,
    });
  });

  test("one error has the issues of both sides, and no server value", () => {
    const run = () => createEnv({ ...definition, runtimeEnv: { N: "hunter2" } });
    expect(run).toThrow(/2 issues\)\n +N .*from N\n +P_B +is required +set P_B/);
    expect(run).not.toThrow("hunter2");
  });

  test("a browser neither checks nor reads the server's", () => {
    const env = createEnv({ ...definition, isServer: false, runtimeEnv: { P_B: "1" } });
    expect({ ...env }).toEqual({ P_B: true });
    expect(() => env.D).toThrow("is a server variable");
  });

  test("the prefix holds", () => {
    expect(() => createEnv({ client: server, clientPrefix: "P_" })).toThrow(/N +is a client variable/);
    expect(() => createEnv({ server: client, clientPrefix: "P_" })).toThrow(/P_B +is a server variable/);
    expect(() => createEnv({ server, shared: server })).toThrow("declared twice");
  });

  test("skipValidation still applies defaults", () => {
    expect(createEnv({ server, skipValidation: true, runtimeEnv: { N: "x" } })).toEqual({ N: "x", D: 3 });
  });

  test("a transform that throws is listed beside a missing variable", () => {
    const shape = { A: throwing, B: throwing };
    for (const shared of [shape, object(shape)])
      expect(() => createEnv({ shared, runtimeEnv: { A: "a" } })).toThrow(
        /2 issues\)\n +A +the schema threw Error: no such key file +from A\n +B +is required/,
      );
  });
});

test("what a transform throws quotes no server value", () => {
  const server = { A: z.string().transform((text) => JSON.parse(text)) };
  const run = () => createEnv({ server, runtimeEnv: { A: "hunter2" } });
  expect(run).toThrow("the schema threw SyntaxError");
  expect(run).not.toThrow("hunter2");
});

test("a rule across variables runs", () => {
  const server = z
    .object({ MIN: z.number(), MAX: z.number() })
    .refine(({ MIN, MAX }) => MIN < MAX, "MIN must be less");
  expect(() => createEnv({ server, runtimeEnv: { MIN: "2", MAX: "1" } })).toThrow("MIN must be less");
});

test("a variable of no single type is read as it is with a schema of its own", () => {
  const shape = { A: z.union([z.number(), z.string()]), B: z.custom((value) => typeof value === "string") };
  expect(createEnv({ server: z.object(shape), runtimeEnv: { A: "1", B: "1" } })).toEqual({ A: 1, B: "1" });
});

test("keys that a transform adds are kept, through extends too, and hidden if they may hold a secret", () => {
  const server = z
    .object({ KEY: z.string().meta({ writeOnly: true }) })
    .transform(({ KEY }) => ({ HEADER: `Bearer ${KEY}` }));
  const base = createEnv({ server, runtimeEnv: { KEY: "hunter2" }, strict: true });
  for (const env of [base, createEnv({ extends: [createEnv({ extends: [base] })] })]) {
    expect(env.HEADER).toBe("Bearer hunter2");
    expect(inspect(env)).not.toContain("hunter2");
  }
  expect(() =>
    createEnv({ server, shared: { HEADER: field.string() }, runtimeEnv: { KEY: "k", HEADER: "h" } }),
  ).toThrow(/HEADER +is declared, and a transform/);
});

test("an extended object schema keeps its source, and one of its variables can be replaced", () => {
  const base = { server: z.object({ A: z.string(), B: z.number() }), runtimeEnv: { A: "1", B: "2" } };
  expect(createEnv({ extends: [base], server: { A: field.number() }, runtimeEnv: { A: "3" } })).toEqual({
    A: 3,
    B: 2,
  });
});

test.for([z.string(), z.record(z.string(), z.string()), type("number")])(
  "a schema that names no variable is refused (%#)",
  (server) => {
    expect(() => createEnv({ server })).toThrow(/server +expected an object schema that names/);
  },
);

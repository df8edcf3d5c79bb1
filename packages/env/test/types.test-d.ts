import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { createEnv, createNextEnv, createViteEnv, field, vercel } from "../src/index.ts";

test("each variable has its schema's output type", () => {
  const base = createEnv({ shared: { BASE: field.boolean() } });
  const env = createEnv({
    extends: [vercel(), base],
    clientPrefix: "P_",
    server: {
      Z: z.string().transform(Number),
      V: { schema: v.boolean(), runtimeEnv: {} },
      A: type("number[]"),
      CI: field.boolean(),
      OPTIONAL: field.url({ optional: true }),
      DEFAULT: field.port({ default: 80, requiredIn: ["production"] }),
      SOMETIMES: field.string({ requiredIn: ["production"] }),
      LENGTH: field.string({ transform: (text) => text.length }),
      LIST: field.list(field.port()),
      WORDS: field.list({ default: [] }),
      JSON: field.json(z.object({ a: z.number() })),
      OBJECT: field.object({ a: field.number() }),
    },
    client: { P_LEVEL: field.enum(["a", "b"], { default: "a" }) },
  });
  expectTypeOf([env.Z, env.DEFAULT, env.LENGTH, env.JSON.a, env.OBJECT.a]).toEqualTypeOf<number[]>();
  expectTypeOf([env.V, env.CI, env.BASE]).toEqualTypeOf<boolean[]>();
  expectTypeOf([env.A, env.LIST]).toEqualTypeOf<number[][]>();
  expectTypeOf(env.WORDS).toEqualTypeOf<string[]>();
  expectTypeOf(env.OPTIONAL).toEqualTypeOf<string | undefined>();
  expectTypeOf(env.SOMETIMES).toEqualTypeOf<string | undefined>();
  expectTypeOf(env.VERCEL_URL).toEqualTypeOf<string | undefined>();
  expectTypeOf(env.P_LEVEL).toEqualTypeOf<"a" | "b">();
  expectTypeOf(createViteEnv({ client: { VITE_A: field.port() } }).VITE_A).toEqualTypeOf<number>();
  // @ts-expect-error -- read-only
  env.Z = 1;
  // @ts-expect-error -- undeclared
  void env.OTHER;
});

test("misuse does not compile", () => {
  const text = field.string();
  // @ts-expect-error -- no prefix
  createEnv({ clientPrefix: "P_", client: { A: text } });
  // @ts-expect-error -- no clientPrefix
  createEnv({ client: { A: text } });
  // @ts-expect-error -- a server variable with the prefix
  createEnv({ clientPrefix: "P_", server: { P_A: text } });
  // @ts-expect-error -- another prefix
  createNextEnv({ client: { VITE_A: text } });
  // @ts-expect-error -- not a schema
  createEnv({ server: { A: "string" } });
  // @ts-expect-error -- not an option
  createEnv({ server: {}, sever: {} });
  // @ts-expect-error -- a default of another type
  field.port({ default: "80" });
  // @ts-expect-error -- not one of the values
  field.enum(["a"], { default: "b" });
  // @ts-expect-error -- not an option
  field.string({ optional: true, sensitve: true });
});

test("one object schema gives a side's types, and its names need the prefix", () => {
  const env = createEnv({
    clientPrefix: "P_",
    server: z.object({ Z: z.number().default(1) }).transform((all) => ({ ...all, twice: all.Z * 2 })),
    client: v.object({ P_V: v.optional(v.boolean()) }),
    shared: type({ A: "number = 3", "B?": "string" }),
  });
  expectTypeOf([env.Z, env.twice, env.A]).toEqualTypeOf<number[]>();
  expectTypeOf(env.P_V).toEqualTypeOf<boolean | undefined>();
  expectTypeOf(env.B).toEqualTypeOf<string | undefined>();
  expectTypeOf(createEnv({ server: field.object({ A: field.port() }) }).A).toEqualTypeOf<number>();
  expectTypeOf(createViteEnv({ client: type({ VITE_A: "number" }) }).VITE_A).toEqualTypeOf<number>();
  expectTypeOf(createEnv({ extends: [{ server: z.object({ A: z.number() }) }] }).A).toEqualTypeOf<number>();
  // @ts-expect-error -- no prefix
  createEnv({ clientPrefix: "P_", client: z.object({ A: z.string() }) });
  // @ts-expect-error -- no prefix
  createViteEnv({ client: type({ A: "string" }) });
  // @ts-expect-error -- a server variable with the prefix
  createEnv({ clientPrefix: "P_", server: v.object({ P_A: v.string() }) });
  // @ts-expect-error -- not an object schema
  createEnv({ server: z.string() });
});

test("ArkType's defaults and optionals, function defaults and plain values are typed", () => {
  const other: Readonly<{ OTHER: Date; A: string }> = { OTHER: new Date(), A: "" };
  const env = createEnv({
    extends: [other, { NAME: "shop" }],
    server: {
      A: type("string.numeric.parse").default("3"),
      B: { schema: type("string").optional(), sensitive: true },
      C: field.port({ default: () => 80 }),
      D: field.enum(["a", "b"], { default: () => "a" }),
      E: field.list({ default: () => [] }),
    },
  });
  expectTypeOf(env.A).toEqualTypeOf<number>();
  expectTypeOf(env.B).toEqualTypeOf<string | undefined>();
  expectTypeOf(env.C).toEqualTypeOf<number>();
  expectTypeOf(env.D).toEqualTypeOf<"a" | "b">();
  expectTypeOf(env.E).toEqualTypeOf<string[]>();
  expectTypeOf(env.OTHER).toEqualTypeOf<Date>();
  expectTypeOf(env.NAME).toEqualTypeOf<"shop">();
  // @ts-expect-error -- a default of another type
  field.port({ default: () => "80" });
  // @ts-expect-error -- a preset that is not called
  createEnv({ extends: [vercel] });
  // @ts-expect-error -- a schema is no definition
  createEnv({ extends: [z.object({})] });
  // @ts-expect-error -- not a schema
  createEnv({ extends: [{ server: { A: "string" } }] });
});

import { type } from "arktype";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { createEnv, field } from "../../src/index.ts";

test("ArkType's defaults and optionals stand for an unset variable", () => {
  const server = {
    A: type("number").default(3),
    B: type("string.numeric.parse").default("4"),
    C: type("number[]").default(() => [5]),
    D: { schema: type("boolean").optional(), sensitive: true },
  };
  expect(createEnv({ server, runtimeEnv: { A: "" } })).toEqual({ A: 3, B: 4, C: [5] });
  expect(createEnv({ server, runtimeEnv: { A: "1", B: "2", C: "3,4", D: "no" } })).toEqual({
    A: 1,
    B: 2,
    C: [3, 4],
    D: false,
  });
  expect(() => createEnv({ server, runtimeEnv: { D: "maybe" } })).toThrow(/D +must be boolean/);
});

test("a function as a default runs only for an unset variable, and its result is checked", () => {
  const fallback = vi.fn(() => 80);
  const server = { A: field.port({ default: fallback, transform: String }) };
  expect(createEnv({ server, runtimeEnv: { A: "1" } }).A).toBe("1");
  expect(server.A["~standard"].jsonSchema.input({ target: "draft-2020-12" })).not.toHaveProperty("default");
  expect(fallback).not.toHaveBeenCalled();
  expect(createEnv({ server, runtimeEnv: {} }).A).toBe("80");
  expect(createEnv({ server: { A: field.json({ default: () => "1" }) }, runtimeEnv: {} }).A).toBe("1");

  const shared = {
    A: field.port({ default: () => 0 }),
    B: field.port({ default: () => undefined }),
    C: field.json({ default: () => JSON.parse("{") }),
  };
  expect(() => createEnv({ shared, runtimeEnv: {} })).toThrow(
    /A +expected a port.*\n +B +is required.*\n +C +has a default function that threw SyntaxError/,
  );
});

test("plain values in extends are taken as they are, and a later entry wins", () => {
  const values = { NAME: "7", LIST: [1], PORT: 1 };
  const env = createEnv({
    extends: [values],
    server: { PORT: field.port() },
    runtimeEnv: { NAME: "x", PORT: "2" },
    strict: true,
  });
  expect({ ...env }).toEqual({ NAME: "7", LIST: [1], PORT: 2 });
  expect(Object.isFrozen(values.LIST)).toBe(false);
});

test("a browser reads only the plain values with the prefix, also of a result that guards its names", () => {
  const guarded = new Proxy(
    { P_A: 1, B: 2 },
    {
      get: (target, name) =>
        typeof name === "symbol" || name in target ? target[name] : expect.unreachable(name),
    },
  );
  const env = createEnv({ extends: [{ extends: [guarded] }], clientPrefix: "P_", isServer: false });
  expect({ ...env }).toEqual({ P_A: 1 });
  expect(() => env.B).toThrow("is a server variable");
});

test.for([{ A: z.string() }, { sever: { A: z.string() } }, z.object({}), field.object({}), type({})])(
  "a schema in extends is not taken for a value (%#)",
  (base) => {
    expect(() => createEnv({ extends: [base] })).toThrow("in server, client or shared");
  },
);

import { expect, test } from "vitest";
import { type } from "arktype";
import * as v from "valibot";
import { checkEnv } from "../../src/reports/check-env.ts";
import { shownDefault } from "../../src/reports/shown-default.ts";

test.for([
  { A: v.optional(v.number(), 3), B: v.optional(v.number(), () => 4) },
  v.object({ A: v.optional(v.number(), 3), B: v.optional(v.number(), () => 4) }),
  { A: type("number").default(3), B: type("number").default(() => 4) },
  type({ A: "number = 3", B: ["number", "=", () => 4] }),
])("the example has the fixed defaults of Valibot and ArkType (%#)", (server) => {
  const { declared } = checkEnv({ server }, { runtimeEnv: {} }, "env.ts");
  expect(declared.map(shownDefault)).toEqual([3, undefined]);
});

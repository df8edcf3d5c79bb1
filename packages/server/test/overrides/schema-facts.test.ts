import { inputJsonSchema } from "@signalconf/core";
import { expect, test } from "vitest";
import { z } from "zod";
import { factsLookup } from "../../src/routes/schema-facts.ts";

const tree: z.ZodType = z.object({
  size: z.number().max(9),
  get child() {
    return tree.optional();
  },
});
const either = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("a"), size: z.number().min(1).max(5) }),
  z.object({ kind: z.literal("b"), size: z.number().min(1).max(9) }),
]);

test.for<[string, z.ZodType, string[], object | undefined]>([
  ["an integer has no bounds of Zod's own", z.int(), [], { type: "integer" }],
  [
    "null is a choice",
    z.enum(["a"]).nullable().describe("Why"),
    [],
    { type: "string", choices: ["a", null], isNullable: true, description: "Why" },
  ],
  ["free text beside an enum leaves no choice", z.union([z.enum(["a"]), z.string()]), [], { type: "string" }],
  ["each branch of a union adds its choice", either, ["kind"], { type: "string", choices: ["a", "b"] }],
  ["a bound counts only if all branches have it", either, ["size"], { type: "number", minimum: 1 }],
  ["a record's values", z.record(z.string(), z.enum(["on"])), ["any"], { type: "string", choices: ["on"] }],
  ["a schema that refers to itself", tree, ["child", "child", "size"], { type: "number", maximum: 9 }],
  ["a key that it does not name", z.looseObject({}), ["other"], undefined],
])("%s", ([, schema, path, facts]) => {
  expect(factsLookup(inputJsonSchema(z.object({ key: schema })))(["key", ...path])).toEqual(facts);
});

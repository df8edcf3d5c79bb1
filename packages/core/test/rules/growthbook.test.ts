import { evalCondition, GrowthBookClient } from "@growthbook/growthbook";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { createConfigStore } from "../../src/index.ts";
import { bucketOf } from "../../src/rules/matching/bucket.ts";

const storeWith = (rule) =>
  createConfigStore({
    sources: [{ on: false, $rules: [{ name: "a", values: { on: true }, ...rule }] }],
    context: {},
  });

const version = fc.constantFrom(
  ...[
    "",
    "1",
    "1.2",
    "1.2.0",
    "v1.2.0",
    "1.10.0",
    "1.2.0-rc.1",
    "1.2.0-rc.10",
    "1.2.0+b7",
    "2.0.0",
    "1.2.0.1",
  ],
);
const ordered = fc.oneof(fc.integer({ min: -1, max: 3 }), fc.constantFrom("", "1", "a", "b", "B"));
const scalar = fc.oneof(ordered, fc.boolean(), fc.constant(null));
const list = fc.array(scalar, { maxLength: 3 });
const value = fc.oneof(scalar, scalar, version, list, fc.record({ c: scalar }));
const context = fc.record({ a: value, b: value, v: version }, { requiredKeys: [] });
const oneOf = (names, operand) => fc.tuple(fc.constantFrom(...names), operand);
const attribute = fc.constantFrom("a", "b", "v", "a.c", "a.0", "b.length", "none", "constructor");

const { condition } = fc.letrec((tie) => ({
  operator: fc.oneof(
    { maxDepth: 2 },
    oneOf(["$eq", "$ne"], scalar),
    oneOf(["$in", "$nin"], list),
    oneOf(["$lt", "$lte", "$gt", "$gte"], ordered),
    oneOf(["$exists"], fc.boolean()),
    oneOf(["$veq", "$vne", "$vlt", "$vlte", "$vgt", "$vgte"], version),
    oneOf(["$not"], tie("wanted")),
  ),
  wanted: fc.oneof(value, fc.array(tie("operator"), { maxLength: 2 }).map(Object.fromEntries)),
  entry: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: fc.tuple(attribute, tie("wanted")) },
    oneOf(["$and", "$or"], fc.array(tie("condition"), { maxLength: 3 })),
    oneOf(["$not"], tie("condition")),
  ),
  condition: fc.array(tie("entry"), { minLength: 1, maxLength: 2 }).map(Object.fromEntries),
}));

test("conditions give GrowthBook's results", async () => {
  const seen = { true: 0, false: 0 };
  const plain = (data) => JSON.parse(JSON.stringify(data));
  await fc.assert(
    fc.property(
      condition.map(plain),
      fc.array(context.map(plain), { minLength: 5, maxLength: 5 }),
      (when, contexts) => {
        const store = storeWith({ when });
        for (const each of contexts) {
          const expected = evalCondition(each, when);
          seen[expected]++;
          expect(store.withContext(each).get("on")).toBe(expected);
        }
      },
    ),
    { seed: 17, numRuns: 2000 },
  );
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(2000);
});

test("a percentage takes the visitors that GrowthBook takes", async () => {
  const text = fc.string({ unit: "binary", minLength: 1, maxLength: 12 });
  const ids = fc.array(fc.oneof(text, fc.integer({ min: 1 })), { minLength: 10, maxLength: 10 });
  await fc.assert(
    fc.property(text, ids, fc.integer({ min: 0, max: 10_000 }), (name, some, steps) => {
      // The second share ends exactly at the first visitor's bucket.
      for (const limit of [steps, bucketOf(name, some[0]), bucketOf(name, some[0]) + 1]) {
        const rules = [{ force: true, coverage: limit / 10_000, seed: name, hashVersion: 2 }];
        const peer = new GrowthBookClient().initSync({
          payload: { features: { on: { defaultValue: false, rules } } },
        });
        const store = storeWith({ name, percent: limit / 100 });
        for (const id of some)
          expect(store.withContext({ id }).get("on")).toBe(peer.isOn("on", { attributes: { id } }));
      }
    }),
    { seed: 17, numRuns: 150 },
  );
});

test("the documented buckets", () => {
  expect(["user-1", "josé"].map((id) => bucketOf("new-checkout", id))).toEqual([2090, 3891]);
});

test("100,000 ids spread evenly, and independently between two names", () => {
  const cells = Array(100).fill(0);
  const tenth = (name, id) => Math.floor(bucketOf(name, id) / 1000);
  for (let index = 0; index < 100_000; index++)
    cells[tenth("checkout-1", `user-${index}`) * 10 + tenth("checkout-2", `user-${index}`)]++;
  // Of fair draws into 100 cells, one in a thousand has a chi-squared above 148.2.
  expect(cells.reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0)).toBeLessThan(148.2);
});

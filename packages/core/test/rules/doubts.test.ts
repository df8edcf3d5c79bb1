import { expect, test } from "vitest";
import { z } from "zod";
import {
  describeSchema,
  issuesTogether,
  resolveOnce,
  ruleDoubts,
  schemaCheck,
  toSource,
  withRules,
} from "../../src/internal.ts";

const schema = z.object({ min: z.number(), max: z.number() }).refine(({ min, max }) => min <= max);
const [staff, later] = [{ when: { plan: "staff" } }, "2999-01-01T00:00:00Z"];

test.for([
  [{}, {}, true],
  [staff, {}, true],
  [staff, staff, true],
  [{ percent: 10 }, { percent: 20 }, true],
  [{ from: later }, {}, true],
  [staff, { when: { plan: "free" } }, false],
  [{ until: later }, { from: later }, false],
  [{ off: true }, {}, false],
  [{ percent: 0 }, {}, false],
])("rules for %j and %j are found invalid together: %s", async ([one, other, isFound]) => {
  const $rules = [
    { name: "low", values: { min: 50 }, ...one },
    { name: "high", values: { max: 20 }, ...other },
  ];
  const steps = withRules(schemaCheck({ schema: describeSchema(schema, "the test") }));
  const { accepted } = await resolveOnce([toSource({ min: 1, max: 100, $rules }, 0)], steps);
  const sources = (await issuesTogether(accepted, steps)).map(({ source }) => source);
  expect(sources).toEqual(isFound ? ['the rules "low", "high" together'] : []);
  expect(await issuesTogether(accepted, steps, () => false)).toEqual([]);
});

test.for([
  [{ country: ["DE", "AT"] }, "$in"],
  [{ $or: [{ user: { plan: "pro", age: 1 } }] }, '"user.plan"'],
  [{ $not: { app: { $not: { $gte: "2.4.0" } } } }, "$vgte"],
])("%j gets a hint", ([when, hint]) => {
  expect(ruleDoubts({ name: "a", when })).toEqual([expect.stringContaining(`${hint}`)]);
});

test("ordinary conditions get none", () => {
  const when = {
    a: 1,
    b: { $in: [1] },
    c: { $vgte: "1.2.0" },
    d: { $gte: "2027-01-04" },
    $or: [{ e: null }],
  };
  expect(ruleDoubts({ name: "a", when })).toEqual([]);
});

test.for([
  { when: { targetingKey: "user-1" } },
  { when: { $or: [{ targetingKey: { $in: ["user-1"] } }] } },
  { percent: 10, by: "targetingKey" },
])("%j is told to use id", (fields) => {
  expect(ruleDoubts({ name: "a", ...fields })).toEqual([expect.stringContaining("Use id.")]);
});

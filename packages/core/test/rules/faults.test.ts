import { expect, test } from "vitest";
import { z } from "zod";
import { createConfigStore } from "../../src/index.ts";
import {
  createStore,
  refuseKeys,
  toConfigStore,
  toSource,
  visitorSource,
  withRules,
} from "../../src/internal.ts";
import { muteConsole, pushSource } from "../sources.ts";

muteConsole();

const defaults = { min: 1, max: 10, title: "Shop" };
const good = { name: "wide", values: { max: 20 } };
const nested = (levels) => (levels === 1 ? { a: 1 } : { $not: nested(levels - 1) });
const many = (count) => Array.from({ length: count }, (_, index) => ({ ...good, name: `rule-${index}` }));
const start = (upper, options = {}) =>
  createConfigStore({ sources: [defaults, upper], context: {}, ...options });

test.for([
  [{ values: { max: "many" } }, "max", 'expected a number, got "many"'],
  [{ values: undefined }, "$rules.1.values", "got nothing"],
  [{ values: { $rules: [] } }, "$rules.1.values", "an object of config keys"],
  [{ precent: 5 }, "$rules.1", 'got "precent"'],
  [{ percent: "10" }, "$rules.1.percent", "from 0 to 100"],
  [{ percent: 100.01 }, "$rules.1.percent", "from 0 to 100"],
  [{ percent: 0.005 }, "$rules.1.percent", "steps of 0.01"],
  [{ off: "false" }, "$rules.1.off", "true or false"],
  [{ by: 5 }, "$rules.1.by", "an attribute"],
  [{ from: "2027-01-04T08:00:00" }, "$rules.1.from", "with a zone"],
  [{ from: "2027-01-04" }, "$rules.1.from", "with a zone"],
  [{ until: "2027-02-30T08:00:00Z" }, "$rules.1.until", "with a zone"],
  [{ from: "2027-01-04T08:00Z", until: "2027-01-04T09:00+01:00" }, "$rules.1.until", "after `from`"],
  [{ when: [] }, "$rules.1.when", "an object"],
  [{ when: { plan: { $regex: "a" } } }, "$rules.1.when.plan", 'got "$regex"'],
  [{ when: { plan: { $ne: 1, is: 2 } } }, "$rules.1.when.plan", 'got "is"'],
  [{ when: { age: { gte: 18 } } }, "$rules.1.when.age", 'got "gte"'],
  [{ when: { plan: { not: "free" } } }, "$rules.1.when.plan", 'got "not"'],
  [{ when: { $nor: [] } }, "$rules.1.when", 'got "$nor"'],
  [{ when: { $or: { a: 1 } } }, "$rules.1.when.$or", "a list"],
  [{ when: { $or: [{ a: { $in: "DE" } }] } }, "$rules.1.when.$or.0.a.$in", "a list"],
  [{ when: { a: { $eq: [1] } } }, "$rules.1.when.a.$eq", "one value"],
  [{ when: { a: { $exists: "no" } } }, "$rules.1.when.a.$exists", "true or false"],
  [{ when: { a: { $vgt: 1.1 } } }, "$rules.1.when.a.$vgt", "a version"],
  [{ when: nested(17) }, "$rules.1.when", "at most 16 levels"],
])("%j is an issue that names the rule, though it matches nobody", async ([fields, path, message]) => {
  const upper = pushSource({ $rules: [good] });
  const store = start(upper);
  const bad = { title: "Lost", $rules: [good, { name: "bad", off: true, values: {}, ...fields }] };
  expect(await upper.push(bad)).toBe(false);
  const issues = [{ path, message: expect.stringContaining(message), source: 'rule "bad" in pushed' }];
  expect(store.error.issues).toEqual(issues);
  expect(store.current).toEqual({ ...defaults, max: 20 });
  await expect(start(upper).ready).rejects.toMatchObject({ code: "invalid", issues });
});

test.for([
  [{ $rules: { name: "a" } }, "a list of at most 250 rules"],
  [{ $rules: many(251) }, "at most 250 rules, got 251"],
  [{ $rules: [good, good] }, "a name that no other rule has"],
  [{ $rules: [{ values: {} }] }, "from rule 1 in"],
  [{ $rules: [null] }, "an object with a name and values"],
])("a wrong list is refused: %#", ([values, message]) => {
  expect(start(values).error.message).toContain(message);
});

test("the limits themselves pass", () => {
  expect(start({ $rules: many(250) }).error).toBe(null);
  expect(start({ $rules: [{ ...good, when: nested(16) }] }).error).toBe(null);
});

test("a lenient start keeps the defaults and their good rules", () => {
  const $rules = [good, { name: "bad", values: { min: "x" } }];
  const store = createConfigStore({
    sources: [{ ...defaults, $rules }],
    context: {},
    onRuntimeError: "warn",
  });
  expect(store.current).toEqual({ ...defaults, max: 20 });
  expect(store.error.message).toContain('rule "bad"');
});

const schema = z
  .object({ min: z.number(), max: z.number().max(50), title: z.string() })
  .refine(({ min, max }) => min <= max, { path: ["min"], message: "must not exceed max" });

test("the schema judges each rule, and again when what lies below it changes", async () => {
  expect(
    start({ $rules: [{ ...good, off: true, values: { max: 51 } }] }, { schema }).error.issues,
  ).toMatchObject([{ path: "max", source: 'rule "wide" in sources[1]' }]);
  const upper = pushSource({});
  const $rules = [{ name: "low", off: true, values: { max: 3 } }];
  const store = createConfigStore({ sources: [{ ...defaults, $rules }, upper], context: {}, schema });
  expect(await upper.push({ min: 5 })).toBe(false);
  expect(store.error.issues).toMatchObject([{ path: "min", source: 'rule "low" in sources[0]' }]);
  expect(store.current).toEqual(defaults);
});

test("where valid rules are invalid together, the last good values stay", async () => {
  const $rules = [
    { name: "high", when: { a: true }, values: { min: 8 } },
    { name: "low", when: { b: true }, values: { max: 3 } },
  ];
  const upper = pushSource({ $rules });
  const store = start(upper, { schema, context: { a: true } });
  store.setContext({ a: true, b: true });
  expect(store.current).toEqual({ ...defaults, min: 8 });
  const issues = [
    { path: "min", message: "must not exceed max", source: 'the rules "high", "low" together' },
  ];
  expect(store.error.issues).toEqual(issues);
  await upper.push({ $rules, title: "Sale" });
  expect(store.current).toEqual({ min: 8, max: 10, title: "Sale" });
  store.setContext({ b: true });
  expect([store.get("max"), store.error]).toEqual([3, null]);

  const both = { a: true, b: true };
  for (const first of [
    start({ $rules }, { schema, context: both }),
    start({ $rules }, { schema }).withContext(both),
  ])
    expect([first.status, first.current, first.error.issues]).toEqual(["ready", defaults, issues]);
});

test("in a live document, a refused rule keeps its last good form and blocks nothing else", async () => {
  const upper = pushSource({ $rules: [good, { name: "new", values: { min: "x" } }] });
  const sources = [toSource(defaults, 0), { ...toSource(upper, 1), salvage: refuseKeys }, visitorSource()];
  const store = toConfigStore(createStore(sources, { check: withRules() }));
  expect(store.current).toEqual({ ...defaults, max: 20 });
  expect(store.error.message).toContain('rule "new"');

  const spoilt = { ...good, values: { max: "x" } };
  await upper.push({ title: "Sale", min: "y", $rules: [spoilt] });
  expect(store.current).toEqual({ min: 1, max: 20, title: "Sale" });
  expect(store.error.issues.map(({ path }) => path)).toEqual(["min", "max"]);
  await upper.push({ $rules: "none" });
  expect(store.current).toEqual({ ...defaults, max: 20 });
  await upper.push({ $rules: [{ ...spoilt, off: true }] });
  expect(store.current).toEqual(defaults);
});

test.for([
  [{ id: Promise.resolve("user-1") }, "id is a Promise: await it"],
  [{ user: { plan: Promise.resolve("staff") } }, "plan is a Promise: await it"],
  [{ roles: new Set(["staff"]) }, "roles is a Set: make it a list"],
  [{ teams: new Map() }, "teams is a Map: make it an object"],
  [{ id: 1n }, "id is a BigInt: make it text"],
  [{ id: { name: "user", value: "user-1" } }, "expected id to be text, a number or null"],
  [{ id: false }, "expected id to be text, a number or null"],
] as const)("a context that no rule could match is refused: %#", ([context, message]) => {
  const store = createConfigStore({ sources: [defaults], context: {} });
  expect(() => store.withContext(context)).toThrow(message);
  expect(() => store.setContext(context)).toThrow(message);
});

test("an id counts as what its toJSON gives", () => {
  const $rules = [{ ...good, when: { id: "user-1" } }];
  const store = createConfigStore({ sources: [{ ...defaults, $rules }], context: {} });
  expect(store.withContext({ id: { toJSON: () => "user-1" } }).get("max")).toBe(20);
});

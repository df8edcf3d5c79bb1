import * as fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { z } from "zod";
import { createConfigStore, explain } from "../../src/index.ts";
import { mergeLayers } from "../../src/merge/merge-layers.ts";
import { muteConsole, pushSource, slowSource } from "../sources.ts";

muteConsole();
afterEach(() => void vi.useRealTimers());

const defaults = { checkout: { flow: "classic", steps: 3 }, theme: { mode: "light" }, sizes: [1, 2] };
const staff = { name: "staff", when: { plan: "staff" }, values: { "checkout.flow": "one-page" } };
const storeWith = ($rules, options = {}) =>
  createConfigStore({ sources: [{ ...defaults, $rules }], context: {}, ...options });

test("a new context applies at once, asks no source, and wakes only the paths that it changes", () => {
  const load = vi.fn(() => ({ ...defaults, $rules: [staff] }));
  const store = createConfigStore({ sources: [load], context: {} });
  const woken = [];
  for (const path of ["checkout", "checkout.flow", "checkout.steps", "theme", "sizes"])
    store.subscribe(path, () => woken.push(path));
  expect(store.current).toEqual(defaults);

  store.setContext({ plan: "staff" });
  expect(store.current).toEqual({ ...defaults, checkout: { flow: "one-page", steps: 3 } });
  expect([store.current, store.current.checkout].every(Object.isFrozen)).toBe(true);
  expect(woken.splice(0).sort()).toEqual(["checkout", "checkout.flow"]);
  const snapshot = store.current;
  store.setContext({ plan: "staff", country: "DE" });
  expect(store.current).toBe(snapshot);
  store.setContext({});
  expect(store.current).toEqual(defaults);
  expect(woken.sort()).toEqual(["checkout", "checkout.flow"]);
  expect(load).toHaveBeenCalledOnce();
});

test("matching rules give what the same values would as layers", async () => {
  const base = { a: { b: 1, c: { d: "x" } }, free: null, list: [1, 2], on: false };
  const free = fc.constantFrom(null, 1, {}, { x: 1 }, { y: { z: [1] } }, [{ x: 2 }]);
  const values = fc.record(
    {
      a: fc.constantFrom({}, null, { b: "7" }, { c: { e: 1 } }, '{"b":9}'),
      "a.b": fc.constantFrom("2", 3, ""),
      "a.c": fc.constantFrom(null, { d: "y" }),
      free,
      "free.y.w": free,
      list: fc.constantFrom("3,4,5", [8, 9]),
      "list.0": fc.constant("6"),
      "list.1": fc.constant(7),
      on: fc.constantFrom("yes", false),
    },
    { requiredKeys: [] },
  );
  const few = values.chain((all) =>
    fc.subarray(Object.entries(all), { maxLength: Math.min(2, Object.keys(all).length) }),
  );
  await fc.assert(
    fc.property(fc.array(few.map(Object.fromEntries), { maxLength: 4 }), (layers) => {
      const $rules = layers.map((each, index) => ({ name: `rule-${index}`, values: each }));
      const expected = mergeLayers([
        { name: "", values: base },
        ...layers.map((each) => ({ name: "", untyped: true, values: each })),
      ]);
      expect(createConfigStore({ sources: [{ ...base, $rules }], context: {} }).current).toEqual(expected);
    }),
    { seed: 17, numRuns: 1500 },
  );
});

test("rules that would leave a gap in a list are invalid together", () => {
  const store = storeWith([
    { name: "none", values: { sizes: [] } },
    { name: "second", values: { "sizes.1": 5 } },
  ]);
  expect(store.current).toEqual(defaults);
  expect(store.error.message).toContain("no gap");
});

test("the highest source that has rules gives them, and they lie over every source", () => {
  const upper = pushSource({ "checkout.flow": "deployed" });
  const store = createConfigStore({
    sources: [{ ...defaults, $rules: [staff] }, upper],
    context: { plan: "staff" },
  });
  expect(store.get("checkout.flow")).toBe("one-page");
  upper.push({ $rules: [{ name: "dark", values: { "theme.mode": "dark" } }] });
  expect(store.current).toEqual({ ...defaults, theme: { mode: "dark" } });
  upper.push({ $rules: [] });
  expect(store.current).toEqual(defaults);
});

test("without a context rules are off, stay out of the snapshot, and a context is an error", () => {
  const store = storeWith([{ name: "all", values: { "theme.mode": "dark" } }], { context: undefined });
  expect(store.current).toEqual(defaults);
  expect(() => store.setContext({})).toThrow("rules are off");
  expect(() => store.withContext({})).toThrow("rules are off");
});

test.for([[null], ["user-1"], [[]], [Promise.resolve({})], [new Map()]])("%o is no context", ([context]) => {
  expect(() => storeWith([]).setContext(context)).toThrow("expected an object");
});

test("a context is copied, and a date in it compares as ISO text", () => {
  const store = storeWith([{ ...staff, when: { "user.since": { $lt: "2026-01-01" } } }]);
  const context = { user: { since: new Date("2025-06-01") } };
  const fork = store.withContext(context);
  context.user.since = new Date("2026-06-01");
  expect([fork, store.withContext(context)].map((each) => each.get("checkout.flow"))).toEqual([
    "one-page",
    "classic",
  ]);
});

test("a percentage needs its attribute, and raising it only adds visitors", () => {
  const share = (rule, context) =>
    storeWith([{ name: "new-checkout", values: staff.values, ...rule }])
      .withContext(context)
      .get("checkout.flow") === "one-page";
  expect([0, 20.9, 20.91, 100].map((percent) => share({ percent }, { id: "user-1" }))).toEqual([
    false,
    false,
    true,
    true,
  ]);
  expect(
    [{}, { id: "" }, { id: null }, { id: 0 }].map((context) => share({ percent: 100 }, context)),
  ).toEqual([false, false, false, true]);
  expect(share({ percent: 21, by: "team.id" }, { id: "josé", team: { id: "user-1" } })).toBe(true);
  expect(share({ percent: 100, by: "team" }, { id: "user-1" })).toBe(false);
  expect(share({ percent: 100, by: "team" }, { team: {} })).toBe(false);
  expect(share({ off: true }, {})).toBe(false);
});

test("a fork has its own context, follows its parent, and keeps its values above the rules", () => {
  const source = pushSource({ ...defaults, $rules: [staff] });
  const store = createConfigStore({ sources: [source], context: { plan: "staff" } });
  const [guest, member] = [store.withContext({}), store.withContext({ plan: "staff" })];
  const flows = () => [store, guest, member].map((each) => each.get("checkout.flow"));
  expect(flows()).toEqual(["one-page", "classic", "one-page"]);
  source.push({ ...defaults, $rules: [{ ...staff, values: { "checkout.flow": "next" } }] });
  expect(flows()).toEqual(["next", "classic", "next"]);
  member.setContext({});
  expect(flows()).toEqual(["next", "classic", "classic"]);

  const pinned = store.fork({ "checkout.flow": "classic" });
  expect(pinned.get("checkout.flow")).toBe("classic");
  expect(pinned.withContext({ plan: "staff" }).get("checkout.flow")).toBe("classic");
  const inheriting = store.fork({ "theme.mode": "dark" });
  expect(inheriting.get("checkout.flow")).toBe("next");
  store.setContext({});
  expect(inheriting.get("checkout.flow")).toBe("classic");
});

test("a context that is set while the store loads counts for its first snapshot", async () => {
  const slow = slowSource();
  const store = createConfigStore({ sources: [defaults, slow], context: {} });
  store.setContext({ plan: "staff" });
  slow.loads[0].resolve({ $rules: [staff] });
  expect((await store.ready).checkout.flow).toBe("one-page");
});

test("a store changes at the moment when a rule begins and ends, however far off, until it is disposed", () => {
  vi.useFakeTimers({ now: new Date("2027-01-04T07:59:00Z") });
  const rule = {
    name: "sale",
    from: "2027-01-04T09:00+01:00",
    until: "2027-03-01T00:00:00Z",
    values: staff.values,
  };
  const [store, disposed] = [storeWith([rule]), storeWith([rule])];
  const fork = store.withContext({ id: 1 });
  const seen = [];
  fork.subscribe("checkout.flow", (flow) => seen.push([flow, new Date().toISOString()]));
  disposed.dispose();
  vi.advanceTimersByTime(120_000);
  expect(disposed.get("checkout.flow")).toBe("classic");
  // As after a sleep: the clock has moved, and the timers have not.
  vi.setSystemTime(new Date("2027-02-28T23:59:00Z"));
  vi.advanceTimersByTime(120_000);
  expect(seen).toEqual([
    ["one-page", "2027-01-04T08:00:00.000Z"],
    ["classic", "2027-03-01T00:00:00.000Z"],
  ]);
  expect(vi.getTimerCount()).toBe(0);
});

test("explain names the rule that won", () => {
  const later = { name: "later", values: { checkout: { flow: "two-page" } } };
  const store = storeWith([staff, later, { ...staff, name: "paused", off: true }], {
    context: { plan: "staff" },
  });
  expect(explain(store, "checkout.flow")).toEqual([
    { source: "sources[0]", value: "classic", won: false },
    { source: 'rule "staff" in sources[0]', rule: "staff", value: "one-page", won: false },
    { source: 'rule "later" in sources[0]', rule: "later", value: "two-page", won: true },
  ]);
  expect(explain(store.fork({ "checkout.flow": "own" }), "checkout.flow").at(-1).source).toBe("fork()");
});

test("a schema transforms a rule's values, also an asynchronous one, and a visitor costs it one run", async () => {
  const run = vi.fn(async (flow) => flow.toUpperCase());
  const schema = z.object({ checkout: z.object({ flow: z.string().transform(run) }) });
  const store = storeWith([staff, { ...staff, name: "other" }], { schema });
  await store.ready;
  run.mockClear();
  const inner = await store.withContext({ plan: "staff" }).ready;
  expect(inner).toEqual({ checkout: { flow: "ONE-PAGE" } });
  // Zod tries an asynchronous schema synchronously first.
  expect(run.mock.calls.map(([flow]) => flow)).toEqual(["one-page", "one-page"]);
  store.setContext({ plan: "staff" });
  store.setContext({});
  expect(await store.refresh()).toBe(true);
  expect(store.get("checkout.flow")).toBe("CLASSIC");
});

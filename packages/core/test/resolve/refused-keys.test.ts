import * as fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { schemaCheck } from "../../src/check/schema-check.ts";
import { describeSchema } from "../../src/check/schema-facts.ts";
import { refuseKeys } from "../../src/sources/refuse-keys.ts";
import { toConfigStore } from "../../src/store/config-store.ts";
import { createStore } from "../../src/store/create-store.ts";
import { muteConsole } from "../sources.ts";

muteConsole();
const defaults = { closed: false, theme: "light", range: { min: 1, max: 5 }, sizes: [1] };

/** A store with a plain document and a live one above it. `push` and `deploy` replace them. */
function start(first, schema?, below = {}) {
  const updates = {};
  const source = (name, values) => ({
    name,
    load: () => values,
    watch: (update) => void (updates[name] = update),
  });
  const sources = [
    source("defaults", defaults),
    source("file", below),
    { ...source("live", first), salvage: refuseKeys },
  ];
  const check = schema && schemaCheck({ schema: describeSchema(schema, "the test") });
  return { store: toConfigStore(createStore(sources, { check })), push: updates.live, deploy: updates.file };
}
const refused = (store) => store.error?.issues.map(({ path }) => path).sort() ?? [];

const shape = {
  closed: z.boolean(),
  theme: z.enum(["light", "dark"]),
  range: z.strictObject({ min: z.number(), max: z.number() }).refine(({ min, max }) => min <= max),
  sizes: z.array(z.number()),
};
const strict = z.strictObject(shape);

test("a refused key keeps its last good value, or else the one below, and the others apply", async () => {
  const { store, push } = start({ range: { max: "many" }, theme: "dark" });
  expect([store.status, store.get("range.max"), store.get("theme")]).toEqual(["ready", 5, "dark"]);
  await push({ range: { max: 9 } });
  expect(store.error).toBeNull();
  expect(await push({ range: { max: "many" }, sizes: [2, "x", 3], closed: true })).toBe(false);
  expect(store.current).toEqual({ ...defaults, range: { min: 1, max: 9 }, closed: true });
  expect(refused(store)).toEqual(["range.max", "sizes.1"]);
  await push({});
  expect([store.current, store.error]).toEqual([defaults, null]);
});

test("a document that is not live stays all or nothing, beside a live one with a refused key", async () => {
  const { store, push, deploy } = start({ theme: 5 });
  await deploy({ closed: true, range: { min: "x" } });
  await push({ theme: 5, sizes: [7] });
  expect(store.current).toEqual({ ...defaults, sizes: [7] });
  expect(start({}, undefined, { closed: true, theme: 5 }).store.status).toBe("error");
});

test.each([
  ["a value that the enum lacks", { theme: "neon" }, ["theme"]],
  ["a key that a strict object lacks", { added: 1, range: { step: 2 } }, ["added", "range.step"]],
  ["a value that breaks a rule over two keys", { range: { min: 9 } }, ["range.min"]],
  ["two values that pass only together", { range: { min: 7, max: 8 }, added: 1 }, ["added"]],
])("with a schema, %s blocks no kill switch", async (_, values, paths) => {
  for (const schema of [strict, strict.refine(async () => true)]) {
    const [atStart, later] = [start({ ...values, closed: true }, schema), start({}, schema)];
    await Promise.all([atStart.store.ready, later.store.ready]);
    await later.push({ ...values, closed: true });
    for (const { store } of [atStart, later])
      expect([store.get("closed"), refused(store)]).toEqual([true, paths]);
  }
});

test("required keys may come from the live document, and one that it drops keeps its value", async () => {
  const schema = z.strictObject({ ...shape, host: z.string(), port: z.number() });
  const { store, push } = start({ host: "a", added: 1, port: 1 }, schema);
  expect([store.get("host"), store.get("port"), refused(store)]).toEqual(["a", 1, ["added"]]);
  await push({ port: 2 });
  expect([store.get("host"), store.get("port"), refused(store)]).toEqual(["a", 2, ["host"]]);
  expect(start({ host: "a", port: "x" }, schema).store.status).toBe("error");
});

test("many keys of another build block no kill switch either", () => {
  const added = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`added${index}`, 1]));
  const { store } = start({ ...added, closed: true, other: { deep: 1 } }, strict);
  expect([store.get("closed"), refused(store).length]).toEqual([true, 501]);
});

test(
  "whatever is pushed, the snapshot passes the schema, and a good kill switch is in it",
  { timeout: 60_000 },
  async () => {
    const any = fc.constantFrom(
      0,
      3,
      9,
      "dark",
      "neon",
      null,
      [2],
      { min: 9 },
      { max: 0, step: 1 },
      { max: 20 },
    );
    const document = fc.dictionary(fc.constantFrom("theme", "range", "range.min", "sizes", "added"), any);
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(document, fc.boolean()), { maxLength: 5 }), async (pushes) => {
        const { store, push } = start({}, strict);
        for (const [values, closed] of pushes) {
          await push({ ...values, closed });
          expect(strict.parse(store.current).closed).toBe(closed);
        }
      }),
      { seed: 13, numRuns: 300 },
    );
  },
);

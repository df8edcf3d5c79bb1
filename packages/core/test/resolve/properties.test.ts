import * as fc from "fast-check";
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { z } from "zod";
import { createConfigStore } from "../../src/index.ts";
import { pushSource, settled, slowSource } from "../sources.ts";

const runs = { seed: 20261, numRuns: Number(process.env.PROPERTY_RUNS ?? 400) };
const timeout = runs.numRuns * 300;
const creator =
  (options) =>
  (...sources) =>
    createConfigStore({ ...options, sources, onRuntimeError: "ignore" });
const create = creator({});

/** It fills in, transforms and refuses, and lets all other keys pass. */
const schema = z.looseObject({
  b: z.union([z.number().transform((n) => n * 2), z.string(), z.null(), z.looseObject({})]).default(7),
});
const pipelines = [
  ["no schema", create],
  ["a schema", creator({ schema })],
];

const names = ["a", "b", "0", "1", "constructor", "a.b"];
const key = fc.constantFrom(
  "a",
  "a",
  "a",
  "b",
  ...names,
  "a.0",
  "a.1",
  "b.a",
  "a.b.a",
  "0.a",
  "a.constructor",
);
const leaf = fc.constantFrom(
  null,
  undefined,
  1,
  2,
  true,
  "x",
  "3",
  "",
  "off",
  "1,2",
  "[1]",
  '{"a":1,"a.b":2}',
);
const object = (value) => fc.array(fc.tuple(key, value), { maxLength: 3 }).map(Object.fromEntries);
const value = (depth) =>
  depth
    ? fc.oneof(
        leaf,
        object(value(depth - 1)),
        object(value(depth - 1)),
        fc.array(value(depth - 1), { maxLength: 2 }),
      )
    : leaf;
const layer = object(value(2));
const edit = fc.tuple(fc.nat(2), fc.array(key, { minLength: 1, maxLength: 3 }), value(1));

const isRecord = (tree) => !!tree && typeof tree === "object" && !Array.isArray(tree);
const at = (tree, path) =>
  path.reduce((v, k) => (v && typeof v === "object" && Object.hasOwn(v, k) ? v[k] : undefined), tree);
function edited(tree, [head, ...rest], next) {
  const copy = { ...(isRecord(tree) && tree) };
  if (!rest.length && next === undefined) delete copy[head];
  else copy[head] = rest.length ? edited(at(copy, [head]), rest, next) : next;
  return copy;
}
const same = (a, b) => isDeepStrictEqual(structuredClone(a), structuredClone(b));
const paths = [[], ...names.flatMap((first) => [[first], ...names.map((second) => [first, second])])];

test.each(pipelines)(
  "with %s, an update equals a merge from scratch, wakes only changed paths and keeps the rest's identity",
  async (_, create) => {
    let compared = 0;
    await fc.assert(
      fc.property(fc.tuple(layer, layer, layer), fc.array(edit, { maxLength: 8 }), (first, edits) => {
        const layers = create(...first).error ? [{}, {}, {}] : [...first];
        const sources = layers.map(pushSource);
        const store = create(...sources);
        let woken = [];
        for (const path of paths) store.subscribe(path, () => woken.push(path));
        for (const [index, path, next] of edits) {
          const before = store.current;
          const candidate = edited(layers[index], path, next);
          const scratch = create(...layers.with(index, candidate));
          woken = [];
          sources[index].push(candidate);
          expect(store.error?.code).toBe(scratch.error?.code);
          if (scratch.error) {
            sources[index].push(layers[index]);
            expect(same(store.current, before)).toBe(true);
            continue;
          }
          compared++;
          layers[index] = candidate;
          expect(same(store.current, scratch.current)).toBe(true);
          const changed = paths.filter((each) => !same(at(before, each), at(store.current, each)));
          expect(woken.toSorted()).toEqual(changed.toSorted());
          expect(paths.filter((each) => at(before, each) !== at(store.current, each))).toEqual(changed);
        }
      }),
      runs,
    );
    expect(compared).toBeGreaterThan(runs.numRuns);
  },
  timeout,
);

test.each(pipelines)(
  "with %s, a fork equals a merge from scratch with its values on top",
  async (_, create) => {
    await fc.assert(
      fc.property(layer, layer, layer, (defaults, next, values) => {
        const source = pushSource({});
        const parent = create(defaults, source);
        fc.pre(!parent.error);
        const fork = parent.fork(values);
        fork.subscribe(() => {});
        source.push(next);
        const scratch = create(defaults, next, values);
        fc.pre(!parent.error);
        expect(fork.error?.code).toBe(scratch.error?.code);
        if (!scratch.error) expect(same(fork.current, scratch.current)).toBe(true);
      }),
      runs,
    );
  },
  timeout,
);

test(
  "any order of answers and pushes leaves the newest",
  async () => {
    const step = fc.tuple(fc.constantFrom("refresh", "push", "answer"), fc.constantFrom("a", "b"));
    await fc.assert(
      fc.property(fc.array(step, { maxLength: 16 }), async (steps) => {
        const newest = { a: 0, b: 0 };
        const sources = { a: slowSource(), b: slowSource() };
        const waiting = { a: [], b: [] };
        const stamped = (name) => ({
          ...sources[name],
          load() {
            const values = { [name]: newest[name] };
            return new Promise((resolve) => waiting[name].push(() => resolve(values)));
          },
        });
        const store = create(stamped("a"), stamped("b"));
        const seen = [];
        store.subscribe((snapshot) => seen.push(snapshot));
        for (const [action, name] of steps) {
          if (action === "answer") waiting[name].pop()?.();
          else if (action === "push") sources[name].push({ [name]: ++newest[name] });
          else void (newest[name]++, store.refresh());
          await settled();
        }
        for (let answer; (answer = waiting.a.pop() ?? waiting.b.pop()); await settled()) answer();
        expect(store.current).toEqual(newest);
        expect(store.refreshing).toBe(false);
        for (const name of ["a", "b"]) {
          const versions = seen.map((snapshot) => snapshot[name]);
          expect(versions).toEqual(versions.toSorted((x, y) => x - y));
        }
      }),
      runs,
    );
  },
  timeout,
);

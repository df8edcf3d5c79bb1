import { isDeepStrictEqual } from "node:util";
import * as fc from "fast-check";
import { expect, test, vi } from "vitest";
import { diff } from "../../src/values/diff.ts";
import { createConfigStore } from "../../src/index.ts";
import { pushSource } from "../sources.ts";

test("two objects differ exactly where their set keys do", async () => {
  const key = fc.constantFrom("a", "b", "c", "constructor", "toString");
  const object = fc.dictionary(key, fc.constantFrom(1, 2, undefined), { noNullPrototype: true });
  const own = (tree, name) => (Object.hasOwn(tree, name) ? tree[name] : undefined);
  await fc.assert(
    fc.property(object, object, (a, b) => {
      const changed = Object.keys({ ...a, ...b }).filter((name) => own(a, name) !== own(b, name));
      return isDeepStrictEqual(new Set(diff(a, b)?.keys()), new Set(changed));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("a large object follows a changed, a swapped and a dotted key", () => {
  const flags = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`flag${index}`, 0]));
  const source = pushSource({ ...flags, old: 1 });
  const store = createConfigStore({ sources: [{ ...flags, api: { url: "/" } }, source] });
  for (const [pushed, result] of [
    [
      { old: 1, flag7: 1 },
      { old: 1, flag7: 1 },
    ],
    [{ added: 1 }, { added: 1 }],
    [{ "api.url": "/x" }, { api: { url: "/x" } }],
    [{}, {}],
  ]) {
    source.push({ ...flags, ...pushed });
    expect(store.current).toStrictEqual({ ...flags, api: { url: "/" }, ...result });
    expect(Object.isFrozen(store.current)).toBe(true);
  }
});

test("a key with a dot and the path that it spells have their own subscribers", () => {
  const source = pushSource({});
  const store = createConfigStore({ sources: [{ hosts: { "a.b": 1 }, "": { a: 1 } }, source] });
  const [key, path, empty] = [vi.fn(), vi.fn(), vi.fn()];
  store.subscribe(["hosts", "a.b"], key);
  store.subscribe("hosts.a.b", path);
  store.subscribe(["", "a"], empty);
  source.push({ hosts: { "a.b": 2 }, "": { a: 3 } });
  expect([key.mock.calls, path.mock.calls, empty.mock.calls]).toEqual([[[2, 1]], [], [[3, 1]]]);
});

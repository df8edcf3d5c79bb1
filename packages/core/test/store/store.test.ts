import { effect } from "@preact/signals-core";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test, vi } from "vitest";
import { createConfigStore, storeOf } from "../../src/internal.ts";
import { expectCollected } from "../collected.ts";
import { muteConsole, pushSource, settled, slowSource } from "../sources.ts";

muteConsole();
const create = (...sources) => createConfigStore({ sources });
function live() {
  const source = pushSource({});
  return [create({ a: 1, b: 1, api: { url: "/" } }, source), source.push];
}

test("sources that answer at once make it ready at once", async () => {
  const store = create({ a: 1 }, () => ({ b: 2 }), { name: "c", load: () => ({ hosts: { "a.b": 3 } }) });
  expect(store).toMatchObject({ status: "ready", error: null, refreshing: false });
  expect([store.get("a"), store.signal("b").value, store.get(["hosts", "a.b"])]).toEqual([1, 2, 3]);
  expect(store.get("toString")).toBeUndefined();
  expect(await store.ready).toBe(store.current);
  expect(() => createConfigStore({})).toThrow("expected { sources");
});

test("the proxy throws before the first snapshot, then follows and refuses writes", async () => {
  const store = create(async () => ({ a: 1 }));
  expect(store).toMatchObject({ status: "loading", current: null, refreshing: false });
  expect(() => store.proxy.a).toThrow("a was read before it loaded");
  await store.ready;
  expect({ ...store.proxy }).toEqual({ a: 1 });
  expect(() => (store.proxy.a = 2)).toThrow("read-only");
});

test("effects track values, the proxy and the status", async () => {
  const source = slowSource();
  const store = create({ a: 1, b: 1 }, source);
  const seen = {};
  for (const name of ["status", "refreshing", "error", "current"])
    effect(() => void (seen[name] ??= []).push(store[name]));
  source.loads[0].resolve({});
  await store.ready;
  effect(() => void (seen.proxy ??= []).push(store.proxy.a));
  source.push({ b: 2 });
  source.push({ a: 2, b: 2 });
  const done = store.refresh();
  source.loads[1].reject(Error("down"));
  expect(await done).toBe(false);
  expect(seen).toMatchObject({
    status: ["loading", "ready"],
    refreshing: [false, true, false],
    error: [null, { code: "source-failed" }],
    current: [null, { a: 1, b: 1 }, { a: 1, b: 2 }, { a: 2, b: 2 }],
    proxy: [1, 2],
  });
});

test("a change wakes changed paths once, on one snapshot, past a listener that throws", () => {
  const [store, push] = live();
  const calls = [];
  store.subscribe("a", () => {
    throw Error("listener");
  });
  store.subscribe("a", (...both) => calls.push([...both, store.get("b")]));
  store.subscribe("api", () => calls.push("api"));
  const sums = [];
  effect(() => void sums.push(store.get("a") + store.get("b")));
  push({ a: 2, b: 3 });
  push({ a: "2", b: 3 });
  expect(calls).toEqual([[2, 1, 3]]);
  expect(sums).toEqual([2, 5]);
  expect(console.error).toHaveBeenCalledOnce();
});

test("a signal leaves the store with its last subscriber, and still reads the newest value", async () => {
  const [store, push] = live();
  const signal = store.signal("a");
  const seen = [];
  const stops = [signal.subscribe((a) => seen.push(a)), signal.subscribe(() => {})];
  push({ a: 2 });
  stops.forEach((stop) => stop());
  push({ a: 3 });
  expect([seen, signal.value]).toEqual([[1, 2], 3]);
  signal.subscribe((a) => seen.push(a));
  push({ a: 4 });
  expect(seen).toEqual([1, 2, 3, 4]);

  const listeners = Array.from({ length: 10 }, (_, index) => {
    const listener = () => {};
    store.subscribe(["api", `key${index}`], listener)();
    return new WeakRef(listener);
  });
  await expectCollected(listeners);
});

test("a bad value keeps the last good, and a success clears the error", async () => {
  const [store, push] = live();
  const before = store.current;
  expect(await push({ a: "many", b: 2 })).toBe(false);
  expect(store.current).toBe(before);
  expect(store).toMatchObject({ status: "ready", error: { code: "invalid" } });
  expect(await push({ b: 2 })).toBe(true);
  expect(store).toMatchObject({ error: null, current: { b: 2 } });
});

test("a source that changes its own object is noticed on refresh", async () => {
  const values = { api: { url: "/" } };
  const store = create(values);
  values.api.url = "/x";
  await store.refresh();
  expect(store.get("api.url")).toBe("/x");
});

test("refreshes during a load share one follow-up, and a push beats a slower load", async () => {
  const source = slowSource();
  const store = create(source);
  const calls = [store.refresh(), store.refresh(), store.refresh()];
  source.loads[0].resolve({ n: 1 });
  await settled();
  source.push({ n: 3 });
  source.loads[1].resolve({ n: 2 });
  expect(await Promise.all(calls)).toEqual([true, true, true]);
  expect([source.loads.length, store.get("n")]).toEqual([2, 3]);
});

test("a good load recovers a store that failed", async () => {
  const store = create(vi.fn().mockRejectedValueOnce(Error("down")).mockResolvedValue({ a: 1 }));
  await expect(store.ready).rejects.toThrow("down");
  expect(store.status).toBe("error");
  expect(await store.refresh()).toBe(true);
  expect(await store.ready).toEqual({ a: 1 });
  expect(store).toMatchObject({ status: "ready", error: null });
});

test("a fork follows its parent, which never sees it", async () => {
  const [store, push] = live();
  const fork = store.fork({ a: 9 });
  const calls = [];
  fork.subscribe(({ a, b }) => calls.push([a, b]));
  push({ a: 2 });
  push({ a: 2, b: 2 });
  expect(calls).toEqual([[9, 2]]);
  expect(store.get("a")).toBe(2);
  expect(fork.fork({ "api.url": "/x" }).current).toEqual({ a: 9, b: 2, api: { url: "/x" } });
  await expect(store.fork({ a: "many" }).ready).rejects.toThrow("fork()");
  fork.dispose();
  push({ b: 3 });
  expect([fork.get("b"), store.get("b"), calls.length]).toEqual([2, 3, 1]);
});

test("a dropped fork is collected, and one with a subscriber is not", async () => {
  setFlagsFromString("--expose-gc");
  const gc = runInNewContext("gc");
  const [store] = live();
  const drop = (use) => {
    const fork = store.fork({ a: 2 });
    use(fork);
    return new WeakRef(storeOf(fork).resolved);
  };
  const forks = [
    drop((fork) => [fork.current, fork.ready]),
    drop((fork) => fork.subscribe("a", () => {})()),
    drop((fork) => fork.subscribe("a", () => {})),
  ];
  await vi.waitFor(async () => {
    await settled();
    gc();
    expect(forks.map((fork) => !!fork.deref())).toEqual([false, false, true]);
  });
  expect(store.get("a")).toBe(1);
});

test("dispose stops watches, listeners and a running load", async () => {
  const [source, stop, listener] = [slowSource(), vi.fn(), vi.fn()];
  const store = create({ name: "watched", load: () => ({ a: 1 }), watch: () => stop }, source);
  source.loads[0].resolve({});
  await store.ready;
  store.subscribe(listener);
  const running = store.refresh();
  expect(store.refreshing).toBe(true);
  store.dispose();
  store.dispose();
  source.loads[1].resolve({ a: 2 });
  expect([await running, await store.refresh()]).toEqual([false, false]);
  expect(store).toMatchObject({ current: { a: 1 }, refreshing: false });
  expect(stop).toHaveBeenCalledOnce();
  expect(listener).not.toHaveBeenCalled();
});

test("dispose before the first snapshot rejects ready, for forks too", async () => {
  const store = create(slowSource());
  const waiting = [store.ready, store.fork({}).ready];
  store.dispose();
  for (const ready of waiting) await expect(ready).rejects.toThrow("disposed");
});

test("a key that is added later has the place that a fresh start gives it", () => {
  const source = pushSource({ menu: { home: 1, contact: 3 } });
  const store = create({ menu: {} }, source);
  source.push({ menu: { home: 1, shop: 2, contact: 3 } });
  expect(Object.keys(store.get("menu"))).toEqual(["home", "shop", "contact"]);
});

test("an effect that reads a path, the snapshot and a fork never sees two versions", () => {
  const [store, push] = live();
  const fork = store.fork({ b: 9 });
  const [a, forked] = [store.signal("a"), fork.signal("a")];
  const seen = [];
  effect(() => void seen.push([forked.value, a.value, store.current.a]));
  push({ a: 2 });
  expect(seen).toEqual([
    [1, 1, 1],
    [2, 2, 2],
  ]);
});

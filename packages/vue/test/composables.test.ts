import { createConfigStore, storeOf } from "@signalconf/core";
import { flushPromises, mount } from "@vue/test-utils";
import { expect, test, vi } from "vitest";
import { effectScope, h, ref, Suspense, watchEffect } from "vue";
import { muteConsole, pushSource, slowSource } from "../../core/test/sources.ts";
import { createConfigComposables } from "../src/index.ts";

muteConsole();

function setUp(source = pushSource({})) {
  const store = createConfigStore({ sources: [{ theme: "light", limit: 1 }, source] });
  const push = (values) => (source.push(values), flushPromises());
  return { ...createConfigComposables(store), store, source, push };
}

function show(useValue, options) {
  const render = vi.fn((value) => h("p", JSON.stringify(value)));
  const setup = () => {
    const value = useValue();
    return () => render(value.value);
  };
  return [mount({ setup }, options), render];
}

test.each([
  ["a path", "limit", "2"],
  ["a listed path", ["limit"], "2"],
  ["a selector", (config) => ({ n: config.limit }), '{"n":2}'],
])("%s renders only when its value changes", async (_, selection, text) => {
  const { useConfig, push } = setUp();
  const [wrapper, render] = show(() => useConfig(selection));
  await push({ theme: "dark" });
  expect(render).toHaveBeenCalledTimes(1);
  await push({ theme: "dark", limit: 2 });
  expect(render).toHaveBeenCalledTimes(2);
  expect(wrapper.text()).toBe(text);
});

test.each([
  ["ref", (path) => path],
  ["getter", (path) => () => path.value],
])("it follows a path that is a %s", async (_, wrap) => {
  const { useConfig, push } = setUp();
  const path = ref("theme");
  const [wrapper] = show(() => useConfig(wrap(path)));
  path.value = "limit";
  await flushPromises();
  expect(wrapper.text()).toBe("1");
  await push({ limit: 2 });
  expect(wrapper.text()).toBe("2");
});

test("it is undefined until ready, and can be awaited under Suspense", async () => {
  const { useConfig, useConfigStatus, source, push } = setUp(slowSource());
  const [limit, { status }] = [useConfig("limit"), useConfigStatus()];
  const Child = {
    async setup() {
      const awaited = await useConfig("limit");
      return () => h("p", awaited.value);
    },
  };
  const wrapper = mount(() => h("div", h(Suspense, null, { default: h(Child), fallback: h("p", "wait") })));
  expect([wrapper.text(), limit.value, status.value]).toEqual(["wait", undefined, "loading"]);
  source.loads[0].resolve({ limit: 2 });
  await flushPromises();
  expect([wrapper.text(), limit.value, status.value]).toEqual(["2", 2, "ready"]);
  await push({ limit: 3 });
  expect(wrapper.text()).toBe("3");
});

test("awaiting a failed first load rejects, and refresh recovers", async () => {
  const { useConfig, useConfigStatus, source } = setUp(slowSource());
  const [limit, { error, refreshing, refresh }] = [useConfig("limit"), useConfigStatus()];
  source.loads[0].resolve({ limit: "many" });
  await expect(Promise.resolve(limit)).rejects.toMatchObject({ code: "invalid" });
  const done = refresh();
  expect([error.value.code, refreshing.value]).toEqual(["invalid", true]);
  source.loads[1].resolve({});
  await done;
  expect([limit.value, error.value]).toEqual([1, null]);
});

test("a synchronous watcher sees one snapshot", async () => {
  const { useConfig, push } = setUp();
  const [theme, limit] = [useConfig("theme"), useConfig("limit")];
  const seen = new Set();
  watchEffect(() => seen.add(`${theme.value} ${limit.value}`), { flush: "sync" });
  await push({ theme: "dark", limit: 2 });
  expect([...seen]).toEqual(["light 1", "dark 2"]);
});

test("it stops listening when its scope ends", () => {
  const { useConfig, useConfigStatus, store } = setUp();
  const stop = vi.fn();
  vi.spyOn(storeOf(store), "subscribe").mockReturnValue(stop);
  vi.spyOn(storeOf(store).status, "subscribe").mockReturnValue(stop);
  const scope = effectScope();
  scope.run(() => [useConfig("limit"), useConfigStatus()]);
  expect(stop).not.toHaveBeenCalled();
  scope.stop();
  expect(stop).toHaveBeenCalledTimes(2);
});

test("configPlugin swaps the store for one app", async () => {
  const { useConfig, configPlugin, store, push } = setUp();
  const [forked] = show(useConfig, { global: { plugins: [configPlugin(store.fork({ theme: "dark" }))] } });
  const [plain] = show(() => useConfig("theme"));
  await push({ limit: 2 });
  expect([forked.text(), plain.text()]).toEqual(['{"theme":"dark","limit":2}', '"light"']);
});

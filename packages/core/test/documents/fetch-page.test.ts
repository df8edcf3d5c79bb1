// @vitest-environment happy-dom
// @vitest-environment-options { "url": "http://localhost:3000/products/7" }
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { createConfigStore, fetchSource } from "../../src/index.ts";
import { muteConsole } from "../sources.ts";

const fetch = vi.fn();
const serve = (body, status = 200) => fetch.mockImplementation(async () => new Response(body, { status }));
muteConsole();
beforeEach(() => {
  vi.stubGlobal("fetch", fetch.mockReset());
  serve('{"n":2}');
  document.head.innerHTML = "";
  localStorage.clear();
});
afterEach(() => void vi.useRealTimers());

function start(options) {
  const store = createConfigStore({ sources: [{ n: 1 }, fetchSource("config.json", options)] });
  onTestFinished(store.dispose);
  return store;
}

test.each([
  ["", undefined, "/config.json"],
  ['<base href="/shop/">', undefined, "/shop/config.json"],
  ['<base href="/shop/">', "/app/", "/app/config.json"],
])("with %j and base %j it asks for %s, whatever the route", async (head, base, path) => {
  document.head.innerHTML = head;
  await start({ base }).ready;
  expect(fetch.mock.calls).toMatchObject([[`http://localhost:3000${path}`, { cache: "no-cache" }]]);
});

test("an inline document makes it ready at once, and is revalidated", async () => {
  document.head.innerHTML = '<script type="application/json" data-signalconf="config.json">{"n":5}</script>';
  const store = start();
  expect(store.current).toEqual({ n: 5 });
  await vi.waitFor(() => expect(store.current).toEqual({ n: 2 }));
});

async function refreshing(refresh) {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const store = start({ refresh });
  await store.ready;
  fetch.mockClear();
  const requestsAfter = async (milliseconds) => {
    await vi.advanceTimersByTimeAsync(milliseconds);
    while (store.refreshing) await new Promise((resume) => setImmediate(resume));
    return fetch.mock.calls.length;
  };
  return [requestsAfter, store];
}

test("it polls, backs off while it fails, and stops on dispose", async () => {
  const [requestsAfter, store] = await refreshing({ interval: 1000 });
  expect([await requestsAfter(999), await requestsAfter(1)]).toEqual([0, 1]);
  serve("{");
  expect([await requestsAfter(1000), await requestsAfter(1400)]).toEqual([2, 2]);
  serve("{}");
  expect([await requestsAfter(600), await requestsAfter(1000)]).toEqual([3, 4]);
  store.dispose();
  expect(vi.getTimerCount()).toBe(0);
});

test("a hidden tab does not poll, and catches up when it shows", async () => {
  const [requestsAfter] = await refreshing({ interval: 1000 });
  const hidden = vi.spyOn(document, "hidden", "get").mockReturnValue(true);
  expect(await requestsAfter(9000)).toBe(0);
  hidden.mockReturnValue(false);
  document.dispatchEvent(new Event("visibilitychange"));
  expect([await requestsAfter(0), await requestsAfter(1000)]).toEqual([1, 2]);
});

test.each([
  ["onFocus", "focus", "online"],
  ["onReconnect", "online", "focus"],
])("%s loads once on %s, and not on %s", async (option, event, other) => {
  const [requestsAfter] = await refreshing({ [option]: true });
  window.dispatchEvent(new Event(other));
  expect(await requestsAfter(0)).toBe(0);
  window.dispatchEvent(new Event(event));
  window.dispatchEvent(new Event(event));
  expect(await requestsAfter(0)).toBe(1);
});

const storageKey = "signalconf:http://localhost:3000/config.json";

test("persist keeps the last good document only", async () => {
  const store = start({ persist: true });
  await store.ready;
  serve('{"n":"many"}');
  await store.refresh();
  expect(localStorage.getItem(storageKey)).toBe('{"version":1,"values":{"n":2}}');
});

test.each([
  ['{"version":1,"values":{"n":7}}', 503, 7],
  ['{"version":1,"values":{"n":7}}', 404, 1],
  ['{"version":1,"values":{"n":"many"}}', 503, 1],
  ['{"version":2,"values":{"n":7}}', 503, 1],
  ["{", 503, 1],
])("with %s stored and HTTP %i, n starts as %i", async (stored, status, n) => {
  localStorage.setItem(storageKey, stored);
  serve("", status);
  expect(await start({ persist: true, timeout: 500 }).ready).toEqual({ n });
});

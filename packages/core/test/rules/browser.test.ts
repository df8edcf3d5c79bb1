// @vitest-environment happy-dom
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { createConfigStore, fetchSource, liveSource } from "../../src/index.ts";
import { pageScripts, scriptsHtml, storeOf } from "../../src/internal.ts";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
  localStorage.clear();
  document.head.innerHTML = "";
});

const everyone = { name: "everyone", percent: 100, values: { on: true } };
function start($rules, options = {}) {
  const store = createConfigStore({ sources: [{ on: false, tag: "", $rules }], context: {}, ...options });
  onTestFinished(() => store.dispose());
  return store;
}

test("a context without an id gets the one that the browser keeps", () => {
  expect(start([everyone]).get("on")).toBe(true);
  expect(localStorage.getItem("signalconf:id")).toMatch(/^[\d-]{12,}$/);
  localStorage.setItem("signalconf:id", "kept");
  const store = start([{ name: "own", when: { id: "kept" }, values: { on: true } }]);
  const seen = [{ plan: "a" }, { id: "user-1" }, { id: null }].map((each) =>
    store.withContext(each).get("on"),
  );
  expect([store.get("on"), ...seen]).toEqual([true, true, false, true]);
});

test("nothing is stored with anonymousId: false, with an id, or with no rules", () => {
  expect(start([everyone], { anonymousId: false }).get("on")).toBe(false);
  expect(start([everyone], { context: { id: 7 } }).get("on")).toBe(true);
  start([]);
  expect(localStorage.length).toBe(0);
});

test("where storage is forbidden, the page still has an id", () => {
  vi.stubGlobal("localStorage", undefined);
  expect(start([everyone]).get("on")).toBe(true);
});

test("the first snapshot is the server's, and then the browser's clock and id count", () => {
  vi.useFakeTimers({ now: new Date("2027-01-04T07:00:00Z") });
  const $rules = [
    everyone,
    { name: "early", when: { plan: "</script>'\"" }, until: "2027-01-04T08:00Z", values: { tag: "early" } },
  ];
  const server = start($rules, { anonymousId: false });
  const request = server.withContext({ plan: "</script>'\"" });
  document.head.innerHTML = scriptsHtml(pageScripts(storeOf(request), storeOf(server)));

  vi.setSystemTime(new Date("2027-01-04T07:59:59Z"));
  const store = start($rules);
  expect(store.current).toEqual({ on: false, tag: "early" });
  vi.advanceTimersByTime(1);
  expect(store.current).toEqual({ on: true, tag: "early" });
  vi.advanceTimersByTime(1000);
  expect(store.current).toEqual({ on: true, tag: "" });
});

test("only a store with rules asks for them, and not at a signed URL", async () => {
  const asked = [];
  vi.stubGlobal("fetch", async (url) => {
    asked.push(url.replace("https://cdn.example", ""));
    return Response.json({});
  });
  const urls = ["/a.json", "/b.json?v=2", "/c.json?X-Amz-Signature=1"];
  const sources = [
    ...urls.map((url) => fetchSource(`https://cdn.example${url}`)),
    liveSource("https://cdn.example"),
  ];
  for (const context of [undefined, {}]) {
    const store = createConfigStore({ sources, context });
    await store.ready;
    await vi.waitFor(() => expect(asked).toHaveLength(5));
    store.dispose();
    expect(asked.splice(0)).toEqual(
      context
        ? [
            "/a.json?rules",
            "/b.json?v=2&rules",
            urls[2],
            "/config.json?rules",
            "/_signalconf/events?patches&rules",
          ]
        : [...urls, "/config.json", "/_signalconf/events?patches"],
    );
  }
});

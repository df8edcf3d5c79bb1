import { describe, expect, test } from "vitest";
import { ConfigError, createConfigStore, envSource, explain } from "../../src/index.ts";
import { muteConsole } from "../sources.ts";

muteConsole();
const create = (...sources) => createConfigStore({ sources });
const vite = (variables) => envSource(variables, { openPrefix: "VITE_" });

test("defaults, environment and a deployed document merge, and explain says who won", () => {
  const store = create(
    { title: "Shop", beta: false, api: { url: "/api", retries: 2 }, sizes: [10, 20] },
    vite({ VITE_beta: "true", "VITE_api.retries": "5", VITE_sizes: "[25,50]" }),
    { name: "deployed", load: () => ({ title: "Shop", "sizes.2": 100 }) },
    { title: "Shop EU" },
  );
  expect(store.current).toEqual({
    title: "Shop EU",
    beta: true,
    api: { url: "/api", retries: 5 },
    sizes: [25, 50, 100],
  });
  expect([store.current, store.current.api, store.current.sizes].every(Object.isFrozen)).toBe(true);
  expect(explain(store, "api.retries")).toEqual([
    { source: "sources[0]", value: 2, won: false },
    { source: "VITE_api.retries", value: 5, won: true },
  ]);
  expect(explain(store, "title").map(({ source }) => source)).toEqual([
    "sources[0]",
    "deployed",
    "sources[3]",
  ]);
  expect(explain(store, "missing")).toEqual([]);
});

test.each([
  [{ a: { b: 1, c: 2 } }, { a: { b: 3 } }, { a: { b: 3, c: 2 } }],
  [{ list: ["en", "de"] }, { list: ["ja"] }, { list: ["ja"] }],
  [{ list: ["en"] }, { list: [] }, { list: [] }],
  [{ banner: "Sale" }, { banner: null }, { banner: null }],
  [{ banner: "Sale" }, { banner: undefined }, { banner: "Sale" }],
  [{ a: null }, { "a.b": undefined }, { a: null }],
  [{ any: null }, { any: [1] }, { any: [1] }],
  [{}, { "pages.404": "gone" }, { pages: { 404: "gone" } }],
  [{}, { "list.1": "b", "list.0": "a" }, { list: ["a", "b"] }],
  [{}, { "list.1.on": true, list: [1, 2, 3] }, { list: [1, { on: true }, 3] }],
  [{}, { hosts: { "a.b": 1 } }, { hosts: { "a.b": 1 } }],
  [{ x: { a: { b: 1 } } }, { x: { "a.b": 2 } }, { x: { a: { b: 2 } } }],
  [{ list: [{ n: 1 }] }, { list: [{ n: "2" }] }, { list: [{ n: 2 }] }],
  [{ x: { a: { b: 1 } } }, { "x.a.b": 3, x: { "a.b": 2 } }, { x: { a: { b: 3 } } }],
  [{}, { n: "5" }, { n: "5" }],
])("%j under %j gives %j", (below, above, result) => {
  expect(create(below, above).current).toStrictEqual(result);
});

test.each([{ "list.3": 1 }, { "list.4294967295": 1 }, { list: [1, "", 2] }])(
  "%j would leave a hole",
  (above) => {
    expect(create({ list: [1, 2] }, above).error.message).toMatch(/list +expected an array with no gap/);
  },
);

test.each([
  '{"__proto__":{"beta":true}}',
  '{"a.__proto__.beta":true}',
  '{"a":{"__proto__":{"beta":true}}}',
  '{"constructor.prototype.beta":true}',
  '{"a":{"constructor":{"prototype":{"beta":true}}}}',
])("%s reaches no prototype", (json) => {
  const { current } = create({ a: {} }, JSON.parse(json));
  expect([{}.beta, current.beta, current.a.beta]).toEqual([undefined, undefined, undefined]);
});

test("64 levels pass; more, a cycle and a value that is not data are refused", () => {
  const nested = (depth) => (depth ? { a: nested(depth - 1) } : 1);
  const cycle = {};
  cycle.a = cycle.b = cycle;
  expect(create(nested(64)).status).toBe("ready");
  for (const values of [nested(65), cycle, { [`${"a.".repeat(9999)}a`]: 1 }])
    expect(create(values).error.message).toContain("at most 64 levels");
  expect(create({ at: new Date() }).error.message).toMatch(/at +expected .* an instance of Date/);
  expect(create({ n: NaN }).error.code).toBe("invalid");
});

describe.each([
  ["a variable", (text) => envSource({ CONFIG_KEY: text })],
  ["a document", (text) => ({ key: text })],
])("text in %s", (_, source) => {
  test.each([
    ["a", "71e3", "71e3"],
    ["1", "2.10", "2.10"],
    ["a", "", ""],
    [1, " -2.50 ", -2.5],
    [1, "1e3", 1000],
    [1, "", 1],
    ...["true", "1", "YES", "On"].map((text) => [false, text, true]),
    ...["False", "0", "no", "OFF"].map((text) => [true, text, false]),
    [[1], "2, 3", [2, 3]],
    [["a"], "2,3", ["2", "3"]],
    [[1], '["4"]', [4]],
    [{ a: 1, b: 2 }, '{"b":"3"}', { a: 1, b: 3 }],
  ])("over %j, %j gives %j", (key, text, result) => {
    expect(create({ key }, source(text)).current).toEqual({ key: result });
  });

  test.each([
    ...["many", "0x10", "1,5", "Infinity", "1e999", "1e-999", "9007199254740993"].map((text) => [1, text]),
    [true, "maybe"],
    [[1], "1,x"],
    [["a"], "[a,b]"],
    [{}, "[1]"],
  ])("over %j, %j is an error", (key, text) => {
    expect(create({ key }, source(text)).error.code).toBe("invalid");
  });
});

test.each([
  ["9007199254740993", "9007199254740993"],
  ["007", "007"],
  ["2.10", "2.10"],
  ["5", 5],
  ['{"a": [true]}', { a: [true] }],
])("with no default, the variable %j gives %j", (text, result) => {
  expect(create({}, vite({ VITE_key: text })).current).toEqual({ key: result });
});

test("an error lists every issue with its key, source and remedy", async () => {
  const store = create({ api: { retries: 2 }, title: "" }, envSource({ CONFIG_API_RETRIES: "many" }), {
    title: 5,
  });
  await expect(store.ready).rejects.toBeInstanceOf(ConfigError);
  expect(store.error.issues).toEqual([
    { path: "api.retries", message: 'expected a number, got "many"', source: "CONFIG_API_RETRIES" },
    { path: "title", message: "expected a string, got 5", source: "sources[2]" },
  ]);
  expect(store.error.message).toMatch(
    /^Invalid configuration \(2 issues\)\n.*api.retries.*\n.*title.*\nCorrect/,
  );
});

describe("environment names", () => {
  const defaults = { api: { baseUrl: "/", retries: 2 }, home: "a" };
  const read = (variables) => create(defaults, vite(variables)).current;

  test.each(["api.baseUrl", "api__baseUrl", "API__BASE_URL", "API_BASE_URL"])("%s", (name) => {
    expect(read({ [`CONFIG_${name}`]: "/x" }).api.baseUrl).toBe("/x");
  });

  test("CONFIG_ wins over an open prefix", () => {
    expect(read({ CONFIG_API__RETRIES: "4", VITE_API_RETRIES: "9" }).api.retries).toBe(4);
  });

  test("a name with no prefix counts only if it is exactly a known path", () => {
    expect(read({ HOME: "/root", MODE: "production" })).toEqual(defaults);
    expect(read({ home: "b" }).home).toBe("b");
  });

  test("a name that fits no key warns with the nearest", () => {
    expect(read({ CONFIG_API_RETRYS: "4" })).toEqual(defaults);
    expect(console.warn).toHaveBeenCalledWith(expect.stringContaining("CONFIG_API_RETRIES"));
  });

  test("a name that fits two keys is an error naming both", () => {
    const { error } = create({ apiUrl: "", api: { url: "" } }, envSource({ CONFIG_API_URL: "x" }));
    expect(error.message).toContain("api.url and apiUrl");
  });

  test("an index, and a path into another variable's value", () => {
    expect(create({ list: [1] }, envSource({ CONFIG_LIST_1: "2" })).current.list).toEqual([1, 2]);
    expect(read({ "VITE_list.1.on": "true", VITE_list: "[1,2,3]" }).list).toEqual([1, { on: true }, 3]);
  });
});

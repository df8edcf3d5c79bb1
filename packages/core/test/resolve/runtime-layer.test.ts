import { expect, test } from "vitest";
import { createConfigStore, resolveOnce, runtimeLayer } from "../../src/internal.ts";

const defaults = {
  title: "Shop",
  api: { url: "/api", retries: 2 },
  sizes: [10, 20],
  hosts: { "a.b": 1, c: 2 },
};

test.each([
  [[], {}],
  [[{ title: "Shop" }], { title: "Shop" }],
  [[{ "api.retries": "4" }, { api: { url: null } }], { api: { retries: 4, url: null } }],
  [[{ "sizes.2": 30, extra: { on: true } }], { sizes: [10, 20, 30], extra: { on: true } }],
  [[{ hosts: { "a.b": 5 } }], { hosts: { "a.b": 5 } }],
  [[{ api: '{"retries":"3"}' }], { api: { retries: 3 } }],
])("the runtime layer of %j is what those layers set, converted", (layers, expected) => {
  const { accepted } = resolveOnce([
    { name: "defaults", built: true, load: () => defaults },
    ...layers.map((layer) => ({ name: "deployed", load: () => layer })),
  ]);
  expect(runtimeLayer(accepted.layers)).toEqual(expected);
  expect(createConfigStore({ sources: [defaults, runtimeLayer(accepted.layers)] }).current).toEqual(
    accepted.snapshot,
  );
});

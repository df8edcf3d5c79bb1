import { expect, test, vi } from "vitest";
import { createConfigStore, envSource } from "../../src/index.ts";
import { mergeLayer } from "../../src/merge/merge-layer.ts";
import { pushSource } from "../sources.ts";

vi.mock("../../src/merge/merge-layer.ts", { spy: true });

test.each([
  ["plain sources", []],
  ["an environment source", [envSource({ CONFIG_B: "2" })]],
])("an update over %s merges and checks only what differs", (_, between) => {
  const source = pushSource({});
  const store = createConfigStore({ sources: [{ a: 1, b: 1, api: { url: "/" } }, ...between, source] });
  source.push({ a: 2, api: { url: "/x" } });
  mergeLayer.mockClear();
  source.push({ a: 3, api: { url: "/x" } });
  expect(store.get("a")).toBe(3);
  expect(new Set(mergeLayer.mock.calls.flatMap(([, { values }]) => Object.keys(values)))).toEqual(
    new Set(["a"]),
  );
});

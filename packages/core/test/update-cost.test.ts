import { expect, test, vi } from "vitest";
import { createConfigStore, envSource } from "../src/index.ts";
import { overlay } from "../src/overlay.ts";
import { pushSource } from "./sources.ts";

vi.mock("../src/overlay.ts", { spy: true });

test.each([
  ["plain sources", []],
  ["an environment source", [envSource({ CONFIG_B: "2" })]],
])("an update over %s merges and checks only what differs", (_, between) => {
  const source = pushSource({});
  const store = createConfigStore({ sources: [{ a: 1, b: 1, api: { url: "/" } }, ...between, source] });
  source.push({ a: 2, api: { url: "/x" } });
  overlay.mockClear();
  source.push({ a: 3, api: { url: "/x" } });
  expect(store.get("a")).toBe(3);
  expect(new Set(overlay.mock.calls.flatMap(([, layer]) => Object.keys(layer)))).toEqual(new Set(["a"]));
});

import { expectTypeOf, test } from "vitest";
import { createConfigStore, explain, fetchSource } from "../../src/index.ts";

interface Config {
  api: { url: string };
  sizes: number[];
  hosts: Record<string, { port: number }>;
  banner?: { text: string };
  pair: [string, number];
}
const store = createConfigStore<Config>({ sources: [fetchSource("/config.json")] });

test("the first source gives the type", () => {
  const plain = createConfigStore({ sources: [{ url: "/" }, fetchSource("/config.json"), { other: 1 }] });
  expectTypeOf(plain.get("url")).toEqualTypeOf<string>();
  expectTypeOf(createConfigStore({ sources: [async () => ({ n: 1 })] }).get("n")).toEqualTypeOf<number>();
  expectTypeOf(
    createConfigStore({ sources: [{ name: "a", load: () => ({ n: 1 }) }] }).get("n"),
  ).toEqualTypeOf<number>();
  expectTypeOf(createConfigStore({ sources: [{ name: "Shop" }] }).get("name")).toEqualTypeOf<string>();
  expectTypeOf(createConfigStore({ sources: [fetchSource("/c.json")] }).get("a.b")).toBeUnknown();
});

test("paths are typed", () => {
  expectTypeOf(store.get("api.url")).toEqualTypeOf<string>();
  expectTypeOf(store.get("sizes")).toEqualTypeOf<readonly number[]>();
  expectTypeOf(store.get("sizes.0")).toEqualTypeOf<number | undefined>();
  expectTypeOf(store.get(["sizes", 0])).toEqualTypeOf<number | undefined>();
  expectTypeOf(store.get("pair.1")).toEqualTypeOf<number>();
  expectTypeOf(store.get(["hosts", "a.b", "port"])).toEqualTypeOf<number>();
  expectTypeOf(store.get("hosts.eu.port")).toEqualTypeOf<number>();
  expectTypeOf(store.get("banner.text")).toEqualTypeOf<string | undefined>();
  expectTypeOf(store.signal("api.url").value).toEqualTypeOf<string>();
  store.subscribe("api.url", (value) => expectTypeOf(value).toEqualTypeOf<string>());
});

test("misuse does not compile", () => {
  // @ts-expect-error no such key
  store.get("api.uri");
  // @ts-expect-error no such key
  store.get(["api", "uri"]);
  // @ts-expect-error a string has no keys
  store.get("api.url.length");
  // @ts-expect-error no such key
  explain(store, "nope");
  // @ts-expect-error read-only
  store.proxy.api.url = "";
  // @ts-expect-error null before the first snapshot
  void store.current.api;
  // @ts-expect-error wrong type
  store.fork({ api: { url: 1 } });
});

import { createConfigStore } from "@signalconf/core";
import { expectTypeOf, test } from "vitest";
import { createConfigHooks } from "../src/index.ts";

const store = createConfigStore({ sources: [{ api: { url: "/" } }] });
const { useConfig, ConfigProvider } = createConfigHooks(store);

test("useConfig is typed by its argument", () => {
  expectTypeOf(useConfig()).toEqualTypeOf<{ readonly api: { readonly url: string } }>();
  expectTypeOf(useConfig("api.url")).toEqualTypeOf<string>();
  expectTypeOf(useConfig(["api", "url"])).toEqualTypeOf<string>();
  expectTypeOf(useConfig((config) => config.api.url.length)).toEqualTypeOf<number>();
  // @ts-expect-error no such key
  useConfig("api.uri");
  // @ts-expect-error a store of another shape
  ConfigProvider({ store: createConfigStore({ sources: [{ other: 1 }] }) });
});

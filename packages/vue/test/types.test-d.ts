import { createConfigStore } from "@signalconf/core";
import { expectTypeOf, test } from "vitest";
import { computed, ref } from "vue";
import { createConfigComposables } from "../src/index.ts";

const { useConfig } = createConfigComposables(createConfigStore({ sources: [{ api: { url: "/" }, n: 1 }] }));

test("useConfig is typed by its argument, and awaiting narrows it", async () => {
  expectTypeOf(useConfig("api.url").value).toEqualTypeOf<string | undefined>();
  expectTypeOf((await useConfig("api.url")).value).toEqualTypeOf<string>();
  expectTypeOf((await useConfig()).value.n).toEqualTypeOf<number>();
  expectTypeOf(useConfig(ref<"n" | "api.url">("n")).value).toEqualTypeOf<number | string | undefined>();
  expectTypeOf(useConfig(computed(() => "n" as const)).value).toEqualTypeOf<number | undefined>();
  expectTypeOf(useConfig(["api", "url"]).value).toEqualTypeOf<string | undefined>();
  expectTypeOf(useConfig(() => ["api", "url"]).value).toEqualTypeOf<string | undefined>();
  expectTypeOf(useConfig((config) => config.api.url).value).toEqualTypeOf<string | undefined>();
  expectTypeOf(useConfig(({ n }) => ({ n })).value).toEqualTypeOf<{ n: number } | undefined>();
  expectTypeOf(useConfig(() => "n").value).toEqualTypeOf<number | undefined>();
  expectTypeOf(useConfig((config) => config.n > 1).value).toEqualTypeOf<boolean | undefined>();
});

test("misuse does not compile", () => {
  // @ts-expect-error no such key
  useConfig("api.uri");
  // @ts-expect-error no such key
  useConfig(() => "api.uri");
  // @ts-expect-error read-only
  useConfig("n").value = 2;
});

import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { createConfigStore } from "../../src/index.ts";

test("a store is typed by its schema's output, not by its first source", () => {
  const sources = [{ at: "2020-01-01" }];
  const zod = createConfigStore({
    sources,
    schema: z.object({ at: z.string().transform((text) => new Date(text)), n: z.number().default(1) }),
  });
  expectTypeOf(zod.get("at").getTime()).toEqualTypeOf<number>();
  expectTypeOf(zod.get("n")).toEqualTypeOf<number>();
  const valibot = createConfigStore({ sources, schema: v.object({ mode: v.picklist(["a", "b"]) }) });
  expectTypeOf(valibot.get("mode")).toEqualTypeOf<"a" | "b">();
  const ark = createConfigStore({ sources, schema: type({ n: "string.numeric.parse" }) });
  expectTypeOf(ark.get("n")).toEqualTypeOf<number>();
  // @ts-expect-error not in the schema
  valibot.get("at");
  // @ts-expect-error not a schema
  createConfigStore({ sources, schema: { n: 1 } });
});

test("paths of a recursive schema are typed at any depth", () => {
  const menu = z.object({
    label: z.string(),
    get children() {
      return z.array(menu);
    },
  });
  const store = createConfigStore({ sources: [], schema: z.object({ menu }) });
  expectTypeOf(store.get("menu.children.0.children.1.children.2.children.3.label")).toEqualTypeOf<
    string | undefined
  >();
  // @ts-expect-error no such key
  store.get("menu.children.0.children.1.title");
});

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type TwoThousand = `key${0 | 1}${Digit}${Digit}${Digit}`;

test("paths of 2,000 keys are typed, each with 2,000 more", () => {
  const store = createConfigStore<Record<TwoThousand, Record<TwoThousand, { on: boolean }>>>({ sources: [] });
  expectTypeOf(store.get("key1999.key0001.on")).toEqualTypeOf<boolean>();
  expectTypeOf(
    store.fork({ key0000: { key0001: { on: true } } }).get(["key0000", "key1234", "on"]),
  ).toEqualTypeOf<boolean>();
  // @ts-expect-error no such key
  store.get("key2000.key0001.on");
});

import { inputJsonSchema } from "@signalconf/core";

import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { field } from "../../../env/src/index.ts";
import { manifestJsonSchema } from "../../src/json-schema/annotate.ts";
import { fromJsonSchema } from "../../src/json-schema/check.ts";

const zod = (key) => z.object({ key });
const ark = (key) => type({ key });
const lower = (value) => String(value).toLowerCase();
const LETTERS = /^[a-z]+$/i;

/** How the check of a manifest judges `key`, where `describe` gives what the manifest holds. */
function judge(describe, schema, key) {
  const warnings: string[] = [];
  const json = JSON.parse(JSON.stringify(describe(schema)));
  const check = fromJsonSchema(json, (message) => warnings.push(message)).schema;
  const { issues } = check["~standard"].validate(key === undefined ? {} : { key });
  return { issues, warnings };
}

const takes = (schema, key) => !schema["~standard"].validate(key === undefined ? {} : { key }).issues;

const UNJUDGED = [
  expect.stringMatching(/^Only the app's schema can judge key, .*`signalconf emit`.*--schema/),
];

/** Each has values that the schema takes, and one that it refuses. */
const KNOWN = {
  "the i flag": [zod(z.string().regex(LETTERS)), ["EU"], "E1"],
  "the s flag": [zod(z.string().regex(/^a.b$/s)), ["a\nb"], "ab"],
  "the m flag": [zod(z.string().regex(/^b$/m)), ["a\nb"], "ab"],
  "the g flag": [zod(z.array(z.string().regex(/b/g))), [["ab", "ab"]], ["a"]],
  "the u flag": [zod(z.string().regex(/^\p{L}+$/u)), ["größe"], "1"],
  "the v flag": [zod(z.string().regex(new RegExp("^[\\p{L}--[a-z]]+$", "v"))), ["Ö"], "1"],
  "no u flag": [zod(z.string().regex(/^..$/)), ["🙂"], "abc"],
  "a pattern that the u flag refuses": [zod(z.string().regex(new RegExp("^[\\w-.]+\\_$"))), ["a-b_"], "a"],
  "two patterns": [zod(z.string().regex(LETTERS).regex(/^e/i).optional()), ["EU", undefined], "US"],
  "a pattern for keys": [zod(z.record(z.string().regex(LETTERS), z.number())), [{ EU: 1 }], { 1: 1 }],
  "a pattern for some keys": [
    zod(z.looseRecord(z.string().regex(new RegExp("^\\_")), z.number())),
    [{ a: "x" }],
    1,
  ],
  "a pattern in a union": [zod(z.union([z.string().regex(LETTERS), z.number()])), ["EU", 1], "1"],
  includes: [zod(z.string().includes("b", { position: 1 })), ["\nb"], "aa"],
  url: [zod(z.url()), ["https://bücher.example/a b", "http://a/{x}|", " http://a "], "nowhere"],
  email: [zod(z.email({ pattern: z.regexes.unicodeEmail })), ["jürgen@bücher.example"], "nobody"],
  ipv6: [zod(z.ipv6()), ["::ffff:1.2.3.4"], "1.2.3.4"],
  duration: [zod(z.iso.duration()), ["PT0.5S", "P1Y1D"], "soon"],
  hostname: [zod(z.hostname()), ["example.com."], "a b"],
  emoji: [zod(z.emoji()), ["🙂"], "a"],
  "a length": [zod(z.string().length(1)), ["🙂"], "ab"],
  trim: [zod(z.string().trim().min(1).max(2)), [" eu "], ""],
  toLowerCase: [
    zod(
      z
        .string()
        .toLowerCase()
        .regex(/^[a-z]+$/),
    ),
    ["EU"],
    "E1",
  ],
  "a divisor": [zod(z.number().multipleOf(5)), [10], 11],
  "a range after coerce": [zod(z.coerce.number().max(5)), [5], 6],
  "ArkType's i flag": [ark(LETTERS), ["EU"], "E1"],
  "ArkType's s flag": [ark(type(/^a.b$/s).array()), [["a\nb"]], ["ab"]],
  "ArkType's flags before a morph": [ark(type(LETTERS).pipe(lower)), ["EU"], "E1"],
  "ArkType's pattern that the u flag refuses": [ark(new RegExp("^\\_$")), ["_"], "a"],
  "ArkType's pattern for keys": [ark({ "+": "reject", "[/^a/]": "number" }), [{ ab: 1 }], { ab: "x" }],
  "ArkType's length": [ark("string >= 2"), ["🙂"], "a"],
  "ArkType's url": [ark("string.url"), ["https://bücher.example/a b"], "nowhere"],
  "ArkType's email": [ark("string.email"), ["a..b@example.com"], "nobody"],
  "ArkType's trim": [ark(type("string.trim").to("string <= 2")), [" eu "], 1],
  "Valibot's pipe": [v.object({ key: v.pipe(v.string(), v.trim(), v.regex(LETTERS)) }), [" EU "], 1],
  "Valibot's divisor": [v.object({ key: v.pipe(v.number(), v.multipleOf(0.5)) }), [1.5], "x"],
  "a field's email": [field.object({ key: field.email() }), ["jürgen@my_host.example"], "nobody"],
  "a field that is blank": [field.object({ key: field.url({ optional: true }) }), ["", null], "nowhere"],
};

test.for(Object.entries(KNOWN))("%s is judged as the schema does, in both releases", ([name, row]) => {
  const warnings = /morph|ArkType's trim|Valibot|field/.test(name) ? UNJUDGED : [];
  const [schema, good, bad] = row;
  expect([good.map((key) => takes(schema, key)), takes(schema, bad)]).toEqual([good.map(() => true), false]);
  for (const key of good) {
    expect(judge(manifestJsonSchema, schema, key)).toEqual({ issues: undefined, warnings });
    expect(judge(inputJsonSchema, schema, key).issues).toBeUndefined();
  }
  for (const describe of [manifestJsonSchema, inputJsonSchema])
    expect(judge(describe, schema, bad).issues?.[0].path[0]).toBe("key");
});

/** What only the schema can judge. The last tells whether a manifest of the first release shows enough. */
const UNKNOWN = {
  catch: [zod(z.enum(["eu"]).catch("eu")), ["mars", 1, undefined], true],
  preprocess: [zod(z.preprocess(lower, z.enum(["eu"]))), ["EU"], true],
  "a fraction as divisor": [zod(z.number().multipleOf(0.1)), [0.1 + 0.2], true],
  "a template literal": [mini.object({ key: mini.templateLiteral([mini.number(), "px"]) }), ["1px"], true],
  "a native enum": [z3.object({ key: z3.nativeEnum({ A: "a" }) }), ["a"], true],
  "preprocess to another type": [
    zod(z.preprocess((value) => [value ?? 1].flat(), z.array(z.number()))),
    [1, undefined],
  ],
  "catch inside a list": [zod(z.array(z.number().catch(0))), [["x"]]],
  coerce: [zod(z.coerce.number().int()), [true, null, "5"]],
  overwrite: [zod(z.number().overwrite(Math.round).int()), [1.5]],
  slugify: [
    zod(
      z
        .string()
        .slugify()
        .regex(/^[a-z-]+$/),
    ),
    ["a b"],
  ],
  "a loose record": [zod(z.looseRecord(z.enum(["a"]), z.number())), [{ a: 1, b: "x" }]],
  "Valibot's fallback": [v.object({ key: v.fallback(v.picklist(["eu"]), "eu") }), ["mars", 1]],
  "Zod Mini's catch": [mini.object({ key: mini.catch(mini.number(), 0) }), ["x"]],
  "Zod Mini's coerce": [mini.object({ key: mini.coerce.string() }), [1]],
  "Zod 3's catch": [z3.object({ key: z3.number().catch(0) }), ["x"]],
  "Zod 3's preprocess": [z3.object({ key: z3.preprocess(lower, z3.enum(["eu"])) }), ["EU"]],
};

test.for(Object.entries(UNKNOWN))("%s refuses nothing that the schema takes", ([, row]) => {
  const [schema, good, isShown] = row;
  for (const key of good) {
    expect(takes(schema, key)).toBe(true);
    for (const describe of isShown ? [manifestJsonSchema, inputJsonSchema] : [manifestJsonSchema])
      expect(judge(describe, schema, key).issues).toBeUndefined();
  }
});

test("a value that passes only on a doubt is named, and a new build leaves no doubt of a pattern", () => {
  const doubt = [expect.stringMatching(/^key does not fit.*--schema/)];
  const strict = zod(z.string().regex(/^[a-z]+$/));
  expect(judge(inputJsonSchema, strict, "EU")).toEqual({ issues: undefined, warnings: doubt });
  expect(judge(manifestJsonSchema, strict, "EU").issues).toEqual([
    { path: ["key"], message: "expected text that matches /^[a-z]+$/" },
  ]);
  expect(judge(manifestJsonSchema, zod(z.enum(["eu"])), "EU").issues).toHaveLength(1);
  expect(judge(manifestJsonSchema, UNKNOWN.preprocess[0], "mars").warnings).toEqual(doubt);
  expect(judge(manifestJsonSchema, UNKNOWN.preprocess[0], "eu").warnings).toEqual(UNJUDGED);
});

test("a key that the schema needs stays required", () => {
  for (const key of [z.coerce.number(), UNKNOWN.preprocess[0].shape.key, z.string().trim()])
    expect(judge(manifestJsonSchema, zod(key), undefined).issues?.[0].path).toEqual(["key"]);
});

/** Rules with no keyword in JSON Schema, which a manifest carries all the same. The last is what is expected. */
const CARRIED = {
  httpUrl: [
    zod(z.httpUrl()),
    [" HTTP://a.example "],
    ["localhost:3000", "http:a.example"],
    "a URL that starts",
  ],
  "httpUrl's hostname": [
    zod(z.httpUrl().optional()),
    [undefined],
    ["http://localhost"],
    "a URL whose hostname",
  ],
  "a protocol": [
    zod(z.url({ protocol: /^HTTPS$/gi })),
    ["https://a", "https:a"],
    ["http://a.example"],
    "a URL whose protocol",
  ],
  "a URL with a pattern": [zod(z.url().endsWith("/")), ["http://a/"], ["a/"], "a URL"],
  "Zod Mini's URL": [
    mini.object({ key: mini.url({ hostname: /^a$/ }) }),
    ["ws://a:1"],
    ["ws://b"],
    "a URL whose hostname",
  ],
  stringbool: [
    zod(z.stringbool().describe("A flag").default(true)),
    ["YES", "0"],
    ["maybe", " yes"],
    'one of ["true"',
  ],
  "stringbool's own words": [
    zod(z.stringbool({ truthy: ["Ja"], case: "sensitive" })),
    ["Ja", "no"],
    ["ja", "yes"],
    'one of ["Ja"',
  ],
  "a length after trim": [zod(z.string().trim().min(2)), [" ab"], [" a"], "at least 2"],
  "a length before trim": [zod(z.string().max(2).trim()), [" a"], [" ab"], "at most 2"],
  "two patterns after trim": [
    zod(z.string().trim().regex(/^a/).regex(/b$/)),
    [" ab "],
    [" a "],
    "text that matches",
  ],
};

test.for(Object.entries(CARRIED))("%s is judged exactly", ([, [schema, good, bad, expected]]) => {
  for (const key of good) {
    expect(takes(schema, key)).toBe(true);
    expect(judge(manifestJsonSchema, schema, key)).toEqual({ issues: undefined, warnings: [] });
  }
  for (const key of bad) {
    expect(takes(schema, key)).toBe(false);
    expect(judge(manifestJsonSchema, schema, key).issues).toEqual([
      { path: ["key"], message: expect.stringContaining(`expected ${expected}`) },
    ]);
  }
});

const isEven = (value) => value % 2 === 0;
const even = z.number().refine(isEven);
const hasEvenKey = ({ key }) => isEven(key);
const valibot = (key) => v.object({ key });

/** Each has a value that only the schema refuses. */
const UNCHECKED = {
  refine: [zod(even.describe("Even").optional()), 3],
  "a pipe": [zod(z.string().transform(Number).pipe(z.number())), "abc"],
  "a codec": [zod(z.codec(z.string(), z.number(), { decode: Number, encode: String })), "abc"],
  "a preprocess of text": [zod(z.preprocess((text) => JSON.parse(text.trim()), z.array(z.number()))), "1"],
  "a refined stringbool": [zod(z.stringbool().refine(Boolean)), "no"],
  "a refined object": [zod(z.number()).refine(hasEvenKey), 3],
  "a refined half of an intersection": [zod(z.number()).refine(hasEvenKey).and(z.object({})), 3],
  "a key in both halves of an intersection": [zod(even).and(zod(z.number())), 3],
  "a refined item": [zod(z.array(even)), [2, 3]],
  "a refined choice": [zod(even.nullable()), 3],
  "a refinement with an id": [zod(even.meta({ id: "even" })), 3],
  "a lazy refinement": [zod(z.lazy(() => even)), 3],
  "trim between checks": [zod(z.string().min(1).trim().min(2)), " a"],
  custom: [zod(z.custom(isEven)), 3],
  "a date": [zod(z.coerce.date()), "soon"],
  jwt: [zod(z.jwt()), "a.b.c"],
  base64: [zod(z.base64()), "a"],
  xor: [zod(z.xor([z.number(), z.int()])), 1],
  "Zod Mini's check": [mini.object({ key: mini.number().check(mini.gte(5)) }), 3],
  "Zod Mini's format": [mini.object({ key: mini.email() }), "nobody"],
  "Zod 3's check": [z3.object({ key: z3.string().url() }), "nowhere"],
  "Zod 3's refine": [z3.object({ key: z3.number().refine(isEven) }), 3],
  "Zod 3's list": [z3.object({ key: z3.array(z3.number()).min(2) }), [1]],
  "Valibot's action": [valibot(v.optional(v.pipe(v.pipe(v.string(), v.url()), v.trim()))), "nowhere"],
  "Valibot's object": [v.pipe(valibot(v.number()), v.check(hasEvenKey)), 3],
  "Valibot's tuple": [valibot(v.tuple([v.number()])), ["a"]],
  "ArkType's narrow": [ark(type("number").narrow(isEven)), 3],
  "ArkType's morph": [ark(type("string").pipe(Number).to("number > 1").array()), ["1"]],
  "ArkType's keyword": [ark("string.json | null"), "{"],
  "ArkType's object": [ark("number").narrow(hasEvenKey), 3],
  "a field's function": [field.object({ key: field.number({ validate: isEven }) }), 3],
};

test.for(Object.entries(UNCHECKED))("%s gets a warning that names the key", ([, [schema, bad]]) => {
  expect(takes(schema, bad)).toBe(false);
  expect(judge(manifestJsonSchema, schema, bad)).toEqual({ issues: undefined, warnings: UNJUDGED });
});

test("a refinement makes an intersection of strict objects no stricter", () => {
  const schema = zod(
    z
      .strictObject({ a: z.number() })
      .refine(Boolean)
      .and(z.strictObject({ b: even })),
  );
  expect(takes(schema, { a: 1, b: 2 })).toBe(true);
  expect(judge(manifestJsonSchema, schema, { a: 1, b: 2 }).issues).toBeUndefined();
});

test("a value that the JSON Schema judges in full gets no warning beside an unchecked one", () => {
  for (const [schema, key] of [
    [zod(even.nullable()), null],
    [zod(z.object({ a: z.number(), b: even.optional() })), { a: 1 }],
    [valibot(v.pipe(v.string(), v.trim(), v.description("A name"))), "a"],
    [ark({ a: "number", "b?": type("number").narrow(isEven) }), { a: 1 }],
  ])
    expect(judge(manifestJsonSchema, schema, key)).toEqual({ issues: undefined, warnings: [] });
});

test("only keys that differ from the bundle are named, and each once", () => {
  const warnings: string[] = [];
  const range = z.object({ min: z.number(), max: z.number() }).refine(({ min, max }) => min < max);
  const json = manifestJsonSchema(z.object({ range, a: even, b: even }));
  const bundle = [
    { name: "config.json", load: () => ({ range: { min: 1, max: 2 }, a: 2 }) },
    { name: "the build's environment", untyped: true, load: () => ({ b: "2" }) },
  ];
  const { validate } = fromJsonSchema(json, (message) => warnings.push(message), bundle).schema["~standard"];
  for (const [min, a] of [
    [1, 2],
    [5, 2],
    [6, 2],
    [6, 3],
    [7, 5],
  ])
    validate({ range: { min, max: 2 }, a, b: 2 });
  expect(warnings.map((warning) => /judge (.*), since/.exec(warning)?.[1])).toEqual(["range.min", "a"]);
});

test("a union with a tag is reported by the choice that the tag names", () => {
  const choices = [
    z.object({ kind: z.literal("none") }),
    z.object({ kind: z.literal("oidc"), clientId: z.string() }),
  ];
  const schema = zod(z.discriminatedUnion("kind", choices));
  const paths = (key) => judge(manifestJsonSchema, schema, key).issues.map(({ path }) => path.join("."));
  expect([paths({ kind: "oidc" }), paths({ kind: "saml" })]).toEqual([["key.clientId"], ["key"]]);
});

import { afterEach, expect, test, vi } from "vitest";
import * as api from "../../src/index.ts";

const { createEnv, createViteEnv, field } = api;

afterEach(() => vi.restoreAllMocks());

function warningsOf(run) {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  run();
  return warn.mock.calls.map(([message]) => message);
}

test.for(Object.keys(field))("field.%s names an unknown and an ill-typed option", (kind) => {
  const first = { enum: [["a"]], object: [{}] }[kind] ?? [];
  expect(warningsOf(() => field[kind](...first, { sensitve: true, optional: "hunter2" }))).toEqual([
    `[signalconf] sensitve is not an option of field.${kind}(), and is ignored. Did you mean sensitive?`,
    `[signalconf] The option optional of field.${kind}() must be true or false. Correct it.`,
  ]);
});

test.for([
  [
    () => field.string({ minLength: 32 }),
    "minLength is not an option of field.string(), and is ignored. Did you mean min?",
  ],
  [() => field.list(field.port(), { maxItems: 2 }), "Did you mean max?"],
  [() => field.boolean({ min: 1 }), "min is not an option of field.boolean()"],
  [() => field.string({ pattern: "^a" }), "pattern of field.string() must be a RegExp"],
  [() => field.number({ max: NaN }), "max of field.number() must be a number"],
  [() => field.ip({ version: "4" }), "must be 4 or 6"],
  [() => field.port({ requiredIn: "production" }), "must be a list of strings"],
  [() => field.list(field.port), "field.list() expected an object of options"],
  [() => createEnv({ skipValidaton: true }), "of createEnv(), and is ignored. Did you mean skipValidation?"],
  [() => createViteEnv({ strct: true }), "of createViteEnv(), and is ignored. Did you mean strict?"],
  [
    () => createEnv({ server: { A: { schema: field.port({ default: 1 }), sensitve: true } } }),
    "of the entry A",
  ],
  ...["vercel", "neonVercel", "supabaseVercel", "upstashRedis", "vite"].map((name) => [
    () => api[name]({ optional: true }),
    `${name}() takes no options, and ignores optional`,
  ]),
])("warning %#", ([run, text]) => {
  expect(warningsOf(run)).toEqual([expect.stringContaining(text)]);
});

test("an ill-typed setting is named and has no effect", () => {
  const run = () => createEnv({ server: { A: field.port() }, runtimeEnv: {}, skipValidation: "false" });
  expect(warningsOf(() => expect(run).toThrow("is required"))).toEqual([
    expect.stringContaining("skipValidation of createEnv() must be true or false"),
  ]);
});

test.for([{ runtimeEnvStrict: {} }, { createFinalSchema() {} }, { server: "A" }, { extends: {} }])(
  "an option without which wrong values would pass is an error (%#)",
  (definition) => {
    expect(() => createEnv(definition)).toThrow(Object.keys(definition)[0]);
  },
);

test("right options and the presets' own fields give no warning", () => {
  const warnings = warningsOf(() => {
    field.url({
      protocols: ["https"],
      min: 1,
      max: undefined,
      pattern: /a/,
      description: "",
      requiredIn: [],
    });
    field.port({ min: 0, validate: Boolean, transform: String, sensitive: false });
    createEnv({ extends: [api.vercel(), api.supabaseVercel(), api.upstashRedis()], skipValidation: true });
  });
  expect(warnings).toEqual([]);
});

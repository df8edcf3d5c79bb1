import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringifyJSON5, stringifyTOML } from "confbox";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { configFiles } from "../../src/sources/file-layers.ts";
import { createProject } from "../project.ts";

const TRICKY = [
  "1.10",
  "010",
  "1e3",
  "0x1F",
  "null",
  "no",
  "#fff",
  "{{A}}",
  "2025-02-30",
  "/*",
  "a: b",
  "---",
];
const text = fc.oneof(fc.string(), fc.string({ unit: "binary" }), fc.constantFrom(...TRICKY));
const key = text.filter((each) => each !== "__proto__" && each !== "<<");
// JSON writes -0 as 0.
const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true })).map((n) => n + 0);

function jsonValue(scalar: fc.Arbitrary<unknown>) {
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      scalar,
      fc.array(tie("value"), { maxLength: 4 }),
      fc.dictionary(key, tie("value"), { maxKeys: 4, noNullPrototype: true }),
    ),
  })).value;
}

const formats: Record<string, (values: { v: unknown }) => string> = {
  "config.json": (values) => JSON.stringify(values),
  "config.jsonc": (values) => `// note\n${JSON.stringify(values, null, 2).slice(0, -1)},}`,
  "config.json5": (values) => stringifyJSON5(values),
  "config.yaml": (values) => stringify(values),
  "config.yml": (values) => stringify(values, { collectionStyle: "flow" }),
  "config.toml": (values) => stringifyTOML(values),
  ".configrc": ({ v }) => `v=${JSON.stringify(v)}`,
};

test.for(Object.keys(formats))("any JSON value, written as %s, loads equal", async (file) => {
  const { cwd, warnings } = createProject({});
  const nulls = file.endsWith("toml") ? [] : [fc.constant(null)];
  const property = fc.property(jsonValue(fc.oneof(text, number, fc.boolean(), ...nulls)), (v) => {
    writeFileSync(join(cwd, file), formats[file]({ v }));
    expect(configFiles({ cwd }, {}, {}).load()).toEqual({ v });
    expect(warnings).toEqual([]);
  });
  await fc.assert(property, { seed: 15, numRuns: 150 });
});

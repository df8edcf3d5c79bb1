import fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { updateConfig } from "../../src/edit/update-config.ts";
import { createFolder } from "../folder.ts";

const fileOf = (name: string, content: string | Uint8Array) => join(createFolder({ [name]: content }), name);

test.for<[string, string, string, unknown, string]>([
  ["c.json", '{\n\t"a":  1 // one\n}\n', "a", 2, '{\n\t"a":  2 // one\n}\n'],
  ["c.json", '{\r\n\t"a": 1 // one\r\n}', "b.c", "x", '{\r\n\t"a": 1, // one\r\n\t"b": { "c": "x" }\r\n}'],
  ["c.jsonc", '{\n  "a": 1,\n}', "b", null, '{\n  "a": 1,\n  "b": null,\n}'],
  ["c.json", '{"a":{"b":1},"a.b":2}', "a.b", 3, '{"a":{"b":1},"a.b":3}'],
  ["c.json", '{"a":[1],"n":12345678901234567890}', "a.1", 2, '{"a":[1, 2],"n":12345678901234567890}'],
  ["c.json", "// none", "a", 1, '// none\n{ "a": 1 }\n'],
  ["c.json", "{}", "a", {}, '{ "a": {} }'],
  ["c.yaml", "# top\na:   1   # one\n", "a", "007", '# top\na:   "007"   # one\n'],
  [
    "c.yaml",
    "a:\r\n    b: 1 # one\r\nz: 2\r\n",
    "a.c",
    "no",
    'a:\r\n    b: 1 # one\r\n    c: "no"\r\nz: 2\r\n',
  ],
  ["c.yml", "a: 'x'\n", "a", "it's", "a: 'it''s'\n"],
  ["c.yaml", "a:\nb: 1\n", "a", 2, "a: 2\nb: 1\n"],
  ["c.yaml", "a: |\n  x\n  y\nb: 1\n", "a", "z", "a: z\nb: 1\n"],
  ["c.yaml", "a:\n- 1\nb: 1\n", "a", [2, 3], "a:\n- 2\n- 3\nb: 1\n"],
  ["c.yaml", "a:\n  - 1\n", "a.1", 2, "a:\n  - 1\n  - 2\n"],
  ["c.yaml", "# none\n", "a.b", 1, "# none\na:\n  b: 1\n"],
  [
    "c.ts",
    "export default {\r\n\ta: 'é', // one\r\n} as const",
    "b",
    "x",
    "export default {\r\n\ta: 'é', // one\r\n\tb: 'x',\r\n} as const",
  ],
  [
    "c.ts",
    "const a = 1, c = defineConfig({ a });\nexport default c;",
    "a",
    2,
    "const a = 1, c = defineConfig({ a: 2 });\nexport default c;",
  ],
  ["c.ts", "export default { a: 1 as number }", "b", "${x}", 'export default { a: 1 as number, b: "${x}" }'],
  ["c.cjs", "module.exports = { a: { b: 1 } };", "a.b", 2, "module.exports = { a: { b: 2 } };"],
])("%s %j: sets %s", ([name, before, path, value, after]) => {
  const file = fileOf(name, before);
  updateConfig(file, path, value);
  expect(fs.readFileSync(file, "utf8")).toBe(after);
});

test.for<[string, string, string, unknown, RegExp]>([
  ["c.json", '{"a":', "a", 1, /c\.json:1:6/],
  ["c.json", '{"a":1}', "a.b", 1, /a is not written out as an object/],
  ["c.json", '{"a":[]}', "a.2", 1, /index of at most 0/],
  ["c.json", "{}", "a", new Date(), /JSON can hold/],
  ["c.json", "{}", "__proto__.a", 1, /expected a key/],
  ["c.toml", "a = 1", "a", 2, /only JSON/],
  ["c.yaml", "a: &x 1\nb: *x\n", "a", 2, /more than this key/],
  ["c.ts", "export default { a: 1, ...rest }", "a", 2, /spread/],
  ["c.ts", "export default () => ({ a: 1 })", "a", 2, /default export/],
])("%s %j: refuses %s and changes nothing", ([name, before, path, value, message]) => {
  const file = fileOf(name, before);
  expect(() => updateConfig(file, path, value)).toThrow(message);
  expect(fs.readFileSync(file, "utf8")).toBe(before);
});

test.for([
  (text: string) => Buffer.from(`\uFEFF${text}`),
  (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  (text: string) => Buffer.from(text, "utf16le").swap16(),
])("keeps the encoding, the mode and a link (%#)", (encode) => {
  const file = fileOf("c.json", encode('{"a":"é"}'));
  fs.chmodSync(file, 0o640);
  fs.symlinkSync(file, `${file}.link.json`);
  updateConfig(`${file}.link.json`, "a", "€");
  expect(fs.readFileSync(file)).toEqual(encode('{"a":"€"}'));
  expect(fs.statSync(file).mode & 0o777).toBe(0o640);
});

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { fileSource } from "../../src/formats/config-file.ts";
import { parseStrictFile } from "../../src/formats/json.ts";
import { publicFolderSource } from "../../src/sources/public-folder.ts";
import { createFolder } from "../folder.ts";

const open = (name: string, content: string | Uint8Array) =>
  fileSource(join(createFolder({ [name]: content }), name), name);

const values = { title: "Café €", api: { url: "//a/*b*/", sizes: [1, 2] } };
const json = JSON.stringify(values, null, 2);
const samples = [
  ["config.json", json],
  ["config.json", `// shop\n{ "title": "Café €", /* x */ "api": { "url": "//a/*b*/", "sizes": [1, 2,], }, }`],
  ["config.jsonc", `${json} // end`],
  ["config.json5", `{ title: 'Café €', api: { url: '//a/*b*/', sizes: [+1, 0x2] } }`],
  ["config.yaml", `title: Café €\napi:\n  url: //a/*b*/\n  sizes:\n    - 1\n    - 2\n`],
  ["config.toml", `title = "Café €"\n[api]\nurl = "//a/*b*/"\nsizes = [1, 2]\n`],
  ["config.ts", `const config: object = ${json};\nexport default config;`],
  ["config.mjs", `export const { title, api } = ${json};`],
  ["config.cjs", `module.exports = ${json};`],
];
const encodings: Record<string, (text: string) => string | Uint8Array> = {
  "UTF-8": (text) => text,
  "UTF-8 with a BOM and CRLF": (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`,
  "Windows-1252": (text) => Buffer.from(text.replace("€", "\x80"), "latin1"),
  "UTF-16LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16LE without a BOM": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
};

test.for(Object.keys(encodings))("every format reads the same in %s", (encoding) => {
  for (const [name, text] of samples)
    expect(open(name, encodings[encoding](text)).load(), name).toEqual(values);
});

test.for([
  ["config.json", "// nothing"],
  ["config.json", ""],
  ["config.json5", "/* nothing */"],
  ["config.yaml", "# nothing"],
  ["config.toml", ""],
])("%s holding %j is empty", ([name, text]) => {
  expect(open(name, text).load()).toEqual({});
});

test.for([
  ["config.json", `{\n  "a": 1\n  "b": 2\n}`, "3:3"],
  ["config.json", `{\r\n  "a": 'x'\r\n}`, "2:8"],
  ["config.json", `{ "a": 1 }\n{ "b": 2 }`, "2:1"],
  ["config.jsonc", `{\n  "a": 1,`, "2:10"],
  ["config.json5", `{\n  a: 1\n  b: 2 }`, "3:3"],
  ["config.yaml", `a: 1\na: 2`, "2:1"],
  ["config.yaml", `a: 1\nb: *.png`, "2:4"],
  ["config.toml", `a = 1\nb = ?`, "2:5"],
  ["config.ts", `export default {\n  a: ,\n}`, "2:6"],
])("%s holding %j is malformed at %s", ([name, text, position]) => {
  expect(open(name, text).load()).toMatchObject({
    code: "malformed",
    issues: [{ source: `${name}:${position}` }],
  });
});

test.for([
  ["config.json", "[1]"],
  ["config.yaml", "just text"],
  ["config.json", "null"],
  ["config.json", "[".repeat(100_000)],
])("%s that is no object is refused (%#)", ([name, text]) => {
  expect(open(name, text).load()).toMatchObject({
    name: "ConfigError",
    issues: [{ source: expect.stringMatching(`^${name}(:1:1)?$`) }],
  });
});

test("Windows-1252 is announced once, and damaged Unicode is refused with its line", () => {
  using warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const source = open("legacy.json", Buffer.from(`{\r\n"title": "Caf\xE9" }`, "latin1"));
  expect([source.load(), source.load()]).toEqual([{ title: "Café" }, { title: "Café" }]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/legacy\.json:2.*Windows-1252/)]]);
  for (const bytes of [
    Buffer.from(`{ "a": "\xC3\xA9",\n"b": "\xC3" }`, "latin1"),
    Buffer.from(`\xEF\xBB\xBF{\n"b": "\xE9" }`, "latin1"),
    Buffer.from(`\uFEFF{\n"b": "\uD800" }`, "utf16le"),
  ])
    expect(open("a.json", bytes).load().message).toMatch(/save the file as UTF-8.*a\.json:2/);
});

test.for(Object.keys(encodings))("a server reads a document with comments in %s", (encoding) => {
  const folder = createFolder({ "config.json": encodings[encoding](samples[1][1]) });
  expect(publicFolderSource("config.json", [folder]).load()).toEqual(values);
});

test("TOML keeps dates as they were typed", () => {
  const dates = ["2026-01-02", "2026-01-02T03:04:05+02:00", "2026-01-02 03:04:05.5Z", "07:30:00"];
  const text = `# it's 2026-01-02\ndates = [${dates.join(", ")}]\n2026-01-02 = """\n2026-01-02 "" """\nn = 1_000`;
  expect(open("config.toml", text).load()).toEqual({ dates, "2026-01-02": `2026-01-02 "" `, n: 1000 });
});

test("a document is refused where a browser would refuse it", () => {
  expect(parseStrictFile(json, "a.json").values).toEqual(values);
  expect(() => parseStrictFile(`{\n// note\n}`, "a.json")).toThrow(/remove the comment.*a\.json:2:1/);
  expect(() => parseStrictFile(`{ "a": 1,\n}`, "a.json")).toThrow("a.json:2:1");
});

test("a missing file, a huge one and a module that throws each have their code", () => {
  expect(fileSource(join(createFolder({}), "a.json"), "a.json").load()).toMatchObject({ code: "absent" });
  expect(open("a.json", " ".repeat(6e6)).load()).toMatchObject({ code: "too-large" });
  expect(open("a.js", `throw Error("no")`).load()).toMatchObject({ code: "source-failed" });
});

test.for([
  ["config.json", `{ "id": 9007199254740993 }`],
  ["config.json", `{ "id": 9007199254740993, }`],
  ["config.json5", `{ id: 9007199254740993 }`],
  ["config.yaml", `id: 9007199254740993`],
  ["config.toml", `id = 9007199254740993`],
])("%s holding %j loses no digit", ([name, text]) => {
  expect(open(name, text).load()).toEqual({ id: "9007199254740993" });
});

test("JSON5 leaves digits alone in strings, comments and keys", () => {
  const text = `{ // it's 9007199254740993\n a9007199254740993: '9007199254740993', b: -.5, c: 5., d: 0xF }`;
  expect(open("config.json5", text).load()).toEqual({
    a9007199254740993: "9007199254740993",
    b: -0.5,
    c: 5,
    d: 15,
  });
});

test("YAML merges anchors and keeps dates, country codes and leading zeros as text", () => {
  const text = `a: &a { day: 2026-01-02, country: no }\nb: { <<: *a, zip: 01234 }`;
  expect(open("config.yaml", text).load()).toMatchObject({
    b: { day: "2026-01-02", country: "no", zip: "01234" },
  });
});

test.for([
  ["config.json", `{\n"api": {\n"url": "/" },\n"list.0": 1 }`],
  ["config.yaml", `# shop\napi:\n  url: /\nlist.0: 1`],
  ["config.toml", `# shop\n[api]\nurl = "/"\n[[list]]`],
  ["config.json5", `{\napi: {\n'url': '/' },\n"list.0": 1 }`],
  ["config.ts", `export default {\napi: {\nurl: "/" },\n"list.0": 1 }`],
])("%s knows the line of each key", ([name, text]) => {
  const source = open(name, text);
  source.load();
  const paths = [["api", "url"], ["api", "other"], ["list", "0"], ["other"]];
  expect(paths.map((path) => source.locate!(path))).toEqual([
    `${name}:3`,
    `${name}:2`,
    `${name}:4`,
    undefined,
  ]);
});

test.for(["mjs", "ts"])("a .%s module is run afresh, with the files it imports", (extension) => {
  const folder = createFolder({});
  const source = fileSource(join(folder, `config.${extension}`), "config");
  for (const version of [1, 2]) {
    writeFileSync(join(folder, "part.ts"), `export default ${version};`);
    writeFileSync(
      join(folder, `config.${extension}`),
      `import part from "./part.ts"; export default { part, own: ${version} };`,
    );
    expect(source.load()).toEqual({ part: version, own: version });
  }
});

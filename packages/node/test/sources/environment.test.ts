import { loadEnv } from "vite";
import { afterEach, expect, test, vi } from "vitest";
import { envFiles, readEnvironment } from "../../src/sources/environment.ts";
import { createFolder } from "../folder.ts";

afterEach(() => vi.unstubAllEnvs());

function read(content: string | Uint8Array) {
  const folder = createFolder({ ".env": content });
  return readEnvironment(envFiles(folder, undefined), folder, {});
}

function expectSameAsVite(files: Record<string, string>) {
  const folder = createFolder(files);
  const { variables } = readEnvironment(envFiles(folder, "staging"), folder);
  const ours = Object.fromEntries(Object.entries(variables).filter(([name]) => name.startsWith("T_")));
  expect(ours).not.toEqual({});
  expect(ours).toEqual(loadEnv("staging", folder, "T_"));
  return ours;
}

test.for([
  "T_A=1\n\n# note\nT_B = two words  \nT_C=",
  "export T_A=1\r\nT_b.c=[1,2]\r\n",
  'T_A=1 # note\nT_B=\'x # y\' # note\nT_C="x # y"\nT_D=`it\'s "so"`',
  'T_A="one\ntwo"\nT_B="one\\ntwo"\nT_C=\'one\\ntwo\'',
  'T_A=a=b==\nT_B={"a":"b"}\nT_C=C:\\temp\\new\nT_D="C:\\temp\\"',
  "T_A=1\nT_A=2",
  "T_A=x\nT_B=$T_A/${T_A}y\nT_C='$T_A'\nT_D=\\$T_A",
  "T_B=${T_A}\nT_A=later",
  "T_A=x\nT_B=${T_NO:-d}\nT_C=${T_NO-d}\nT_D=${T_A:+a}\nT_E=${T_NO:+a}\nT_F=${T_NO:-${T_A}}",
  "T_A=5$\nT_B=$5",
])("%j reads as it does in Vite", (text) => void expectSameAsVite({ ".env": text }));

test("files and the real environment rank as they do in Vite", () => {
  vi.stubEnv("T_E", "real");
  const set = (names: string, value: string) => [...names].map((name) => `T_${name}=${value}\n`).join("");
  expect(
    expectSameAsVite({
      ".env": `${set("ABCDE", "base")}T_F=$T_D-$T_E`,
      ".env.local": set("BCDE", "local"),
      ".env.staging": set("CDE", "mode"),
      ".env.staging.local": set("DE", "both"),
      ".env.production": set("ABCDE", "other"),
    }),
  ).toEqual({ T_A: "base", T_B: "local", T_C: "mode", T_D: "both", T_E: "real", T_F: "both-real" });
  expect(process.env.T_A).toBeUndefined();
});

test.for(["utf8", "utf16le"] as const)("a BOM in %s does not hide the first variable", (encoding) => {
  expect(read(Buffer.from("\uFEFFA=é\r\nB=2\r\n", encoding)).variables).toEqual({ A: "é", B: "2" });
});

test("each variable knows its line", () => {
  expect(Object.fromEntries(read('# note\nA="1\n2"\n\nB=3').origins)).toEqual({ A: ".env:2", B: ".env:5" });
});

test.for([
  ["A=red$fox-9", "\\$"],
  ["A=${MISSING}", "MISSING"],
  ["A=$A", "not set"],
  ["A=#ff0000", "Quote the value"],
  ["A=red#fox", "Quote the value"],
  ["A='it's'", "closing quote"],
  ["B=red$fox\nA=${B}", "\\$"],
])("%j loses text, and warns with the line", ([text, remedy]) => {
  const [warning] = read(text).warnings.get("A")!;
  expect(warning).toMatch(/^\.env:1: /);
  expect(warning).toContain(remedy);
  expect(warning).not.toContain("fox");
});

test.for([
  ["A=1\nhunter2", ".env:2:1"],
  ["A=1\nB: hunter2", ".env:2:1"],
  ['A=1\nB="hunter2', ".env:2:3"],
])("%j is malformed at %s, and is not quoted", ([text, position]) => {
  expect(() => read(text)).toThrow(position);
  expect(() => read(text)).not.toThrow("hunter2");
});

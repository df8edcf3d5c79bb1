import { spawnSync } from "node:child_process";
import { loadEnv } from "vite";
import { afterEach, expect, test, vi } from "vitest";
import { envFiles, readEnvironment, requiredIssues } from "../../src/sources/environment.ts";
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

const SET = "FULL=value\nEMPTY=\n";
const inShell = (text: string) =>
  spawnSync("sh", ["-c", `${SET}${text}\nprintf %s "$A"`], {
    encoding: "utf8",
    env: { PATH: process.env.PATH },
  });

test.for(
  [":-", "-", ":+", "+", ":=", "=", ":?", "?"].flatMap((operator) =>
    ["FULL", "EMPTY", "UNSET"].map((name) => [name, operator]),
  ),
)("${%s%sword} is as in a shell, or the difference is named", ([name, operator]) => {
  const text = `A=\${${name}${operator}word}/\${${name}:-none}`;
  const environment = read(SET + text);
  const { status, stdout } = inShell(text);
  const isAsInVite = name === "EMPTY" && ["-", "+"].includes(operator);
  expect(requiredIssues(environment, ["A"])).toHaveLength(status === 0 ? 0 : 1);
  expect(environment.warnings.get("A")).toEqual(
    isAsInVite ? [expect.stringContaining("not in a shell")] : [],
  );
  if (status === 0) expect(environment.variables.A === stdout).toBe(!isAsInVite);
});

test.for([
  "${B#fox}",
  "${B##fox}",
  "${B%fox}",
  "${B/fox/x}",
  "${#B}",
  "${B:1:2}",
  "${B^^}",
  "${!B}",
  "${}",
  "${fox",
  "$(fox)",
  "$((1+2))",
])("%s stays as it is written, and is named", (text) => {
  const { variables, warnings } = read(`B=1\nA="${text}"\nC=$A`);
  expect(variables.A).toBe(text);
  expect(warnings.get("C")).toEqual([expect.stringMatching(/^\.env:2: A holds .*stays as it is written/)]);
  expect(warnings.get("C")!.join()).not.toContain("fox");
});

test.for([
  [String.raw`"say \"fox\""`, 'say "fox"', "Vite and Node end the value there"],
  [String.raw`"C:\new"`, "C:\new", "use single quotes"],
  [String.raw`"fox\bin\node"`, "fox\\bin\node", "use single quotes"],
  [String.raw`"\\fox\new\"`, "\\\\fox\new\\", "use single quotes"],
])("A=%s keeps its reading, and is named", ([text, value, remedy]) => {
  const { variables, warnings } = read(`A=${text}`);
  expect(variables.A).toBe(value);
  expect(warnings.get("A")).toEqual([expect.stringContaining(remedy)]);
  expect(warnings.get("A")!.join()).not.toContain("fox");
});

test.for([
  String.raw`A="one\ntwo"`,
  String.raw`A='C:\new'`,
  String.raw`A="C:\temp\"`,
  "A=\\${B%x}",
  "A=1 # a\u2028b",
  "# a\u2028b\nA=1",
])("%j is in no doubt", (text) => expect(read(text).warnings.get("A")).toEqual([]));

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

test.for([
  ["a chain of references", lines(5000, (index) => `A${index}=$A${index + 1}`)],
  ["nested defaults", `A=${"${B:-".repeat(20_000)}${"}".repeat(20_000)}`],
  ["values that double", `A0=xx\n${lines(60, (index) => `A${index + 1}=$A${index}$A${index}`)}`],
])("%s ends in an error with a line", ([, text]) => {
  expect(() => read(text)).toThrow(
    expect.objectContaining({ code: "too-large", message: expect.stringMatching(/\.env:\d+/) }),
  );
});

test("long input takes linear time", () => {
  const unclosed = "${".repeat(200_000);
  expect(read(`A=${unclosed}`).variables.A).toBe(unclosed);
  const chain = lines(20_000, (index) => `A${index + 1}=$A${index}$UNSET`);
  expect(read(chain).warnings.get("A20000")).toHaveLength(5);
});

import { Linter } from "eslint";
import ts from "typescript-eslint";
import { expect, test } from "vitest";
import signalconf from "../src/index.ts";

const linter = new Linter();
const config = [
  { files: ["**/*.ts"], languageOptions: { parser: ts.parser } },
  signalconf.configs.recommended,
];
const flagged = (code: string, file = "src/app.ts", more: Linter.Config = {}) =>
  linter.verify(code, [...config, more], file).map(({ message }) => message.split(" is neither")[0]);

test.for([
  ["process.env.A", "process.env.A"],
  ["import.meta.env.A", "import.meta.env.A"],
  ["process['env'][`A`]", "process.env.A"],
  ["process.env[name]", "process.env[…]"],
  ["globalThis.process?.env?.A", "process.env.A"],
  ["(import.meta as any).env!.A", "import.meta.env.A"],
  ["const { A, B: b = 1, MODE, ...rest } = process.env", "process.env.A", "process.env.B", "process.env[…]"],
  ["({ A } = import.meta.env)", "import.meta.env.A"],
  ["const { env: { A } } = process", "process.env.A"],
  ["import p from 'node:process'; p.env.A", "process.env.A"],
  ["import { env } from 'process'; env.A", "process.env.A"],
  ["(process) => process.env.A"],
  ["import process from './mine'; process.env.A"],
  ["job.process.env.A; process.argv.A; process[env].A"],
  ["process.env.A = '1'; delete process.env.B; spawn({ env: process.env })"],
  ["process.env.NODE_ENV; import.meta.env.DEV"],
])("no-raw-env: %s", ([code, ...expected]) => expect(flagged(code)).toEqual(expected));

test("no-raw-env leaves config files and allowed names alone", () => {
  for (const file of ["vite.config.ts", "config.server.ts", "src/env.ts", "a/config.js"])
    expect(flagged("process.env.A", file), file).toEqual([]);
  for (const file of ["reconfig.ts", "src/config-page.js"])
    expect(flagged("process.env.A", file), file).toEqual(["process.env.A"]);
  const rules: Linter.RulesRecord = { "signalconf/no-raw-env": ["error", { allow: ["CI"] }] };
  expect(flagged("process.env.CI + process.env.A", "a.js", { rules })).toEqual(["process.env.A"]);
});

test("prefer-safe-runtime-config fixes a call only where the new name resolves", () => {
  const fix = (code: string) => linter.verifyAndFix(code, config, "a.ts");
  expect(fix("useRuntimeConfig(event).a")).toMatchObject({
    output: "useSafeRuntimeConfig(event).a",
    messages: [],
  });
  for (const head of ["import { useRuntimeConfig } from '#app';", "const useSafeRuntimeConfig = 1;"])
    expect(fix(`${head} useRuntimeConfig()`)).toMatchObject({
      fixed: false,
      messages: [{ messageId: "unsafe" }],
    });
  expect(fix("function useRuntimeConfig() {} useRuntimeConfig()")).toMatchObject({
    fixed: false,
    messages: [],
  });
});

import { expect, onTestFinished, test, vi } from "vitest";
import { createEnv, field } from "../../../env/src/index.ts";
import { checkEnv } from "../../src/reports/check-env.ts";
import { readDefinition } from "../../src/reports/definition-file.ts";
import type { ProjectView } from "../../src/reports/inspect.ts";
import { createFolder } from "../folder.ts";

function missingIn(code: string): string[] {
  vi.stubGlobal("library", { createEnv, field });
  onTestFinished(() => void vi.unstubAllGlobals());
  const root = createFolder({ "env.ts": `const { createEnv, field } = globalThis.library;\n${code}` });
  const definition = readDefinition({ root, schema: "env.ts" } as ProjectView);
  return checkEnv(definition, { runtimeEnv: {} }, "env.ts")
    .issues.map(({ path }) => path)
    .sort();
}

const client = `export const client = createEnv({ clientPrefix: "P_", client: { P_A: field.url() } });`;
const server = `export const server = createEnv({ server: { T_B: field.url() } });`;

test("every result that a module exports is checked, also if it then fails for want of a value", () => {
  expect(missingIn(client + server)).toEqual(["P_A", "T_B"]);
  expect(missingIn(`${client + server} new URL(server.T_B);`)).toEqual(["P_A", "T_B"]);
  expect(() => createEnv({ server: { T_B: field.url() } })).toThrow("is required");
});

test("onValidationError, which often ends the process, is not called", () => {
  const code = `export default createEnv({ server: { T_B: field.url() }, onValidationError() { throw 1; } });`;
  expect(missingIn(code)).toEqual(["T_B"]);
});

test("a module that fails for another reason is an error", () => {
  expect(() => missingIn(`createEnv({ server: {} }); throw new Error("broken");`)).toThrow("broken");
});

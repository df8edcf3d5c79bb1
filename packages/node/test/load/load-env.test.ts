import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { createEnv, field } from "../../../env/src/index.ts";
import { checkEnv } from "../../src/reports/check-env.ts";
import { loadEnv } from "../../src/index.ts";
import { createFolder } from "../folder.ts";

afterEach(() => vi.unstubAllEnvs());

const server = { T_PORT: field.port(), T_KEY: field.string({ sensitive: true }) };

test("only the names in expose reach process.env", () => {
  vi.stubEnv("T_PORT", undefined);
  const before = { ...process.env };
  const cwd = createFolder({ ".env": "T_PORT=1\nT_KEY=k\nT_OTHER=o", ".env.live": "T_PORT=2" });
  expect(loadEnv({ server }, { cwd, envName: "live", expose: ["T_PORT"] })).toEqual({
    T_PORT: 2,
    T_KEY: "k",
  });
  expect({ ...process.env }).toEqual({ ...before, T_PORT: "2" });
});

test("the real environment wins, and removeSensitive deletes secrets from it", () => {
  vi.stubEnv("T_KEY", "real").stubEnv("T_PORT", "3");
  const cwd = createFolder({ ".env": "T_KEY=k" });
  expect(loadEnv({ server }, { cwd, removeSensitive: true }).T_KEY).toBe("real");
  expect([process.env.T_KEY, process.env.T_PORT]).toEqual([undefined, "3"]);
});

test("an error names the line and exposes nothing, and a named file must exist", () => {
  const cwd = createFolder({ ".env": "T_KEY=k\nT_PORT=x" });
  expect(() => loadEnv({ server }, { cwd, expose: ["T_KEY"] })).toThrow("from T_PORT (.env:2)");
  expect(process.env.T_KEY).toBeUndefined();
  expect(() => loadEnv({ server }, { cwd, dotenv: ".env.none" })).toThrow("no such file");
});

test("a definition, its result and an object schema are checked against given variables", () => {
  const result = createEnv({ server, runtimeEnv: { T_PORT: "1", T_KEY: "k" } });
  for (const subject of [{ server }, result, field.object(server)]) {
    const { issues } = checkEnv(subject, { runtimeEnv: { T_PORT: "x" } }, "env.ts");
    expect(issues.map(({ path, message }) => `${path} ${message}`)).toEqual([
      "T_PORT expected a port",
      "T_KEY is required   set T_KEY",
    ]);
  }
});

test("expose copies the text of the source that won, or else the default", () => {
  const all = {
    T_DEFAULT: field.port({ default: 80 }),
    T_EMPTY: field.url({ default: "https://a.example" }),
    T_BLANK: field.string({ default: "a", transform: (text) => [text] }),
    T_INPUT: field.string({ default: "5s", transform: parseInt }),
    T_SECRETS: field.list({ default: () => ["a,b"], sensitive: true }),
    T_WINNER: field.boolean(),
    T_OWN: { schema: field.port(), runtimeEnv: { T_OWN: 7 } },
    T_UNSET: field.port({ optional: true }),
  };
  const expose = [...Object.keys(all), "T_PLAIN", "T_BASE", "T_UNDECLARED"];
  for (const name of expose) vi.stubEnv(name, undefined);
  const cwd = createFolder({ ".env": "T_EMPTY=\nT_BLANK=\nT_WINNER=no\nT_BASE=2\nT_UNDECLARED=u" });
  const base = createEnv({ server: { T_BASE: field.port({ default: 1 }) } });
  loadEnv(
    { extends: [base, { T_PLAIN: true }], server: all, runtimeEnv: { T_WINNER: "yes" } },
    { cwd, expose },
  );
  expect(Object.fromEntries(expose.map((name) => [name, process.env[name]]))).toStrictEqual({
    T_DEFAULT: "80",
    T_EMPTY: "https://a.example",
    T_BLANK: "",
    T_INPUT: "5s",
    T_SECRETS: '["a,b"]',
    T_WINNER: "yes",
    T_OWN: "7",
    T_UNSET: undefined,
    T_PLAIN: "true",
    T_BASE: "1",
    T_UNDECLARED: "u",
  });
});

test("dotenv: false reads no file, and a name in expose that nothing knows gets a warning", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const cwd = createFolder({ ".env": "T_NOTE=file" });
  const definition = { server: { T_NOTE: field.string({ optional: true }) } };
  expect(loadEnv(definition, { cwd, dotenv: false, expose: ["T_NOTE", "T_NTOE"] })).toEqual({});
  expect(warn.mock.calls.flat()).toEqual([expect.stringContaining("T_NTOE is in expose")]);
});

test("a variable stays sensitive when a later entry replaces it", () => {
  vi.stubEnv("T_KEY", "hunter2").stubEnv("T_PORT", "3");
  const definition = { extends: [{ server }], server: { T_KEY: field.string({ min: 3 }) } };
  const env = loadEnv(definition, { dotenv: false, removeSensitive: true });
  expect([env.T_KEY, process.env.T_KEY]).toEqual(["hunter2", undefined]);
  expect(JSON.stringify(env)).not.toContain("hunter2");
});

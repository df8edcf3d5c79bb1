import { expect, test } from "vitest";
import { configFiles } from "../../src/sources/file-layers.ts";
import { createProject } from "../project.ts";

const load = (file: string, text: string) => configFiles({ cwd: createProject({ [file]: text }).cwd }).load();

test("an rc block over a value, or named __proto__, harms nothing", () => {
  expect(load(".configrc", "$test=1\n$test.a=2")).toEqual({ a: 2 });
  expect(load(".configrc", "$env={}\n$env.__proto__.polluted=1")).toEqual({});
  expect({}).not.toHaveProperty("polluted");
});

// A scan that starts again at each of these would take minutes, far over the test's time limit.
test.for(["/* ", '\\"', "'", "{a:", "[", '"""\\'])(
  "%j, many times over, is refused with the file's name",
  (unit) => {
    for (const file of ["config.json", "config.json5", "config.toml", ".configrc"]) {
      const { name, issues } = load(file, `{${unit.repeat(100_000)}`) as { name: string; issues: object[] };
      expect({ name, issues }).toMatchObject({
        name: "ConfigError",
        issues: [{ source: expect.stringContaining(file) }],
      });
    }
  },
);

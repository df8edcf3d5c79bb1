import { expect, onTestFinished, test, vi } from "vitest";
import { createEnv, field } from "../../src/index.ts";

test("quotes and a carriage return that stay in a value are named, without the value", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const env = createEnv({
    server: { KEY: field.string(), HOST: field.string(), PORT: field.number() },
    runtimeEnv: { KEY: '"hunter2"', HOST: "hunter2\r", PORT: "80\r" },
  });
  expect([env.KEY, env.PORT]).toEqual(['"hunter2"', 80]);
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining("KEY has quotes"),
    expect.stringContaining("HOST ends in a carriage return"),
  ]);
  expect(warn.mock.calls.join()).not.toContain("hunter2");
});

test.for(["production\r", '"production"'])(
  "NODE_ENV=%j does not let a development default in",
  (NODE_ENV) => {
    const server = { SALT: field.string({ requiredIn: ["production"], default: "dev" }) };
    expect(() => createEnv({ server, runtimeEnv: { NODE_ENV } })).toThrow("is required in production");
  },
);

test("the address that Kubernetes puts in a port's variable is named", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const server = { REDIS_PORT: field.port({ default: 6379 }) };
  expect(() => createEnv({ server, runtimeEnv: { REDIS_PORT: "tcp://10.0.0.1:6379" } })).toThrow("a port");
  expect(warn.mock.calls.flat()).toEqual([expect.stringMatching(/REDIS_PORT.*enableServiceLinks/)]);
});

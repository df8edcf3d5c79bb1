import { expect, test } from "vitest";
import { z } from "zod";
import { schemaCheck } from "../../src/check/schema-check.ts";
import { describeSchema } from "../../src/check/schema-facts.ts";
import { resolve } from "../../src/resolve/resolve.ts";
import { sourceError } from "../../src/values/error.ts";
import { freeze } from "../../src/values/freeze.ts";

const answered = (...answers) =>
  answers.map((answer, position) => ({ source: { name: `source ${position}`, optional: true }, answer }));
const defaults = freeze({ size: 1, api: { url: "/" } });

test("the same answers give the same result, and the last result stays as it was", () => {
  const last = resolve(answered(defaults, freeze({ size: "2" })), undefined, {}).accepted;
  const before = structuredClone(last);
  const [first, second] = [1, 2].map(() => resolve(answered(defaults, freeze({ size: 3 })), last, {}));
  expect(first).toEqual(second);
  expect(first.accepted.snapshot).toEqual({ size: 3, api: { url: "/" } });
  expect(first.accepted.snapshot.api).toBe(last.snapshot.api);
  expect(first.accepted.changes).toEqual(new Map([["size", true]]));
  expect(last).toEqual(before);
});

test("a source at fault keeps its last values while another's change applies", () => {
  const last = resolve(answered(defaults, { size: 2 }, {}), undefined, {}).accepted;
  const { accepted, attempted, error } = resolve(
    answered(defaults, { size: "x" }, { "api.url": "/b" }),
    last,
    {},
  );
  expect(accepted.snapshot).toEqual({ size: 2, api: { url: "/b" } });
  expect(attempted.faults).toMatchObject([{ position: 1, issue: { path: "size" } }]);
  expect(error.issues).toEqual([{ path: "size", message: 'expected a number, got "x"', source: "source 1" }]);
});

test.each([
  ["absent", "throw", "notice"],
  ["unreachable", "throw", "error"],
  ["malformed", "throw", "fatal"],
  ["malformed", "warn", "error"],
])("an optional source that is %s at a start with %s is graded %s", (code, onRuntimeError, severity) => {
  const failure = sourceError(code, "source 1", "failed");
  const { accepted, failures, error } = resolve(answered(defaults, failure), undefined, { onRuntimeError });
  expect(failures).toEqual([{ error: failure, severity }]);
  expect(error).toBe(severity === "notice" ? null : failure);
  expect(accepted?.snapshot).toEqual(severity === "fatal" ? undefined : defaults);
});

test("only an asynchronous schema makes it wait", async () => {
  const run = (size) => {
    const check = schemaCheck({ schema: describeSchema(z.object({ size }), "the test") });
    return resolve(answered(defaults), undefined, { check });
  };
  expect(run(z.number()).accepted.snapshot).toEqual({ size: 1 });
  const waiting = run(z.number().transform(async (size) => size + 1));
  await expect(waiting.then(({ accepted }) => accepted.snapshot)).resolves.toEqual({ size: 2 });
});

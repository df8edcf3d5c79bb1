import { expect, test } from "vitest";
import { unknownOptions } from "../../src/options/unknown-options.ts";

const KNOWN = ["timeout", "minLength"];

test("names each unknown option, with the nearest known one or else all", () => {
  expect(unknownOptions("f()", { timeout: 1, minlength: 2, timout: 3, zzz: "secret" }, KNOWN)).toEqual([
    "minlength is not an option of f(), and is ignored. Did you mean minLength?",
    "timout is not an option of f(), and is ignored. Did you mean timeout?",
    "zzz is not an option of f(), and is ignored. Take it out. The options are: timeout, minLength.",
  ]);
});

test.each([[{ other: undefined }], [undefined], [null], ["text"]])("says nothing of %j", (options) => {
  expect(unknownOptions("f()", options as object, KNOWN)).toEqual([]);
});

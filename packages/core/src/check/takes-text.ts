import { isEqual } from "../values/diff.ts";
import { mayGoUnheard } from "../values/maybe.ts";

/** Text, and a value that it is commonly made into. */
const SAMPLES: [text: string, value: unknown][] = [
  ["true", true],
  ["false", false],
  ["1", true],
  ["0", false],
  ["yes", true],
  ["1", 1],
  ["1", ["1"]],
  ["1", [1]],
  ["[1]", [1]],
  ['{"a":1}', { a: 1 }],
];

/**
 * Whether the function of a `z.preprocess` converts text, and would spoil a value that is converted already, as
 * `(text) => text === "true"` does. Zod gives the result's type as the input's, so only trying can tell.
 */
export function takesText(preprocess: unknown): boolean {
  function gives(input: unknown, expected: unknown): boolean {
    try {
      const output = (preprocess as (input: unknown, context: object) => unknown)(structuredClone(input), {});
      if (output instanceof Promise) void mayGoUnheard(output);
      return isEqual(output, expected);
    } catch {
      return false;
    }
  }
  return (
    typeof preprocess === "function" &&
    SAMPLES.some(([text, value]) => gives(text, value) && !gives(value, value))
  );
}

import * as fc from "fast-check";
import { expect, test } from "vitest";
import { withEdits } from "../../src/values/change-list.ts";
import { diff } from "../../src/values/diff.ts";

const WIDTH = 300;
const edit = fc.tuple(fc.nat(WIDTH + 5), fc.option(fc.nat(2), { nil: undefined, freq: 20 }));
const steps = fc.array(fc.uniqueArray(edit, { selector: ([index]) => index, maxLength: 4 }), {
  size: "medium",
});

test("a wide object's edited copies, and their differences, are those of plain copies", async () => {
  const property = fc.property(steps, (all) => {
    let last = Object.fromEntries(Array.from({ length: WIDTH }, (_, index) => [`key${index}`, 0]));
    for (const step of all) {
      const entries = step.map(([index, value]) => [`key${index}`, value]);
      const next = withEdits(
        last,
        entries.map(([key, written]) => ({ path: [key], written })),
      );
      expect(JSON.stringify(next)).toBe(JSON.stringify({ ...last, ...Object.fromEntries(entries) }));
      const changed = entries.filter(([key, value]) => last[key] !== value).map(([key]) => key);
      expect([...(diff(last, next)?.keys() ?? [])].sort()).toEqual(changed.sort());
      last = next;
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

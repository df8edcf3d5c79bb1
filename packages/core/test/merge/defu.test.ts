import { expect, test } from "vitest";
import { mergeTrees } from "../../src/merge/defu.ts";

test.each([
  ['{"a":{"b":1,"c":2}}', '{"a":{"b":3}}', '{"a":{"b":3,"c":2}}'],
  ['{"a":{"list":[1,2]}}', '{"a":{"list":[3]}}', '{"a":{"list":[3]}}'],
  ['{"a":{"b":1}}', '{"a":{"b":null}}', '{"a":{"b":null}}'],
  ['{"a":null}', '{"a":{"b":null}}', '{"a":{"b":null}}'],
  ['{"z":1}', '{"a":null,"constructor":2,"b":3}', '{"z":1,"a":null,"constructor":2,"b":3}'],
  ['{"constructor":{"a":1}}', '{"constructor":{"b":null}}', '{"constructor":{"a":1,"b":null}}'],
  ['{"a":1}', '{"toString":{"b":2}}', '{"a":1,"toString":{"b":2}}'],
])("%s under %s gives %s, in that order, and changes neither", (below, above, result) => {
  const [base, top] = [JSON.parse(below), JSON.parse(above)];
  expect(JSON.stringify(mergeTrees(base, top))).toBe(result);
  expect([JSON.stringify(base), JSON.stringify(top)]).toEqual([below, above]);
});

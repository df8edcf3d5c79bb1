import { expect, test } from "vitest";
import { serve } from "../service.ts";

test("a body with keys given twice is stored, and one line of the log names the first", async () => {
  const { call, document, logged } = await serve();
  const body = '{"title":"first",\n"title":"last","banner":"x","banner":"y"}';
  expect((await call("PATCH", "overrides", body)).status).toBe(200);
  expect(await document()).toMatchObject({ title: "last", banner: "y" });
  expect(logged().match(/.*given twice.*/g)).toEqual([
    expect.stringMatching(/the request:2: title is given twice.* It has 1 more\.$/),
  ]);
  expect(logged()).not.toMatch(/first|last/);
});

test.for([
  ['{\n"title": NaN}', /write a number, or null.*the request:2:10/],
  ['{"title": "a",\n}', /body is strict JSON: remove the comma.*the request:2:1/],
  ["[]", /expected a JSON object/],
] as const)("the body %j is refused in our words", async ([body, message]) => {
  const response = await (await serve()).call("PUT", "overrides", body);
  expect([response.status, (await response.json()).message]).toEqual([400, expect.stringMatching(message)]);
});

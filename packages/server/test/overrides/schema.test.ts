import { expect, test } from "vitest";
import { builtApp, serve } from "../service.ts";

const schema = `import { z } from ${JSON.stringify(new URL(import.meta.resolve("zod")).pathname)};
export default z.looseObject({ banner: z.string().refine((text) => !text.includes("!!"), "is too loud"), pageSize: z.number().default(20) });`;
const jsonSchema = {
  type: "object",
  properties: { banner: { enum: ["Sale", "New"] }, pageSize: { type: "number", default: 20 } },
};

test.for([
  ["where the build found it", { schemaFile: "../shop.schema.ts" }, {}],
  ["named by the option", {}, { schema: "shop.schema.ts" }],
])("a write is checked with the project's schema, %s", async ([, built, options]) => {
  const { call } = await serve(options, builtApp({ "shop.schema.ts": schema }, built));
  const response = await call("PATCH", "overrides", { banner: "Sale!!" });
  expect([response.status, (await response.json()).issues[0].message]).toEqual([422, "is too loud"]);
});

test("the manifest's JSON Schema says what it expected", async () => {
  const { call } = await serve({}, builtApp({}, { jsonSchema }));
  const { issues } = await (await call("PATCH", "overrides", { banner: "Old", pageSize: true })).json();
  expect(issues.map(({ message }) => message)).toEqual([
    'expected one of ["Sale","New"]',
    "expected number, got boolean",
  ]);
});

test.for([{ schemaFile: "../shop.schema.ts" }, { jsonSchema }])(
  "a schema's default is shown with its source: %j",
  async (built) => {
    const { call } = await serve({}, builtApp({ "shop.schema.ts": schema }, built));
    const pageSize = async () =>
      (await (await call("GET", "state")).json()).keys.find(({ path }) => path[0] === "pageSize");
    expect(await pageSize()).toMatchObject({
      value: 20,
      sources: [{ source: "the schema", value: 20, won: true }],
    });
    await call("PATCH", "overrides", { pageSize: 5 });
    expect(await pageSize()).toMatchObject({
      value: 5,
      sources: [
        { value: 20, won: false },
        { source: "overrides", won: true },
      ],
    });
  },
);

test("a write is not held to a pattern whose flags the manifest has lost", async () => {
  const title = { type: "string", pattern: "^[a-z]+$" };
  const { call } = await serve({}, builtApp({}, { jsonSchema: { type: "object", properties: { title } } }));
  expect((await call("PATCH", "overrides", { title: "EU" })).status).toBe(200);
  expect((await call("PATCH", "overrides", { title: "E1" })).status).toBe(422);
});

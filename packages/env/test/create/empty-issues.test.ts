import { createConfigStore } from "@signalconf/core";
import { expect, test } from "vitest";
import { createEnv, field } from "../../src/index.ts";

const refusing = { "~standard": { version: 1, vendor: "test", validate: () => ({ issues: [] }) } };
const REASON = "the schema refused it, and gave no reason";

test("a variable's schema that answers with an empty list of issues has refused", () => {
  expect(() => createEnv({ server: { PORT: refusing }, runtimeEnv: { PORT: "1" } })).toThrow(REASON);
});

test.for([refusing, field.object({ port: refusing })])(
  "so has a store's schema, or one inside it (%#)",
  async (schema) => {
    await expect(createConfigStore({ sources: [{ port: 1 }], schema }).ready).rejects.toThrow(REASON);
  },
);

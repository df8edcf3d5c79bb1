import { expect, inject, test } from "vitest";
import { createApp } from "../support/app.ts";

test.for([
  ["publint", "run", "--strict"],
  ["attw", "--profile", "esm-only"],
])("%s finds no fault in the packed package", async (command) => {
  await using app = createApp({});
  const { code, output } = await app.attempt([...command, inject("tarball")]);
  expect(code, output).toBe(0);
});

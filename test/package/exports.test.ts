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

test("what an app or an edge server imports leads to no module of Node", async () => {
  await using app = createApp({});
  const files = app.readAll("node_modules/signalconf/dist");
  const importsOf = (file: string) =>
    [...files[file].matchAll(/^(?:import|export) (?:.* from )?"(.+)";$/gm)].map(([, name]) => name);
  function outsideOf(entries: string[]) {
    const reached = new Set(entries.map((entry) => `./${entry}.js`));
    for (const name of reached)
      if (name.startsWith("./")) for (const next of importsOf(name.slice(2))) reached.add(next);
    return [...reached].filter((name) => !name.startsWith("./")).sort();
  }
  const generated = [
    "",
    "-react",
    "-vue",
    "-node",
    "-shelve",
    "-hot",
    "-next",
    "-next-hot",
    "-nuxt",
    "-astro",
  ].map((name) => `internal${name}`);
  expect(
    outsideOf(["index", "index-node", "react", "vue", "env", "openfeature", "imports-browser", ...generated]),
  ).toEqual(["@preact/signals-core", "react", "vue"]);
  expect(outsideOf(["node"])).toContain("node:fs");
});

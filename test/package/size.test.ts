import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";

test.for([
  { module: "~config/react", names: "*", options: {}, limit: 9850 },
  { module: "~config/vue", names: "*", options: {}, limit: 9850 },
  {
    module: "~config/react",
    names: "*",
    more: `export { default } from "~config/store";`,
    options: {},
    limit: 11_450,
  },
  { module: "~config", names: "{ default }", options: { fetch: false }, limit: 300 },
])("$module is at most $limit B in gzip", async ({ module, names, more = "", options, limit }) => {
  await using app = createApp({
    "package.json": { type: "module", devDependencies: { "size-limit": "*", "@size-limit/file": "*" } },
    ".size-limit.json": [{ path: "dist/**/*.js", gzip: true, limit: `${limit} B` }],
    "config.json": { title: "Measured shop" },
    "main.js": `export ${names} from "${module}";${more}`,
    "vite.config.js": `
      import signalconf from "signalconf/vite";
      export default {
        plugins: [signalconf(${JSON.stringify(options)})],
        build: { rolldownOptions: { input: "main.js", external: ["react", "vue"], preserveEntrySignatures: "strict" } },
      };`,
  });
  await app.run(["vite", "build"]);
  const code = Object.values(app.readAll("dist/assets")).join("\n");
  expect(code).toContain("Measured shop");
  const imported = [...code.matchAll(/\b(?:from|import)\s*"([^"]+)"/g)].map(([, name]) => name);
  expect(imported).toEqual(module.split("/").slice(1));

  const [result] = JSON.parse((await app.attempt(["size-limit", "--json"])).stdout);
  console.info(`${module}: ${result.size} B of ${limit} B`);
  expect(result).toMatchObject({ passed: true });
});

test("live and rules add their own bytes in gzip, and nothing when off", async () => {
  const builds = {
    plain: {},
    off: { live: false, rules: false },
    live: { live: true },
    rules: { rules: true },
  };
  await using app = createApp({
    "config.json": { title: "Measured shop" },
    "main.js": `export * from "~config/react";`,
    "store.js": `export { default } from "~config/store";`,
    "build.js": `
      import signalconf from "signalconf/vite";
      import { build } from "vite";
      const bundle = (outDir, options, input = "main.js") =>
        build({
          plugins: [signalconf(options)],
          build: { outDir, rolldownOptions: { input, external: ["react"], preserveEntrySignatures: "strict" } },
        });
      for (const [outDir, options] of Object.entries(${JSON.stringify(builds)})) await bundle(outDir, options);
      await bundle("store", {}, "store.js");`,
  });
  await app.run(["node", "build.js"]);
  const codeOf = (name: string) => Object.values(app.readAll(`${name}/assets`)).join("\n");
  const sizeOf = (name: string) => gzipSync(codeOf(name), { level: 9 }).length;
  expect(codeOf("off")).toBe(codeOf("plain"));
  for (const { option, limit, marks } of [
    { option: "live", limit: 2000, marks: ["event-stream", "BroadcastChannel", "_signalconf/events"] },
    {
      option: "rules",
      limit: 3900,
      marks: ["$exists", "percent", "Math.imul", "signalconf:id", "data-visit"],
    },
  ]) {
    for (const mark of marks) {
      expect(codeOf(option)).toContain(mark);
      expect(codeOf("off") + codeOf("store")).not.toContain(mark);
    }
    const added = sizeOf(option) - sizeOf("off");
    console.info(`${option}: ${added} B of ${limit} B`);
    expect.soft(added, option).toBeLessThanOrEqual(limit);
  }
});

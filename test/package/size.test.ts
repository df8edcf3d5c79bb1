import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";

test.for([
  { module: "~config/react", names: "*", options: {}, limit: 9700 },
  { module: "~config/vue", names: "*", options: {}, limit: 9700 },
  {
    module: "~config/react",
    names: "*",
    more: `export { default } from "~config/store";`,
    options: {},
    limit: 11_100,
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

test("live: true adds at most 2,000 B in gzip, and nothing when off", async () => {
  await using app = createApp({
    "config.json": { title: "Measured shop" },
    "main.js": `export * from "~config/react";`,
    "build.js": `
      import signalconf from "signalconf/vite";
      import { build } from "vite";
      for (const [outDir, options] of Object.entries({ plain: {}, off: { live: false }, on: { live: true } }))
        await build({
          plugins: [signalconf(options)],
          build: { outDir, rolldownOptions: { input: "main.js", external: ["react"], preserveEntrySignatures: "strict" } },
        });`,
  });
  await app.run(["node", "build.js"]);
  const [plain, off, on] = ["plain", "off", "on"].map((name) =>
    Object.values(app.readAll(`${name}/assets`)).join("\n"),
  );
  expect(off).toBe(plain);
  for (const mark of ["event-stream", "BroadcastChannel", "_signalconf/events"]) {
    expect(on).toContain(mark);
    expect(off).not.toContain(mark);
  }
  const added = gzipSync(on, { level: 9 }).length - gzipSync(off, { level: 9 }).length;
  console.info(`live: ${added} B of 2000 B`);
  expect(added).toBeLessThanOrEqual(2000);
});

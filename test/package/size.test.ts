import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";

test.for([
  { module: "~config/react", names: "*", options: {}, limit: 5000 },
  { module: "~config/vue", names: "*", options: {}, limit: 5000 },
  { module: "~config", names: "{ default }", options: { fetch: false }, limit: 300 },
])("$module is at most $limit B in gzip", async ({ module, names, options, limit }) => {
  await using app = createApp({
    "package.json": { type: "module", devDependencies: { "size-limit": "*", "@size-limit/file": "*" } },
    ".size-limit.json": [{ path: "dist/**/*.js", gzip: true, limit: `${limit} B` }],
    "config.json": { title: "Measured shop" },
    "main.js": `export ${names} from "${module}";`,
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

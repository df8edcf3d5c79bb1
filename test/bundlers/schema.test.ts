import { expect } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { testEach } from "./each-tool.ts";
import { deploy, env, resultOf, setUp } from "./project.ts";
import { tools } from "./tools.ts";

const { open } = useBrowser();

// Written by hand, since Rollup finds no package without a plugin.
const files = {
  "src/checked.js": `import config from "~config/promise";
config.then(({ title, pageSize }) => (window.result = { title, pageSize }));`,
  "public/config.json": { title: "deployed" },
  "mapping.js": `export const mapping = (map) => ({
  "~standard": { version: 1, vendor: "test", validate: (input) => ({ value: map(input) }) },
});`,
  "config.schema.js": `import { mapping } from "./mapping.js";
export default mapping((input) => ({ pageSize: 20, ...input, title: input.title?.toUpperCase() }));
export const server = mapping((input) => ({ token: "schema-secret", ...input }));`,
};

testEach(tools)("$name: a browser runs the public schema, and gets none of the server's", async (tool) => {
  const app = setUp(tool, { entry: "checked", base: "/shop/" });
  app.write(files);
  await app.run(tool.build, env);
  expect(Object.values(app.readAll("dist")).join()).not.toContain("schema-secret");
  const site = await deploy(app, tool);
  expect(await resultOf(await open(site.url))).toEqual({ title: "DEPLOYED", pageSize: 20 });
});

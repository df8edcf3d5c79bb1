import { afterAll, beforeAll, expect, test } from "vitest";
import { type App, createApp } from "../support/app.ts";
import { machineNode } from "../support/programs.ts";
import { storeApp } from "./project.ts";

const SECRET = "planted-secret";
const variables = {
  CONFIG_TENANTS: JSON.stringify({ a: { name: "first-tenant", secret: SECRET } }),
  CONFIG_TENANTS__b: JSON.stringify({ name: "second-tenant", secret: SECRET }),
  CONFIG_TENANTS__c__name: "third-tenant",
  CONFIG_TENANTS__c__secret: SECRET,
  CONFIG_TOKENS__github: SECRET,
};
let app: App;

beforeAll(() => {
  app = createApp({
    ...storeApp(),
    "config.json": { title: "", tenants: {} },
    "config.server.json": { tokens: {} },
    "config.schema.ts": `import { z } from "zod";
export default z.object({ title: z.string(), tenants: z.record(z.string(), z.object({ name: z.string() })) });
export const server = z.object({
  tokens: z.record(z.string(), z.string()),
  tenants: z.record(z.string(), z.object({ secret: z.string() })).optional(),
});`,
    "signalconf.config.js": `export default { overrides: { tenants: { d: { name: "fourth-tenant", secret: "${SECRET}" } } } };`,
    "load.js": `import { loadConfig } from "signalconf/node";
console.log(JSON.stringify((await loadConfig()).current));`,
  });
});
afterAll(() => app.remove());

test("the secret of a record's new entry stays out of a build and of what emit writes", async () => {
  await app.run(["vite", "build"], variables);
  const built = JSON.stringify(app.readAll("dist"));
  for (const name of ["first", "second", "third", "fourth"]) expect(built).toContain(`${name}-tenant`);
  expect(built).not.toContain(SECRET);

  const emit = [machineNode(), "node_modules/signalconf/dist/bin.js", "emit", "dist"];
  const { output } = await app.run(emit, variables);
  expect(app.read("dist/config.json")).toContain("first-tenant");
  expect(output + JSON.stringify(app.readAll("dist"))).not.toContain(SECRET);
  expect(output).not.toContain("CONFIG_TOKENS__github");
}, 120_000);

test("a server gets it", async () => {
  const { stdout } = await app.run([machineNode(), "load.js"], variables);
  expect(JSON.parse(stdout)).toMatchObject({
    tenants: { a: { secret: SECRET }, b: { secret: SECRET }, c: { name: "third-tenant", secret: SECRET } },
    tokens: { github: SECRET },
  });
});

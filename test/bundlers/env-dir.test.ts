import { expect, test } from "vitest";
import { env, setUp } from "./project.ts";
import { except } from "./tools.ts";

test.for(except())("$name: the build reads the .env files of envDir", async (tool) => {
  const app = setUp(tool, { entry: "browser" });
  app.write({
    "signalconf.config.mjs": `export default { envDir: "env" };`,
    "env/.env": "CONFIG_API_RETRIES=many",
  });
  // Vue CLI and Rsbuild would load these too.
  for (const file of [".env", ".env.production"]) app.delete(file);
  const { code, output } = await app.attempt(tool.build, env);
  expect(output).toContain("env/.env:1");
  expect(code).not.toBe(0);
});

import { expect, test } from "vitest";
import { createNextApp, quiet, startNext } from "./app.ts";

test("next build passes without a required key, and the server needs it", async () => {
  await using app = createNextApp("turbopack");
  app.write({
    "config.schema.ts": `import * as v from "valibot";
export default v.object({
  title: v.string(), region: v.string(), promo: v.boolean(), built: v.string(), pageSize: v.optional(v.number(), 20),
});
export const server = v.object({
  db: v.object({ password: v.string() }), dbUrl: v.string(), token: v.optional(v.string(), "schema-secret"),
});`,
    "app/size/page.tsx": `import config from "~config/server";
export default function Page() {
  return <p>{\`size \${config.pageSize satisfies number}, token \${config.token.length}\`}</p>;
}`,
  });
  const { output } = await app.run(["next", "build"], quiet);
  expect(output).toMatch(/dbUrl +is required/);
  expect(app.read(".next/server/app/size.html")).toContain("size 20, token 13");
  expect(JSON.stringify(app.readAll(".next/static"))).not.toContain("schema-secret");

  const lacking = await startNext(app, ["start"]);
  expect((await fetch(lacking.url)).status).toBe(500);
  await lacking.waitFor(/dbUrl +is required +set CONFIG_DB_URL/);
  const whole = await startNext(app, ["start"], { CONFIG_DB_URL: "pg://db" });
  expect((await fetch(whole.url)).status).toBe(200);
});

import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { machineNode } from "../support/programs.ts";
import { authorization, cli, env, serve, type Service, startRedis } from "./service.ts";

const PLANTED = "planted-7f3a9c";

const app = createApp({
  "config.json": { banner: "Welcome", tenants: { acme: { name: "Acme" } } },
  "config.server.json": { rateLimit: 10, burst: 100, upstream: "default-secret", db: { pool: 2 } },
  "config.schema.js": `
    import { z } from "zod";
    export default z.object({ banner: z.string(), tenants: z.record(z.string(), z.object({ name: z.string() })) });
    export const server = z
      .object({
        rateLimit: z.number().min(1),
        burst: z.number(),
        upstream: z.string(),
        db: z.object({ pool: z.number(), password: z.string().min(30).meta({ writeOnly: true }) }),
        queues: z.record(z.string(), z.object({ size: z.number(), host: z.string() })).default({}),
        tenants: z.record(z.string(), z.object({ secret: z.string().optional() })).optional(),
      })
      .refine(({ rateLimit, burst }) => rateLimit <= burst, "rateLimit must not exceed burst");`,
  "index.html": `<!doctype html><script type="module" src="/main.js"></script>`,
  "main.js": `import store from "~config/store"; console.log(store);`,
  "vite.config.js": `import signalconf from "signalconf/vite"; export default { plugins: [signalconf({ live: true })] };`,
});
beforeAll(() => app.run(["vite", "build"]));
afterAll(app.remove);

const run = (service: Service, ...args: string[]) => app.run([...cli, ...args, "--url", service.url], env);

describe.each([[["dist"]], [[]]])("serve %j", (args) => {
  test("checks with the server's schema, though it lacks the backends' required secret", async () => {
    const service = await serve(app, args);
    async function refusal(values: object, query = "") {
      const response = await service.call(`overrides${query}`, "PATCH", values);
      expect(response.status).toBe(422);
      return (await response.json()).message;
    }
    expect(await refusal({ rateLimit: "0" })).toMatch(/rateLimit.*>=1/);
    expect(await refusal({ rateLimit: "500" })).toContain("must not exceed burst");
    expect(await refusal({ "queues.mail.size": "1" })).toMatch(/queues.mail.host.*is required/);
    for (const values of [
      { "db.password": PLANTED },
      { "tenants.acme.secret": PLANTED },
      { tenants: JSON.stringify({ other: { name: "Other", secret: PLANTED } }) },
    ])
      expect(await refusal(values, "?force")).toContain("sensitive");

    const queues = { mail: { size: "1", host: "mail" } };
    expect(await service.patch({ rateLimit: "500", burst: "600", "db.pool": "4", queues })).toBe(200);
    expect(await refusal({ burst: null })).toContain("must not exceed burst");
    expect(await service.read("server/config.json")).toEqual({
      rateLimit: 500,
      burst: 600,
      db: { pool: 4 },
      queues: { mail: { size: 1, host: "mail" } },
    });
    expect(await service.document()).toEqual({});
  });
});

test("set, get, unset, history, rollback, export and import work with server-only keys", async () => {
  const [staging, production] = await Promise.all([serve(app, ["dist"]), serve(app, ["dist"])]);
  const printed = async (...args: string[]) => (await run(staging, ...args)).stdout;
  expect(await printed("set", "rateLimit", "50")).toMatch(/rateLimit +10 → 50/);
  await staging.patch({ banner: "Sale", queues: { mail: { size: 1, host: "mail" } } });
  const listed = await printed("get");
  expect(listed).toMatch(/rateLimit +50 +server-only, from overrides/);
  expect(listed).toMatch(/upstream +\[redacted\] +server-only, from config.server.json/);
  await expect(printed("get", "upstream")).rejects.toThrow(/may be a secret/);
  expect(await printed("unset", "rateLimit")).toMatch(/50 → 10/);
  expect(await printed("rollback", "2")).toMatch(/10 → 50/);
  expect(await printed("history")).toMatch(/rateLimit +50 → 10 \(no override\)/);

  for (const file of ["dist/backup.json", "dist/assets/backup.json", "public/config.json"]) {
    await expect(printed("export", file, "--force")).rejects.toThrow(/every visitor can read/);
    expect(() => app.read(file)).toThrow(/ENOENT/);
  }
  await printed("export", "backup.json");
  await production.patch({ queues: { other: { size: 2, host: "other" } } });
  await run(production, "import", "backup.json");
  expect(await production.read("server/config.json")).toEqual(await staging.read("server/config.json"));
  expect(await printed("set", "upstream", "new")).toMatch(/upstream +\[redacted\] → "new"/);
  expect(await production.document()).toEqual({ banner: "Sale" });
});

test("an override reaches another instance's backends, and its local copy is not served", async () => {
  const redis = await startRedis(app);
  const one = await serve(app, ["dist"], redis.url);
  // It starts in the folder that it serves, so its local copy lies there.
  const command = [machineNode(), app.path(cli[1]!), "serve", ".", "--port", "0", "--storage", redis.url];
  const other = app.start(["sh", "-c", 'cd dist && exec "$@"', "sh", ...command], env);
  const [, url] = await other.waitFor(/Listening on (\S+)\n/);
  const get = (path: string, headers = {}) => fetch(url + path, { headers });
  await one.patch({ upstream: PLANTED });
  await expect
    .poll(async () => (await get("_signalconf/server/config.json", { authorization })).json())
    .toEqual({ upstream: PLANTED });
  expect(await (await get("config.json")).json()).toEqual({});

  const holders = Object.entries(app.readAll("dist")).filter(([, text]) => text.includes(PLANTED));
  expect(holders.map(([file]) => file)).toEqual([expect.stringMatching(/^\.signalconf\/redis-/)]);
  expect(await (await get(holders[0]![0])).text()).not.toContain(PLANTED);
});

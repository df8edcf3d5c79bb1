import { afterAll, expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { cli, defaults, env, serve } from "./service.ts";

const app = createApp({ "config.json": defaults });
afterAll(app.remove);

const run = (url: string, ...args: string[]) => app.attempt([...cli, ...args, "--url", url], env);

test("overrides go from staging to production as one version, after a dry run that stores nothing", async () => {
  const [staging, production] = [await serve(app), await serve(app)];
  await staging.patch({ api: { retries: 5 } });
  await production.patch({ banner: "Sale" });
  expect((await run(staging.url, "export", "out/staging.json")).stdout).toContain("with 1 override.");

  const difference = /banner +"Sale" → "Welcome"/;
  const dry = await run(production.url, "import", "out/staging.json", "--dry-run");
  expect(dry.stdout).toMatch(difference);
  expect(dry.stdout).toMatch(/api.retries +3 → 5/);
  expect(await production.document()).toEqual({ banner: "Sale" });

  expect((await run(production.url, "import", "out/staging.json")).stdout).toMatch(difference);
  expect(await production.document()).toEqual({ api: { retries: 5 } });
  expect(await production.read("history")).toMatchObject([
    { version: 2, message: "Import staging.json", author: "SIGNALCONF_TOKEN" },
    { version: 1 },
  ]);
  expect((await run(production.url, "history")).stdout).toMatch(
    /SIGNALCONF_TOKEN {2}Import staging.json[^]*banner +"Sale" → "Welcome" \(no override\)[^]*"Welcome" → "Sale"/,
  );
});

const exported = (rest: object) => ({ kind: "signalconf-overrides", format: 1, values: {}, ...rest });

test("a file that cannot be taken whole changes nothing", async () => {
  const service = await serve(app);
  await service.patch({ banner: "Sale" });
  const files = [
    [{ banner: "x", api: { retries: "many" } }, "api.retries"],
    [{ baner: "x" }, "banner"],
    ["", "expected a JSON object"],
    ['{ "banner": "a",\n"banner": "b" }', "given twice"],
    ['{ "banner": "a"', "bad.json:1"],
    [exported({ format: 2 }), "update signalconf"],
    [exported({ format: "1" }), "export it again"],
    [exported({ values: undefined }), "export it again"],
  ] as const;
  for (const [content, problem] of files) {
    app.write({ "bad.json": content });
    expect(await run(service.url, "import", "bad.json")).toMatchObject({
      code: 1,
      output: expect.stringContaining(problem),
    });
  }
  expect(await service.read("history")).toHaveLength(1);
});

test("a value that was server-only is not imported as a public one, even by force", async () => {
  const service = await serve(app);
  app.write({ "private.json": exported({ serverValues: { banner: "planted", limit: 5 } }) });
  const { code, output } = await run(service.url, "import", "private.json", "--force");
  expect([code, output.match(/was server-only/g)?.length]).toEqual([1, 2]);
  expect(await service.read("history")).toEqual([]);
});

test("export replaces only an earlier export", async () => {
  const { url } = await serve(app);
  expect((await run(url, "export", "config.json")).code).toBe(2);
  expect(JSON.parse(app.read("config.json"))).toEqual(defaults);
  await run(url, "export", "backup.json");
  expect((await run(url, "export", "backup.json")).code).toBe(0);
  expect(JSON.parse(app.read("backup.json"))).toEqual(exported({ version: 0 }));
});

test("a dry run does not call a hidden server-only value unset", async () => {
  await using project = createApp({
    "config.json": defaults,
    "config.server.json": { tier: "free", limit: 10 },
    "next.json": exported({ serverValues: { tier: "gold", limit: 50 } }),
  });
  const { url } = await serve(project);
  const { stdout } = await project.run([...cli, "import", "next.json", "--dry-run", "--url", url], env);
  expect(stdout).toMatch(/tier +\[redacted\] → "gold"/);
  expect(stdout).toMatch(/limit +10 → 50/);
});

import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { type App, createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { type Env, startProcess } from "../support/process.ts";
import { machineNode } from "../support/programs.ts";
import { page, shown, storeApp } from "../vite/project.ts";
import { startNginx } from "./nginx.ts";

const HOSTILE = `"q" 'q' \\ </script><script>window.ran=1</script> <!-- $& $1 \${x} é 日本語 مرحبا 🙂 \u2028`;
const MANIFEST = "signalconf.manifest.json";
const required = { CONFIG_TENANT: "acme" };
const browser = useBrowser();
let app: App;

beforeAll(async () => {
  app = createApp({
    ...storeApp(),
    "index.html": page().replace(`<link rel="icon" href="data:,">`, ""),
    "config.json": { title: "Shop", region: "dev", retries: 2 },
    "config.server.json": { db: { password: "planted-default" } },
    "public/config.json": { title: "Deployed" },
    ".env": "VITE_retries=3\nCONFIG_DB_PASSWORD=planted-variable\n",
    "config.schema.js": `import { z } from "zod";
      export default z.object({
        title: z.string().refine((title) => title !== "Untitled", "needs a real title"),
        region: z.enum(["dev", "eu", "us"]),
        retries: z.number(),
        tenant: z.string().regex(/^[a-z]+$/i),
        web: z.httpUrl().optional(),
        flag: z.stringbool().optional(),
        even: z.number().refine((value) => value % 2 === 0).optional(),
        auth: z.discriminatedUnion("kind", [
          z.object({ kind: z.literal("none") }),
          z.object({ kind: z.literal("oidc"), clientId: z.string() }),
        ]).optional(),
      });
      export const server = z.object({ db: z.object({ password: z.string().describe("planted-note") }) });`,
  });
  await app.run(["vite", "build"]);
}, 120_000);
afterAll(() => app.remove());

/** The build as `dist` in a folder with no project and no node_modules above it. */
function copyAway() {
  const dir = mkdtempSync(join(tmpdir(), "signalconf-deploy-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const dist = join(dir, "dist");
  cpSync(app.path("dist"), dist, { recursive: true });
  const node = (args: string[], env?: Env) =>
    startProcess([machineNode(), ...args], dir, { NO_COLOR: undefined, ...env }).exited;
  return {
    dir,
    dist,
    node,
    emit: (env: Env, ...args: string[]) =>
      node([app.path("node_modules/signalconf/dist/bin.js"), "emit", "dist", ...args], env),
    files: (folder = "") =>
      Object.fromEntries(
        readdirSync(join(dist, folder), { recursive: true, encoding: "utf8" })
          .filter((name) => statSync(join(dist, folder, name)).isFile())
          .map((name) => [name, readFileSync(join(dist, folder, name), "latin1")]),
      ),
  };
}

test("the manifest holds nothing server-only and no absolute path", () => {
  const text = app.read(`dist/${MANIFEST}`);
  expect(text).not.toMatch(/planted|password/);
  expect(text).not.toContain(app.dir);
  expect(JSON.parse(text).configs["~config"]).toMatchObject({
    document: { url: "config.json", file: "config.json" },
    prefixes: ["CONFIG_", "VITE_"],
    schemaFile: "../config.schema.js",
  });
});

test.for(["eu", "us"])("one build behind nginx shows region %s, and waits for no request", async (region) => {
  const { dist, emit, files } = copyAway();
  const scripts = files("assets");
  writeFileSync(join(dist, "index.html.gz"), gzipSync(readFileSync(join(dist, "index.html"))));
  const { code, output } = await emit({ ...required, CONFIG_REGION: region, CONFIG_TITLE: HOSTILE });
  expect(code, output).toBe(0);
  expect(output).toMatch(new RegExp(`region +"${region}" +from CONFIG_REGION`));
  expect(files("assets")).toEqual(scripts);

  const url = await startNginx(dist);
  const tab = await browser.open();
  await tab.route("**/config.json", () => {});
  const headers = (await tab.goto(`${url}orders/42`))!.headers();
  await expect.poll(() => shown(tab)).toEqual({ title: HOSTILE, region, retries: 3, tenant: "acme" });
  expect(await tab.evaluate("window.ran")).toBeUndefined();
  expect(tab.errors).toEqual([]);
  expect(headers).toMatchObject({
    "content-security-policy": "default-src 'self'",
    "cache-control": "no-cache",
    "content-encoding": "gzip",
  });

  const document = await fetch(`${url}config.json`);
  expect(document.headers.get("cache-control")).toBe("no-cache");
  expect(await document.json()).toEqual({ title: HOSTILE, region, tenant: "acme" });
  const script = await fetch(`${url}assets/${Object.keys(scripts)[0]}`, { method: "HEAD" });
  expect(script.headers.get("cache-control")).toContain("immutable");
  expect((await fetch(`${url}.config.json.emitted`, { method: "HEAD" })).status).toBe(404);
});

test("it checks with the project's schema, else the JSON Schema, else the types, and says which", async () => {
  const inProject = await app.attempt(
    [machineNode(), "node_modules/signalconf/dist/bin.js", "emit", "dist"],
    { ...required, CONFIG_TITLE: "Untitled" },
  );
  expect(inProject).toMatchObject({ code: 1, output: expect.stringContaining("needs a real title") });

  const { dist, emit } = copyAway();
  const named = await emit(required, "--schema", app.path("config.schema.js"));
  expect(named.output).toContain("Checked with the project's schema");
  expect((await emit(required)).output).toContain("Checked with the manifest's JSON Schema");
  expect((await emit({ ...required, CONFIG_REGION: "mars" })).code).toBe(1);

  const manifest = JSON.parse(app.read(`dist/${MANIFEST}`));
  delete manifest.configs["~config"].jsonSchema;
  writeFileSync(join(dist, MANIFEST), JSON.stringify(manifest));
  expect((await emit({ CONFIG_REGION: "mars" })).output).toContain("Checked with the types of the defaults");
  expect((await emit({ CONFIG_RETRIES: "many" })).code).toBe(1);
});

test("a schema file that is not the build's gives way to the manifest's, unless it is named", async () => {
  const built = app.read("config.schema.js");
  onTestFinished(() => app.write({ "config.schema.js": built }));
  app.write({ "config.schema.js": built.replace(`"us"]`, `"us", "mars"]`) });
  cpSync(app.path("dist"), app.path("copy"), { recursive: true });
  const emit = [machineNode(), "node_modules/signalconf/dist/bin.js", "emit", "copy"];
  const env = { ...required, CONFIG_REGION: "mars" };
  expect(await app.attempt(emit, env)).toMatchObject({
    code: 1,
    output: expect.stringContaining("the build was made with another schema"),
  });
  expect((await app.attempt([...emit, "--schema", "config.schema.js"], env)).code).toBe(0);
});

test("invalid config ends with 1 and wrong usage with 2, in plain text, and no file changes", async () => {
  const { emit, files } = copyAway();
  const before = files();
  const missing = await emit({});
  expect(missing).toMatchObject({ code: 1, stdout: "", output: expect.stringContaining("CONFIG_TENANT") });
  expect(missing.output).not.toMatch(/^\s+at /m);
  expect((await emit(required, "--form", "x")).code).toBe(2);
  const invalid = await emit({ ...required, CONFIG_RETRIES: "many" }, "--json");
  expect(JSON.parse(invalid.stdout)).toMatchObject({ ok: false, issues: [{ path: "retries" }] });
  expect(files()).toEqual(before);

  const fine = await emit({ ...required, CONFIG_REGOIN: "eu" });
  expect(fine.output).toMatch(/CONFIG_REGOIN.*region/i);
  expect(fine.stdout).toContain("from CONFIG_TENANT");
  expect(fine.stdout).not.toContain("\u001B");
});

test("a second run gives the same bytes, and a dropped variable gives the earlier value back", async () => {
  const { emit, files } = copyAway();
  await emit(required);
  const first = files();
  expect(JSON.parse((await emit(required, "--json")).stdout)).toMatchObject({ ok: true, written: [] });
  await emit({ ...required, CONFIG_TITLE: "Sale" });
  expect(files()["index.html"]).toContain("Sale");
  await emit(required);
  expect(files()).toEqual(first);
});

test("the standalone file gives the same bytes, here with --from", async () => {
  const [installed, bare] = [copyAway(), copyAway()];
  const env = { CONFIG_TITLE: HOSTILE };
  for (const { dir } of [installed, bare])
    writeFileSync(join(dir, "mounted.json"), `{ "tenant": "mounted", "region": "eu" }`, { mode: 0o444 });
  await installed.emit({}, "--standalone", join(bare.dir, "emit.mjs"));
  const expected = await installed.emit(env, "--from", "mounted.json");
  expect(expected.output).toMatch(/tenant +"mounted" +from mounted\.json:1/);
  expect(await bare.node(["emit.mjs", "dist", "--from", "mounted.json"], env)).toEqual(expected);
  expect(bare.files()).toEqual(installed.files());
});

test("the standalone file reads a pattern with its flags", async () => {
  const { emit, node } = copyAway();
  await emit({}, "--standalone", "emit.mjs");
  const fitting = await node(["emit.mjs", "dist"], { CONFIG_TENANT: "EU", CONFIG_TITLE: "Shop" });
  expect(fitting).toMatchObject({ code: 0, output: fitting.stdout });
  expect(await node(["emit.mjs", "dist"], { CONFIG_TENANT: "E1" })).toMatchObject({
    code: 1,
    output: expect.stringMatching(
      /tenant +expected text that matches \/\^\[a-z\]\+\$\/i +from CONFIG_TENANT/,
    ),
  });
});

test("the standalone file refuses what the manifest carries, and names the set keys that it cannot judge", async () => {
  const { emit, node } = copyAway();
  await emit({}, "--standalone", "emit.mjs");
  const run = (env: Env) => node(["emit.mjs", "dist"], { ...required, CONFIG_TITLE: "Shop", ...env });
  const refused = await run({ CONFIG_WEB: "localhost:3000", CONFIG_FLAG: "maybe", CONFIG_AUTH_KIND: "oidc" });
  expect(refused.code).toBe(1);
  expect(refused.output).toMatch(/web +expected a URL that starts with http.* from CONFIG_WEB/);
  expect(refused.output).toMatch(/flag +expected one of \["true".* from CONFIG_FLAG/);
  expect(refused.output).toMatch(/auth\.clientId +is required/);

  const fitting = await run({ CONFIG_WEB: "https://a.example", CONFIG_FLAG: "Yes" });
  expect(fitting).toMatchObject({ code: 0, output: fitting.stdout });
  expect(await run({ CONFIG_EVEN: "3" })).toMatchObject({
    code: 0,
    output: expect.stringMatching(/Only the app's schema can judge even, since .*`signalconf emit`/),
  });
});

test("a UTF-16 page starts with its values behind nginx", async () => {
  const { dist, emit } = copyAway();
  const path = join(dist, "index.html");
  writeFileSync(path, `\uFEFF${readFileSync(path, "utf8")}`, "utf16le");
  await emit({ ...required, CONFIG_TITLE: HOSTILE });
  const tab = await browser.open();
  await tab.route("**/config.json", () => {});
  await tab.goto(await startNginx(dist));
  await expect.poll(() => shown(tab)).toMatchObject({ title: HOSTILE });
});

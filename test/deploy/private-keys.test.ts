import { afterAll, beforeAll, expect, test } from "vitest";
import { type App, createApp } from "../support/app.ts";
import { machineNode } from "../support/programs.ts";
import { startVite, storeApp } from "../vite/project.ts";

const SECRET = "planted-secret";
const BIN = "node_modules/signalconf/dist/bin.js";
let app: App;

beforeAll(async () => {
  app = createApp({
    ...storeApp({ sensitive: ["**.*Token"] }),
    "main.js": `import "~config/store"; import "./look.css";`,
    "look.css": "p { color: red }",
    "config.json": { region: "dev", db: { host: "localhost" }, flags: {} },
    "config.server.json": { db: { password: "" } },
    "config.schema.js": `import { z } from "zod"; export const server = z.object({ mailer: z.string().optional() });`,
  });
  await app.run(["vite", "build"], { CONFIG_DB: JSON.stringify({ host: "built", password: SECRET }) });
  await app.run([machineNode(), BIN, "emit", "--standalone", "emit.mjs"]);
}, 120_000);
afterAll(() => app.remove());

test("the manifest names no private key, and lists the hashed script and style", () => {
  const text = app.read("dist/signalconf.manifest.json");
  expect(text).not.toMatch(/password|mailer|Token|planted/i);
  const assets = Object.keys(app.readAll("dist/assets")).map((name) => `assets/${name}`);
  expect(assets).toHaveLength(2);
  expect(JSON.parse(text).configs["~config"].hashed).toEqual(assets.sort());
});

test.for([[BIN, "emit"], ["emit.mjs"]])(
  "%s keeps private keys out, and escapes its table",
  async (command) => {
    const emit = [machineNode(), ...command, "dist"];
    const { output } = await app.run(emit, {
      CONFIG_DB: JSON.stringify({ host: "h\u009b", password: SECRET }),
      CONFIG_MAILER: SECRET,
      CONFIG_FLAGS: JSON.stringify({ payToken: SECRET, "a\n\u001b[2Jb": 1 }),
    });
    expect(output + JSON.stringify(app.readAll("dist"))).not.toMatch(/planted|MAILER/);
    expect(output).toContain(String.raw`flags.a\n\u001b[2Jb`);
    expect(output).toContain(String.raw`"h\u009b"`);

    app.write({ "mounted.json": { mailer: SECRET } });
    const before = app.readAll("dist");
    const refused = await app.attempt([...emit, "--from", "mounted.json"]);
    expect(refused).toMatchObject({
      code: 1,
      output: expect.stringMatching(/mailer +is server-only.*mounted\.json:2/),
    });
    expect(refused.output).not.toContain(SECRET);
    expect(app.readAll("dist")).toEqual(before);
  },
);

test("the dev server leaves a private key out of the document, and names it and a misspelt one once", async () => {
  app.write({ "public/config.json": { regoin: "eu", db: { host: "h", password: SECRET } } });
  const vite = await startVite(app);
  const forced = await fetch(`${vite.url}_signalconf/overrides?force`, {
    method: "PATCH",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ db: { password: SECRET } }),
  });
  expect(await forced.text()).toContain("server-only or sensitive");
  for (const path of ["config.json", "config.json?v=1"])
    expect(await (await fetch(vite.url + path)).json()).toEqual({ regoin: "eu", db: { host: "h" } });
  expect(vite.output()).toMatch(/db\.password +is server-only.*public\/config\.json:5/);
  expect(vite.output().match(/did you mean region.*public\/config\.json:2/g)).toHaveLength(1);
  expect(vite.output()).not.toContain(SECRET);
  await vite.stop();

  const { output } = await app.run(["vite", "build", "--outDir", "other"]);
  expect(output).toMatch(/A static host would publish these keys:\s+db\.password/);

  app.write({ "public/config.json": { flags: { payToken: SECRET } } });
  const failed = await startVite(app);
  expect((await fetch(`${failed.url}config.json`)).status).toBe(503);
});

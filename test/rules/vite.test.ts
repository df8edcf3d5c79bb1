import { expect, test } from "vitest";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { deploy, shown, startVite, storeApp, viteConfig } from "../vite/project.ts";

const { open } = useBrowser();

const defaults = { title: "Shop", retries: 2 };
const staff = (values, more = {}) => ({ name: "staff", when: { plan: "staff" }, values, ...more });
const becomeStaff = (tab) => tab.evaluate(`store.setContext({ plan: "staff" })`);

test("a build applies the rules of its defaults, and then those of a deployed document", async () => {
  await using deployed = await deploy({
    ...storeApp({ rules: true }),
    "config.ts": `import type { ConfigRule } from "signalconf";
const $rules: ConfigRule[] = [
  { name: "everyone", percent: 100, values: { retries: "3" } },
  { name: "staff", when: { plan: "staff" }, until: undefined, values: { title: "Staff" } },
];
export default { ...${JSON.stringify(defaults)}, $rules };`,
    "main.js": `import config from "~config";
import proxy from "~config/proxy";
import raw from "~config/raw";
import ref from "~config/ref";
import store from "~config/store";
window.store = store;
window.read = () => ({ config, ref: ref.current, proxy: { ...proxy }, raw: raw[0].$rules.length });`,
    "tsconfig.json": {
      compilerOptions: { strict: true, noEmit: true, module: "preserve", target: "es2022", types: [] },
      files: ["signalconf.d.ts", "config.ts", "context.ts"],
    },
    "context.ts": `import { createConfigStore } from "signalconf";
import { loadConfig } from "signalconf/node";
import { store as server } from "~config/server";
import store from "~config/store";
declare module "signalconf" {
  interface ConfigContext { plan: "free" | "staff" }
}
store.setContext({ id: "user-1", plan: "staff" });
store.withContext({ plan: "free" }).get("retries") satisfies number | undefined;
// @ts-expect-error
store.setContext({ plan: "gold" });
// @ts-expect-error
store.withContext({ plan: "free", country: "DE" });
// @ts-expect-error
server.withContext({});
// @ts-expect-error
createConfigStore({ sources: [], context: { plan: 1 } });
(await loadConfig({ context: { plan: "free" } })).setContext({ plan: "staff" });
// @ts-expect-error
await loadConfig({ context: { plan: "gold" } });
// @ts-expect-error
store.get("$rules");`,
  });
  const { app, site, output } = deployed;
  expect(output).not.toContain("[signalconf]");
  await app.run(["tsc"]);

  const tab = await open(site.url);
  await tab.waitForFunction("window.read");
  await becomeStaff(tab);
  const live = { title: "Staff", retries: 3 };
  const first = { title: "Shop", retries: 3 };
  expect(await tab.evaluate("read()")).toEqual({ config: first, ref: live, proxy: live, raw: 2 });

  app.write({ "dist/config.json": { $rules: [staff({ title: "Deployed" })] } });
  await tab.evaluate("store.refresh()");
  expect(await tab.evaluate("store.current")).toEqual({ title: "Deployed", retries: 2 });

  const bin = JSON.parse(app.read("node_modules/signalconf/package.json")).bin.signalconf;
  const cli = (...args) => app.attempt(["node", `node_modules/signalconf/${bin}`, ...args]);
  expect(app.read("dist/index.html")).toContain('rel="preload"');
  expect(await cli("emit", "dist")).toMatchObject({ code: 0 });
  expect(app.read("dist/index.html")).not.toContain('rel="preload"');
  await tab.reload();
  await tab.waitForFunction("window.read");
  await becomeStaff(tab);
  expect(await tab.evaluate("store.current")).toEqual({ title: "Deployed", retries: 2 });

  await cli("example");
  expect(app.read(".env.example") + app.read("signalconf.d.ts")).not.toMatch(/rules/i);
  expect(await cli("check")).toMatchObject({
    code: 0,
    output: expect.stringMatching(/^The config is valid/),
  });
  expect((await cli("explain", "title")).stdout).toContain('may be set by rule "staff"');
  const context = ["explain", "title", "--context", '{"id":"user-1","plan":"staff"}'];
  expect((await cli(...context)).stdout).toMatch(/title +"Staff" +from rule "staff" in config\.ts/);
  expect(JSON.parse((await cli(...context, "--json")).stdout).keys).toMatchObject([{ rule: "staff" }]);
  for (const text of ["{plan:staff}", "[]"])
    expect(await cli("explain", "--context", text)).toMatchObject({
      code: 2,
      output: expect.stringContaining("Expected --context to be a JSON object"),
    });
});

test("in development an edit of the rules reaches the page, and a bad one shows the overlay", async () => {
  const withRule = (rule) => ({ "config.json": { ...defaults, $rules: [rule] } });
  await using app = createApp({
    ...storeApp({ rules: true }),
    ...withRule(staff({ title: "Staff" })),
    "config.server.json": { password: "" },
    // The dev server must not hand out config.json as the document, which would outrank this.
    ".env": "CONFIG_RETRIES=3",
  });
  const server = await startVite(app);
  const tab = await open(server.url);
  const title = () => expect.poll(async () => (await shown(tab))?.title);
  await expect.poll(() => shown(tab)).toEqual({ title: "Shop", retries: 3 });
  await becomeStaff(tab);
  await title().toBe("Staff");

  app.write(withRule(staff({ title: "Edited" })));
  await title().toBe("Edited");
  app.write(withRule(staff({ title: "Bad" }, { from: "Monday" })));
  await tab.locator("vite-error-overlay").getByText('rule "staff" in config.json').waitFor();
  expect(await tab.locator("vite-error-overlay .file").textContent()).toContain(
    `${app.path("config.json")}:5`,
  );
  await title().toBe("Edited");
  app.write({ "config.json": defaults });
  await title().toBe("Shop");

  app.write({
    "public/config.json": { $rules: [staff({ title: "Document", password: "planted", titel: "" })] },
  });
  await title().toBe("Document");
  await server.waitFor(/password .*rules are public/);
  await server.waitFor(/titel .*did you mean title.*rule "staff" in public\/config\.json/);
  expect(await tab.evaluate("store.current")).not.toHaveProperty("password");
  expect(await (await fetch(`${server.url}config.json?rules`)).text()).not.toContain("planted");
  app.write({ "public/config.json": { $rules: [staff({ retries: "many" })] } });
  await tab.locator("vite-error-overlay").getByText('rule "staff" in public/config.json').waitFor();
  expect(tab.loads).toBe(1);
});

test("rules work with no document and no validator, and in a server that then ends by itself", async () => {
  const later = { name: "later", from: "2999-01-01T00:00:00Z", values: { title: "Later" } };
  await using deployed = await deploy({
    ...storeApp({ rules: { anonymousId: false }, fetch: false, validateAtRuntime: false }),
    "config.json": { title: "Shop", wait: "2s", $rules: [staff({ wait: "5s" }), later] },
    "config.server.json": { password: "kept" },
    "config.schema.js": `import { z } from "zod";
export default z.object({ title: z.string(), wait: z.string().transform((text) => parseInt(text) * 1000) });`,
    "entry.js": `import { loadConfig } from "signalconf/node";
import config, { store } from "~config/server";
const loaded = await loadConfig({ context: { plan: "staff" }, watch: true });
console.log(JSON.stringify([config.wait, store.withContext({ plan: "staff" }).current, loaded.get("wait")]));`,
  });
  const tab = await open(deployed.site.url);
  await expect.poll(() => shown(tab)).toEqual({ title: "Shop", wait: 2000 });
  await becomeStaff(tab);
  expect(await shown(tab)).toEqual({ title: "Shop", wait: 5000 });
  expect(await tab.evaluate("localStorage.length")).toBe(0);

  await deployed.app.run(["vite", "build", "--ssr", "entry.js", "--outDir", "server"]);
  const { stdout } = await deployed.app.run(["node", "server/entry.js"]);
  expect(JSON.parse(stdout)).toEqual([2000, { title: "Shop", wait: 5000, password: "kept" }, 5000]);
});

const schema = `import { z } from "zod";
export default z
  .object({ title: z.string().min(1), retries: z.number().max(9), region: z.string(), key: z.string().optional() })
  .refine(({ title, key }) => title !== "Keyed" || key, { path: ["key"] });`;
const inDefaults = (...$rules) => ({ "config.json": { ...defaults, $rules } });
const inDocument = (...$rules) => ({ "public/config.json": { $rules } });
const secret = {
  "config.server.json": { password: "" },
  ".env": "CONFIG_PASSWORD=planted-secret\nTOKEN=planted",
};

/** Each is built with `rules: true` unless its options say otherwise. */
const builds: Record<
  string,
  { files: object; options?: object; fails?: boolean; says: RegExp; lacks?: RegExp }
> = {
  value: {
    files: inDefaults(staff({ retries: "many" })),
    fails: true,
    says: /retries .*rule "staff" in config\.json:\d/,
  },
  operator: {
    files: inDefaults(staff({}, { when: { a: { $is: 1 } } })),
    fails: true,
    says: /\$is.*rule "staff"/,
  },
  document: {
    files: inDocument(staff({}, { from: "Monday" })),
    says: /will refuse this file[^]*expected a time.*rule "staff" in public\/config\.json/,
  },
  // A key that waits for the deployment hides no rule, and an empty value in a rule waits for nothing.
  schema: {
    files: {
      "config.schema.js": schema,
      "config.json": { title: "", retries: 2, $rules: [staff({ retries: 10, region: null })] },
    },
    fails: true,
    says: /\(2 issues\)\n +retries .*rule "staff".*\n +region .*rule "staff"/,
  },
  schemaInDocument: {
    files: { "config.schema.js": schema, ...inDocument(staff({ retries: 10 })) },
    says: /will refuse this file[^]*retries .*rule "staff" in public/,
  },
  missing: {
    files: {
      "config.schema.js": schema,
      ...inDefaults(staff({ title: "A" }), staff({ title: "B" }, { name: "b" })),
    },
    says: /no value yet.*\n +region +is required +set CONFIG_REGION/,
    lacks: /region[^]*region/,
  },
  missingUnderRule: {
    files: {
      "config.schema.js": schema,
      "config.json": { ...defaults, region: "eu", $rules: [staff({ title: "Keyed" })] },
    },
    says: /Rules need these keys.*\n +key .*rule "staff"/,
    lacks: /These keys have no value/,
  },
  typo: { files: inDefaults(staff({ titel: "x" })), says: /titel .*did you mean title.*rule "staff"/ },
  misspelt: { files: { "public/config.json": { rules: [staff({})] } }, says: /rules is not read as rules/ },
  dotted: { files: { "public/config.json": { "$rules.0.percent": 5 } }, says: /expected the whole list/ },
  off: {
    files: inDefaults(staff({ title: "planted" })),
    options: {},
    says: /config\.json:\d+: \$rules is ignored.*rules: true/,
  },
  offInDocument: {
    files: inDocument(staff({})),
    options: {},
    says: /public\/config\.json:2: \$rules is ignored/,
  },
  serverOnly: {
    files: { ...secret, ...inDefaults(staff({ password: "planted" })) },
    fails: true,
    says: /password .*rules are public.*rule "staff"/,
  },
  sensitive: {
    files: {},
    options: { rules: true, sensitive: ["token"], overrides: { $rules: [staff({ token: "planted" })] } },
    fails: true,
    says: /token .*rules are public.*rule "staff" in overrides/,
  },
  published: {
    files: { ...secret, ...inDocument(staff({ password: "x" })) },
    says: /would publish these keys:\n +password .*rule "staff"/,
  },
  expanded: {
    files: { ...secret, ...inDefaults(staff({ title: "{{TOKEN}}" })) },
    options: { rules: true, expand: true },
    fails: true,
    says: /would send TOKEN to browsers/,
  },
  leak: {
    files: {
      ...secret,
      "own.js": `export default ({ env }) => ({ title: "", $rules: [{ name: "a", values: { title: env.CONFIG_PASSWORD } }] });`,
    },
    options: { rules: true, file: "own.js", sensitive: ["password"] },
    fails: true,
    says: /password +is sensitive, and its value is in output for browsers/,
  },
  serverFile: {
    files: { "config.server.json": { $rules: [staff({ title: "planted" })] } },
    fails: true,
    says: /cannot stand in server-only config/,
  },
};

test("a build names what is wrong with rules, and publishes no private value", async () => {
  const folders = Object.entries(builds).flatMap(([name, { files, options = { rules: true } }]) =>
    Object.entries({
      ...storeApp(),
      "vite.config.js": viteConfig(options),
      "config.json": defaults,
      ...files,
    }).map(([file, content]) => [`${name}/${file}`, content]),
  );
  await using app = createApp({
    ...Object.fromEntries(folders),
    "build.js": `import { writeFileSync } from "node:fs";
import { build, createLogger } from "vite";
const results = {};
for (const root of ${JSON.stringify(Object.keys(builds))}) {
  const result = (results[root] = { fails: false, output: "" });
  const say = (text) => (result.output += text + "\\n");
  await build({ root, customLogger: { ...createLogger("silent"), warn: say } }).catch((error) => {
    result.fails = true;
    say(error.message.split("\\n    at ")[0]);
  });
}
writeFileSync("results.json", JSON.stringify(results));`,
  });
  await app.run(["node", "build.js"]);
  const results = JSON.parse(app.read("results.json"));
  for (const [name, { fails = false, says, lacks }] of Object.entries(builds)) {
    expect.soft(results[name], name).toEqual({ fails, output: expect.stringMatching(says) });
    if (lacks) expect.soft(results[name].output, name).not.toMatch(lacks);
    const written = app.exists(`${name}/dist`) ? Object.values(app.readAll(`${name}/dist`)) : [];
    expect.soft([results[name].output, ...written].join().includes("planted"), name).toBe(false);
  }
});

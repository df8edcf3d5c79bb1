import { privateKeysOf, toDigests } from "@signalconf/node";
import { expect, test } from "vitest";
import { builtApp, defaults } from "../service.ts";
import { PAGE, retries, staff, start } from "./ruled.ts";

const SECRET = "planted-secret";
const digests = toDigests(privateKeysOf(defaults, { api: { key: "" } }, ["**.*Token"]));
const withSecrets = (files = {}) => builtApp(files, { rules: true, private: digests });

test("a bad rule is refused by its name, and nothing is stored", async () => {
  const { patch, read } = await start();
  const faults = [
    [{ values: { "api.retries": "many" } }, /expected a number/],
    [{ when: { plan: { $regex: "s" } } }, /expected one of \$eq/],
    [{ from: "Monday" }, /a time with a zone/],
    [{ percent: 101 }, /from 0 to 100/],
    [{ values: { baner: "x" } }, /not a known key \(did you mean banner/],
    [{ name: "staff" }, /no other rule has/],
  ];
  for (const [fields, message] of faults) {
    const rule = { ...retries, ...fields };
    expect(await patch({ $rules: [staff, rule] })).toMatchObject({
      status: 422,
      body: {
        issues: [{ source: `rule "${rule.name}" in overrides`, message: expect.stringMatching(message) }],
      },
    });
  }
  const many = Array.from({ length: 251 }, (_, index) => ({ ...staff, name: `${index}` }));
  for (const body of [{ $rules: many }, { $rules: staff }, { $rules: [null] }, { "$rules.0.name": "a" }])
    expect((await patch(body, "?force")).status).toBe(422);
  expect((await patch({ $rules: [staff] }, "?check")).body).toEqual({ $rules: [staff] });
  expect((await read("state")).version).toBe(0);
  await patch({ $rules: [staff] });
  expect((await patch({ $rules: [staff, staff] })).status).toBe(422);
});

test("values are stored converted, and a forced key is no longer new", async () => {
  const { patch, withRules } = await start();
  const rule = { name: "a", values: { "api.retries": "5", sizes: "1,2", api: '{"url":"/v2"}', extra: null } };
  const { body } = await patch({ $rules: [rule] }, "?force");
  expect(body.$rules[0].values).toEqual({
    "api.retries": 5,
    sizes: [1, 2],
    api: { url: "/v2" },
    extra: null,
  });
  expect(await withRules()).toEqual(body);
  expect((await patch({ $rules: [{ ...body.$rules[0], percent: 5 }] })).status).toBe(200);
});

test("a write of a key is refused if it makes a rule invalid, be it stored or built", async () => {
  const schema = `export default { "~standard": { version: 1, vendor: "test", validate: (value) =>
    value.title === "Staff" && value.banner === "" ? { issues: [{ message: "staff need a banner" }] } : { value } } };`;
  const sources = [{ name: "config.json", values: { ...defaults, $rules: [staff] } }];
  const app = builtApp(
    { "config.schema.js": schema },
    { sources, rules: true, schemaFile: "../config.schema.js" },
  );
  const { patch } = await start(app);
  const sourceOf = async (body) => (await patch(body)).body.issues?.[0].source;
  expect(await sourceOf({ banner: "" })).toBe('rule "staff" in config.json');
  await patch({ $rules: [staff] });
  expect(await sourceOf({ banner: "" })).toBe('rule "staff" in overrides');
  expect((await patch({ banner: "", $rules: [] })).status).toBe(200);
  expect(await sourceOf({ $rules: null })).toBe('rule "staff" in config.json');
});

test("no route takes or gives a private key in a rule", async () => {
  const deployed = { name: "deployed", values: { "api.key": SECRET } };
  const app = withSecrets({
    "dist/config.json": { $rules: [deployed, staff] },
    "dist/index.html": PAGE,
  });
  const { url, send, patch, read, withRules, logged, informed } = await start(app);
  const told = [await withRules(), await read("state"), await (await fetch(url)).text()];
  for (const values of [deployed.values, { api: `{"key":"${SECRET}"}` }, { flags: { payToken: SECRET } }]) {
    const $rules = [{ name: "leak", values }];
    const refusal = await send("PUT", "overrides?force", { $rules });
    expect(refusal.body.issues).toMatchObject([
      { source: 'rule "leak" in overrides', message: expect.stringMatching(/^is server-only/) },
    ]);
    const preview = await send("POST", "preview", { context: {}, rules: $rules });
    expect(preview.body).toMatchObject({ applied: [], issues: [{ source: 'rule "leak" in the preview' }] });
    told.push(refusal, preview);
  }
  told.push(await send("POST", "preview", { context: {} }), await read("server/config.json?rules"));
  expect(JSON.stringify([told, logged(), informed()])).not.toContain(SECRET);

  // An attribute is no key of the config.
  const $rules = [{ ...staff, when: { hasToken: true } }];
  await patch({ $rules });
  expect(await withRules()).toEqual({ $rules });
});

test("stored rules that a later build refuses or keeps private block nothing, and can be paused and removed", async () => {
  const first = await start();
  const leak = { name: "leak", values: { "api.key": SECRET } };
  const typed = { name: "typed", values: { size: "large" } };
  await first.patch({ $rules: [leak, typed, staff] }, "?force");
  await first.close();
  const sources = [{ name: "config.json", values: { ...defaults, size: 1 } }];
  const app = builtApp({}, { sources, rules: true, private: digests });
  const { patch, send, read, withRules, logged } = await start(app, {
    storage: `${first.cwd}/.signalconf/data`,
  });

  expect(await withRules()).toEqual({ $rules: [staff] });
  const { rules, refused, error } = await read("state");
  expect(rules.refused).toEqual([
    { name: "leak", message: expect.stringMatching(/^api.key is server-only/) },
    { name: "typed", message: 'size expected a number, got "large"' },
  ]);
  expect([refused.count, error]).toEqual([0, null]);
  expect(logged()).toMatch(/stored rule typed is left out.*signalconf rollout typed --remove/);
  const told = [
    logged(),
    await send("POST", "preview", { context: {} }),
    await read("server/config.json?rules"),
  ];
  expect(JSON.stringify(told)).not.toContain(SECRET);

  expect((await patch({ banner: "New" })).status).toBe(200);
  expect((await patch({ $rules: [retries, leak, { ...typed, off: true }, staff] })).status).toBe(200);
  expect(await withRules()).toEqual({ banner: "New", $rules: [retries, staff] });
  for (const rule of [leak, typed]) {
    expect((await patch({ $rules: [{ ...rule, percent: 5 }] }, "?force")).status).toBe(422);
    expect((await send("POST", "rules/finish", { name: rule.name })).status).toBe(422);
  }
  await patch({ $rules: [staff] });
  expect((await read("state")).rules.refused).toEqual([]);
  expect((await send("POST", "rollback", { version: 1 })).status).toBe(422);
});

test("finishing makes a rule's values everyone's in one version, and keeps the build's other rules", async () => {
  const rule = {
    name: "all",
    percent: 5,
    values: { "api.retries": "5", banner: null, flags: { beta: true } },
  };
  const sources = [{ name: "config.json", values: { ...defaults, $rules: [staff, rule] } }];
  const { send, patch, read, withRules } = await start(builtApp({}, { sources, rules: true }));
  await patch({ api: { url: "/v2", retries: 9 } });
  const finish = (name, query = "", headers = {}) => send("POST", `rules/finish${query}`, { name }, headers);
  const finished = { api: { url: "/v2", retries: 5 }, banner: null, flags: { beta: true }, $rules: [staff] };
  expect((await finish("all", "?check")).body).toEqual(finished);
  expect((await finish("all", "", { "if-match": '"0"' })).status).toBe(412);
  expect((await finish("other")).status).toBe(404);
  await finish("all");
  expect(await withRules()).toEqual(finished);
  expect((await read("history"))[0]).toMatchObject({
    version: 2,
    message: "Finish the rule all",
    author: "SIGNALCONF_TOKEN",
  });
});

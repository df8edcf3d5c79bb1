import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { patched, patchText } from "../../../core/src/documents/patches.ts";
import { builtApp, defaults, eventsOf, TOKEN } from "../service.ts";
import { PAGE, retries, staff, start } from "./ruled.ts";

const headers = { authorization: `Bearer ${TOKEN}` };

test.for(["config.json", "_signalconf/server/config.json"])(
  "%s has the rules only on request, under an ETag of their own",
  async (route) => {
    const { url, service, patch } = await start();
    await patch({ banner: "New" });
    const ask = (query, more = {}) => fetch(`${url}/${route}${query}`, { headers: { ...headers, ...more } });
    const etag = (await ask("")).headers.get("etag");
    await patch({ $rules: [staff] });
    expect((await ask("", { "if-none-match": etag })).status).toBe(304);
    const ruled = await ask("?rules", { "if-none-match": etag });
    expect(await ruled.json()).toEqual({ banner: "New", $rules: [staff] });
    expect((await ask("?rules", { "if-none-match": ruled.headers.get("etag") })).status).toBe(304);
    const viaFetch = async (query) =>
      (await service.fetch(new Request(`${url}/${route}${query}`, { headers }))).json();
    expect(await viaFetch("?v=1&rules")).toEqual({ banner: "New", $rules: [staff] });
    expect(await viaFetch("?rulesets")).toEqual({ banner: "New" });
  },
);

test.for(["events", "server/events"])(
  "%s carries one changed rule of 250 in a small patch, and nothing to those without rules",
  async (route) => {
    const { url, patch } = await start();
    const $rules = Array.from({ length: 250 }, (_, index) => ({ ...retries, name: `rule-${index}` }));
    await patch({ $rules });
    const [ruled, plain] = await Promise.all(
      ["?patches&rules", ""].map((query) => eventsOf(`${url}/_signalconf/${route}${query}`, { headers })),
    );
    const [, id, first] = /^id: (.*)\ndata: (.*)$/.exec(await ruled());
    expect(await plain()).toBe("data: {}");
    const changed = $rules.with(100, { ...$rules[100], percent: 50 });
    await patch({ $rules: changed });
    const event = await ruled();
    expect(event.length).toBeLessThan(300);
    expect(patched({ id, values: JSON.parse(first) }, event.split("data: ")[1])).toEqual({ $rules: changed });
    await patch({ banner: "New" });
    expect(await plain()).toBe('data: {"banner":"New"}');
    expect((await ruled()).length).toBeLessThan(200);
  },
);

test("a patch takes any list of rules to any other", () => {
  const lists = fc.option(fc.array(fc.record({ name: fc.constantFrom("a", "b", "c") })), { nil: undefined });
  fc.assert(
    fc.property(lists, lists, (one, other) => {
      const [values, next] = [one, other].map(($rules) => JSON.parse(JSON.stringify({ a: 1, $rules })));
      const last = { id: "1", values };
      expect(patched(last, patchText(last, next))).toEqual(next);
    }),
    { seed: 17, numRuns: 1000 },
  );
});

test.for([true, undefined])("a page has the rules if its build has (%s)", async (rules) => {
  const files = {
    "dist/index.html": PAGE,
    "dist/config.json": { $rules: [staff] },
  };
  const { url, patch, document, read } = await start(builtApp(files, { rules }));
  const page = async () => (await fetch(url)).text();
  expect((await page()).includes("Staff")).toBe(Boolean(rules));
  await patch({ $rules: [retries] });
  expect((await page()).includes("api.retries")).toBe(Boolean(rules));
  expect(await document()).toEqual({});
  expect((await read("state")).rules.buildApplies).toBe(Boolean(rules));
});

test("an edit of the deployed rules alone is pushed", async () => {
  const app = builtApp({ "dist/config.json": { $rules: [staff] } }, { rules: true });
  const { url } = await start(app);
  const next = await eventsOf(`${url}/_signalconf/events?rules`);
  await next();
  app.write("dist/config.json", { $rules: [retries] });
  expect(await next()).toBe(`data: ${JSON.stringify({ $rules: [retries] })}`);
});

test("rules are stored in a format that the first release refuses, and outlive a restart and a rollback", async () => {
  const first = await start();
  await first.patch({ $rules: [staff] });
  await first.patch({ $rules: null });
  const formatOf = (version) =>
    JSON.parse(readFileSync(join(first.cwd, `.signalconf/data/000000000${version}.json`), "utf8")).format;
  expect([1, 2].map(formatOf)).toEqual([2, 1]);
  await first.send("POST", "rollback", { version: 1 });
  await first.close();
  expect(await (await start(first)).withRules()).toEqual({ $rules: [staff] });
});

test("the state has the highest list, and each key the rules that set it or will", async () => {
  const sources = [{ name: "config.json", values: { ...defaults, $rules: [staff] } }];
  const { read, patch, withRules } = await start(builtApp({}, { sources, rules: true }));
  const common = { below: [staff], refused: [], buildApplies: true };
  expect((await read("state")).rules).toEqual({
    ...common,
    list: [staff],
    source: "config.json",
    isOverridden: false,
    hidden: [],
  });
  expect(await withRules()).toEqual({});
  const list = [
    retries,
    { name: "later", from: "2999-01-01T00:00:00Z", values: { api: { retries: 1 }, "flags.beta": true } },
    { name: "paused", off: true, values: { banner: "Paused" } },
    { name: "ending", until: new Date(Date.now() + 2000).toISOString(), values: { banner: "Ending" } },
  ];
  await patch({ $rules: list });
  const setters = async () =>
    Object.fromEntries((await read("state")).keys.map(({ path, rules }) => [path.join("."), rules]));
  expect(await setters()).toEqual({
    title: [],
    banner: ["ending"],
    "api.url": [],
    "api.retries": ["retries", "later"],
    sizes: [],
    flags: ["later"],
  });
  expect((await read("state")).rules).toEqual({
    ...common,
    list,
    source: "overrides",
    isOverridden: true,
    hidden: ["staff"],
  });
  await expect.poll(async () => (await setters()).banner, { timeout: 10_000 }).toEqual([]);
});

test("a preview gives one visitor's values, at any time and under unsaved rules", async () => {
  const { send, patch, read } = await start();
  const later = { name: "later", from: "2999-01-01T00:00:00Z", values: { banner: "Later" } };
  await patch({ $rules: [staff, later] });
  const preview = async (body) => (await send("POST", "preview", body)).body;
  expect(await preview({ context: { plan: "staff" } })).toEqual({
    values: { ...defaults, title: "Staff" },
    applied: ["staff"],
    keys: [{ path: ["title"], value: "Staff", rule: "staff" }],
    issues: [],
  });
  for (const time of [later.from, Date.parse(later.from)])
    expect((await preview({ context: {}, time })).applied).toEqual(["later"]);
  const rules = [
    { name: "good", values: { "api.retries": "7" } },
    { name: "bad", values: { "api.retries": "many" } },
  ];
  expect(await preview({ context: { plan: "staff" }, rules })).toMatchObject({
    values: { title: "Shop", api: { retries: 7 } },
    issues: [{ path: "api.retries", source: 'rule "bad" in the preview' }],
  });
  for (const body of [{}, { context: [] }, { context: {}, time: "2027-01-04" }])
    expect((await send("POST", "preview", body)).status).toBe(400);
  expect((await read("state")).version).toBe(1);
});

test("a write warns of the tabs that will not follow a rule, or will refuse its value", async () => {
  const build = (id, rules, values = defaults) => ({
    rules,
    live: { id, runsSchema: false },
    sources: [{ name: "config.json", values }],
  });
  const storage = join(builtApp().cwd, "data");
  for (const built of [build("plain", undefined), build("ruled", true, { ...defaults, banner: 1 })])
    await (await start(builtApp({}, built), { storage })).close();
  const { url, send, patch } = await start(builtApp({}, build("current", true)), { storage });
  for (const query of ["build=plain", "build=ruled&rules", "build=current&rules", "", "rules"])
    await (
      await eventsOf(`${url}/_signalconf/events?${query}`)
    )();
  const warningsOf = async ($rules) =>
    (await send("POST", "builds/check", { values: { $rules } })).body.warnings;
  const sale = { name: "sale", values: { banner: "Text" } };
  const keys = (reason) => [{ path: ["$rules", "sale"], reason: expect.stringMatching(reason) }];
  const ignoring = {
    streams: 1,
    keys: keys(/option `rules`/),
    message: expect.stringMatching(/not follow this rule$/),
  };
  expect(await warningsOf([sale])).toEqual([
    {
      id: "ruled",
      streams: 1,
      keys: keys(/^banner expected a number/),
      message: expect.stringMatching(/will refuse/),
    },
    { id: "plain", ...ignoring },
    { id: null, ...ignoring },
  ]);
  await patch({ $rules: [sale] });
  expect(await warningsOf([sale, { ...staff, off: true }])).toEqual([]);
});

import { cpSync } from "node:fs";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { createApp } from "../support/app.ts";
import { type Tab, useBrowser } from "../support/browser.ts";
import { cli, env, serve, startRedis } from "./service.ts";

const staff = { name: "staff", when: { plan: "staff" }, values: { flow: "staff" } };
const app = createApp({
  "config.json": { flow: "classic", api: { retries: 3 }, $rules: [staff] },
  "index.html": `<!doctype html><link rel="icon" href="data:,"><p></p><script type="module" src="/main.js"></script>`,
  "main.js": `
    import store from "~config/store";
    store.setContext(Object.fromEntries(new URLSearchParams(location.search)));
    const show = () => (document.querySelector("p").textContent = store.current.flow + " " + store.current.api.retries);
    store.ready.then(() => (show(), store.subscribe(show)));`,
  "vite.config.js": `import signalconf from "signalconf/vite"; export default { plugins: [signalconf({ live: true, rules: true })] };`,
});
beforeAll(() => app.run(["vite", "build"]));
afterAll(app.remove);
const { open, newContext } = useBrowser();

const shows = (tab: Tab, text: string) => expect.poll(() => tab.textContent("p")).toBe(text);

/** Runs command lines, whose words have no spaces, against one service. */
function commandsFor(url: string) {
  const attempt = (line: string) => app.attempt([...cli, ...line.split(" "), "--url", url], env);
  async function run(line: string) {
    const result = await attempt(line);
    expect(result.code, result.output).toBe(0);
    return result.output;
  }
  return { attempt, run, json: async (line: string) => JSON.parse((await attempt(`${line} --json`)).stdout) };
}

test("a roll-out reaches open tabs, from a share of them to everyone, and can be rolled back", async () => {
  const service = await serve(app, ["dist"]);
  const { run } = commandsFor(service.url);
  // Under the name new-checkout, user-1 has the bucket 2090 and josé 3891.
  const [early, late] = [await open(`${service.url}?id=user-1`), await open(`${service.url}?id=josé`)];
  await shows(early, "classic 3");

  const added = await run("rollout new-checkout flow one-page --percent 30");
  expect(added).toMatch(/Warning: The overrides take the list of rules over from config\.json/);
  expect(added).toContain('Version 1\n  rule new-checkout   added: flow = "one-page" for 30%');
  await shows(early, "one-page 3");
  const set = await run("set api.retries 4");
  expect(set).not.toContain("Warning");
  await shows(late, "classic 4");
  expect(await run("rollout new-checkout --percent 40")).toBe(
    "Version 3\n  rule new-checkout   percent 30 → 40\n",
  );
  await shows(late, "one-page 4");
  await run("rollout new-checkout --pause");
  await shows(early, "classic 4");
  await run("rollout new-checkout --resume");
  await shows(early, "one-page 4");

  expect(await run("set flow other")).toContain("Warning: The rules staff, new-checkout set flow too");
  expect(await run("unset flow")).toContain("Warning: The rules staff, new-checkout set flow too");
  expect(await run("get flow")).toContain("The rules staff, new-checkout set flow too");
  expect(await run("rollout new-checkout --finish")).toContain("Warning: The rule staff sets flow too");
  expect(await service.document()).toEqual({ flow: "one-page", api: { retries: 4 } });
  await shows(await open(`${service.url}?plan=staff`), "staff 4");

  const history = (await run("history")).replace(/^(\d+) {2}\S+/gm, "$1").replace(/ +/g, " ");
  expect(history).toContain(`8 SIGNALCONF_TOKEN Finish the rule new-checkout
 flow "classic" → "one-page"
 rule new-checkout removed: flow = "one-page" for 40%\n`);
  expect(history).toContain("4 SIGNALCONF_TOKEN Pause the rule new-checkout\n rule new-checkout paused\n");
  expect(history).toMatch(
    /1 SIGNALCONF_TOKEN Roll out flow with the rule new-checkout: percent 30\n rule new-checkout added.*\n$/,
  );

  expect(await run("rollback 1")).toMatch(/rule new-checkout +added/);
  await shows(late, "classic 3");
  await shows(early, "one-page 3");
  await run("rollout new-checkout --remove");
  await shows(early, "classic 3");
  expect([...early.errors, ...late.errors]).toEqual([]);
});

test("rollout lists states, keeps what a name has, and refuses what it cannot do", async () => {
  const service = await serve(app, ["dist"]);
  const { run, attempt, json } = commandsFor(service.url);
  expect(await json("rollout a api.retries 5 --dry-run")).toMatchObject({
    dryRun: true,
    rules: [{ name: "a", new: { values: { "api.retries": 5 } } }],
  });
  await run('rollout a api.retries 5 --percent 10 --by team --when {"country":"DE"} -m Why');
  await run("rollout a flow quick --percent 10");
  await run("rollout b flow later --from 2999-01-01T00:00:00Z");
  expect(await run("rollout c flow past --until 2020-01-01T00:00:00Z")).toContain("nobody gets its values");
  await run("rollout d extra 1 --force --pause");
  await run("rollout a --when none");

  const refusals = {
    "a flow other --percent 50": [2, "There is a rule a already, for 10% by team"],
    "typo --percent 50": [2, "There is no rule typo"],
    "a --percent=": [2, "Expected --percent to be a number"],
    "a --when plan=staff": [2, "Expected --when to be a JSON object"],
    "a --remove --percent 5": [2, "takes only the name"],
    "a flow": [2, "Expected a value"],
    "a --from Monday": [1, 'rule "a" in overrides'],
    "e api.retries many": [1, 'rule "e" in overrides'],
    "e flwo x": [1, "did you mean flow"],
  };
  for (const [line, [code, text]] of Object.entries(refusals))
    expect(await attempt(`rollout ${line}`)).toMatchObject({
      code,
      output: expect.stringContaining(`${text}`),
    });

  expect(await json("rollout")).toMatchObject({ version: 6, source: "overrides" });
  // Its warning comes on another stream, and so before or after.
  expect((await run("rollout")).replace(/ {3,}/g, " | ")).toContain(`Rules from overrides
  staff | running | everyone when {"plan":"staff"} | flow = "staff"
  a | running | 10% by team | api.retries = 5, flow = "quick"
  b | waiting | everyone from 2999-01-01T00:00:00Z | flow = "later"
  c | ended | everyone until 2020-01-01T00:00:00Z | flow = "past"
  d | paused | everyone | extra = 1\n`);
  expect((await service.read("history")).at(-1).message).toBe("Why");
  await run("rollout staff --remove");
  expect(await run("rollout")).toContain("also has staff, which the overrides leave out");
  expect(await run("unset $rules")).toMatch(/rule staff +added/);
});

test("rollout warns of what is valid and likely not meant", async () => {
  const { run } = commandsFor((await serve(app, ["dist"])).url);
  const added = await run('rollout a flow x --percent 0.1 --when {"country":["DE","AT"]}');
  expect(added).toContain("fewer than 1 in 100 visitors");
  expect(added).toContain("asks whether country is that very list");
  await run("rollout gone extra 1 --force --until 2020-01-01T00:00:00Z");
  for (const line of ["rollout", "rollout gone --percent 5", "rollout gone --finish --dry-run"])
    expect(await run(line)).toContain("The rule gone sets extra, which the served build does not have.");
  expect(await run("rollout gone --finish")).toContain("was not running (ended)");
});

test("rules that are invalid together are refused, can be stopped once forced, and make emit warn", async () => {
  app.write({
    "range.schema.js": `
      const validate = (value) =>
        value.flow === "quick" && value.api.retries > 3 ? { issues: [{ message: "too slow" }] } : { value };
      export default { "~standard": { version: 1, vendor: "test", validate } };`,
  });
  const { run, attempt } = commandsFor((await serve(app, ["dist", "--schema", "range.schema.js"])).url);
  await run("rollout a flow quick");
  expect(await attempt("rollout b api.retries 5 --percent 10")).toMatchObject({
    code: 1,
    output: expect.stringMatching(/too slow +from the rules .*"a", "b" together/),
  });
  await run("rollout b api.retries 5 --force");
  await run("rollout b --pause");
  expect((await attempt("rollout b --resume")).code).toBe(1);

  cpSync(app.path("dist"), app.path("static"), { recursive: true });
  const $rules = [
    { name: "a", values: { flow: "quick" } },
    { name: "b", values: { "api.retries": 5 } },
  ];
  app.write({ "static/config.json": { $rules } });
  const emitted = await app.attempt([...cli, "emit", "static", "--schema", "range.schema.js"], env);
  expect(emitted).toMatchObject({ code: 0, output: expect.stringMatching(/"a", "b" together.*too slow/) });
});

test("operators on two instances lose nothing, and rules go through Redis, a restart and an export", async () => {
  const redis = await startRedis(app);
  const instances = [await serve(app, ["dist"], redis.url), await serve(app, ["dist"], redis.url)];
  const names = ["a", "b", "c", "d"];
  await Promise.all(
    names.map((name, index) => commandsFor(instances[index % 2].url).run(`rollout ${name} flow ${name}`)),
  );
  await Promise.all(instances.map((instance) => instance.stop()));
  await commandsFor((await serve(app, ["dist"], redis.url)).url).run("export rules.json");
  const { run, json } = commandsFor((await serve(app, ["dist"])).url);
  await run("import rules.json");
  const { rules } = await json("rollout");
  expect(rules.map(({ name }) => name).sort()).toEqual([...names, "staff"]);
});

test("a build of the first release gets no rules, and the commands say so and name those it refuses", async () => {
  const storage = "data/released";
  const earlier = await serve(app, ["dist"], storage);
  await earlier.patch({ $rules: [{ name: "typed", values: { banner: { text: "Sale" } } }] });
  await earlier.stop();
  cpSync(new URL("fixtures/build-v1", import.meta.url), app.path("released"), { recursive: true });
  const [service, context] = await Promise.all([serve(app, ["released"], storage), newContext()]);
  const { run, attempt, json } = commandsFor(service.url);
  const tab = await open(service.url, context);
  await shows(tab, "Welcome");
  await expect.poll(() => service.read("builds")).toMatchObject([{ streams: 1 }]);

  const output = await run("rollout sale banner Sale");
  expect(output).toContain("At least 1 open tab of an unknown build will not follow this rule");
  expect(output).toContain("The served build has no `rules`");
  await run("set banner Closed");
  await shows(tab, "Closed");
  for (const path of ["", "config.json"])
    expect(await (await fetch(service.url + path)).text()).not.toContain("$rules");

  expect(await run("get")).toMatch(/this build refuses them:\n {2}typed {3}banner expected a string/);
  expect((await json("rollout typed")).rules).toMatchObject([{ name: "typed", state: "refused" }]);
  expect((await attempt("rollout typed --resume")).code).toBe(1);
  expect(await run("rollout typed --remove")).not.toContain("refuses");
  expect(tab.errors).toEqual([]);
});

test("a roll-out reaches a tab of the dev server, and its next load", async () => {
  const vite = app.start(["vite", "--host", "127.0.0.1", "--port", "0"]);
  onTestFinished(async () => void (await vite.stop()));
  const [url] = await vite.waitFor(/http:\/\/127\.0\.0\.1:\d+\//);
  const tab = await open(`${url}?id=user-1`);
  await shows(tab, "classic 3");
  expect(await commandsFor(url).run("rollout new-checkout flow one-page --percent 30")).not.toContain(
    "has no `rules`",
  );
  await shows(tab, "one-page 3");
  await tab.reload();
  await shows(tab, "one-page 3");
  expect(await (await fetch(`${url}config.json`)).json()).toEqual({});
});

import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { freePort } from "../support/process.ts";
import { serveSite } from "../support/site.ts";
import { idCookieOf, lineOf, ruledDefaults } from "../support/visitors.ts";
import { complaints, createNuxtApp, quiet, shows } from "./project.ts";
import { createVisitorApp, newVisitor, settled } from "./visitor-app.ts";

const browser = useBrowser();

test(
  "the dev server renders for its visitor, with no id if told so, and follows edits",
  { timeout: 300_000 },
  async () => {
    await using app = createVisitorApp(4, { signalconf: { rules: { anonymousId: false } } });
    const port = await freePort();
    const url = `http://127.0.0.1:${port}/`;
    app.start(["nuxt", "dev", "--no-fork", "--host", "127.0.0.1", "--port", `${port}`], quiet);
    const served = (flow: string) =>
      expect
        .poll(async () => (await fetch(url, { headers: { cookie: "plan=staff" } })).text(), {
          timeout: 120_000,
          interval: 250,
        })
        .toContain(`<p id="line">${lineOf(flow)}`);
    await served("staff");

    const { profile, tab, lines } = await newVisitor(browser, url, { plan: "staff" });
    await tab.goto(url, { timeout: 120_000 });
    await settled(tab);
    expect([await lines(), complaints(tab)]).toEqual([[lineOf("staff")], []]);

    const edited = { name: "edited", when: { plan: "staff" }, values: { flow: "edited" } };
    app.write({ "config.json": { ...ruledDefaults, $rules: [...ruledDefaults.$rules, edited] } });
    await shows(tab, "#line", lineOf("edited"));
    await served("edited");
    app.write({ "server/config-context.ts": `export default () => ({ plan: "pro" });` });
    await served("pro");
    expect(await idCookieOf(profile)).toBeUndefined();
  },
);

test("a generated site hydrates with no visitor, then goes by the browser's id and the deployed rules", async () => {
  await using app = createVisitorApp(4, { signalconf: { rules: true } });
  const { output } = await app.run(["nuxt", "generate"], quiet);
  expect(output).toContain("server/config-context.ts is not used, since this build has no server");
  const deployed = { name: "deployed", when: { plan: "pro" }, values: { flow: "deployed" } };
  app.write({ ".output/public/config.json": { $rules: [...ruledDefaults.$rules, deployed] } });
  await using site = await serveSite(app.path(".output/public"));

  const { profile, tab, lines } = await newVisitor(browser, site.url);
  await tab.goto(site.url);
  await settled(tab);
  const id = (await idCookieOf(profile))!.value;
  await tab.evaluate(`store.setContext({ plan: "pro" })`);
  expect(await lines()).toEqual([lineOf("classic"), lineOf("classic", id), lineOf("deployed", id)]);

  await tab.goto(`${site.url}200.html?plain=1&early=pro`);
  await settled(tab);
  expect(await lines()).toEqual([lineOf("deployed", id)]);
  expect([...tab.errors, ...tab.messages]).toEqual([]);
});

test.for([
  [{ context: "server/api/all.ts" }, "only rules read a context"],
  [{ rules: true, context: "server/nothing.ts" }, "expected a file at"],
  [{ rules: true, context: {} }, "expected the path of a file"],
] as const)("the options %j are refused", async ([signalconf, message]) => {
  await using app = createNuxtApp(4, { signalconf });
  const { code, output } = await app.attempt(["nuxt", "prepare"], quiet);
  expect([code, output]).toEqual([1, expect.stringContaining(message)]);
});

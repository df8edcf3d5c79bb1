import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serve } from "../live/service.ts";
import type { App } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { audit, openInspector, tabTo } from "./console.ts";
import { createPottery } from "./pottery.ts";
import { configOf, field, row, save } from "./shop.ts";

const MARKUP = `<img src=x onerror="document.title='run'">`;
const BUILT = { name: "built", when: { plan: "trial" }, values: { "support.chat": true } };
const STAFF = { name: "staff", when: { plan: "staff" }, values: { "theme.mode": "dark" } };
const SHARE = { name: "new-checkout", percent: 10, values: { "checkout.provider": "adyen" } };

const browser = useBrowser();
let app: App;

beforeAll(async () => {
  app = createPottery();
  await app.run(["vite", "build", "--outDir", "plain"], { LIVE: "1" });
  app.write({ "config.json": { ...JSON.parse(app.read("config.json")), $rules: [BUILT] } });
  await app.run(["vite", "build"], { LIVE: "1", RULES: "1" });
});
afterAll(() => app.remove());

async function start($rules?: object[], folder = "dist") {
  const service = await serve(app, [folder]);
  if ($rules) expect(await service.patch({ $rules })).toBe(200);
  const tab = await openInspector(browser, service.url, { link: "#/rules" });
  return { service, tab, stored: async () => (await service.read("overrides")).$rules };
}

const press = (tab: Page, name: string) => tab.getByRole("button", { name, exact: true }).click();
const names = (tab: Page) => tab.locator("#rules h2").allTextContents();

/** Presses a button, saves the review that it opens, and gives what that has shown. */
async function confirm(tab: Page, button = "Review rule") {
  await press(tab, button);
  await tab.getByRole("dialog").waitFor();
  const lines = await tab.locator("#diff li").allTextContents();
  const warnings = await tab.locator("#warnings p").allTextContents();
  await press(tab, "Save");
  await tab.locator(".dock .good").waitFor();
  await tab.locator('[aria-disabled="true"]').first().waitFor({ state: "detached" });
  return { lines, warnings };
}

async function addValue(tab: Page, label: string) {
  await field(tab, "Key to add").selectOption({ label });
  await press(tab, "Add value");
}

async function addCondition(tab: Page, place: number, [attribute, operator, type, value]: string[]) {
  await press(tab, "Add condition");
  await field(tab, `Attribute of condition ${place}`).fill(attribute!);
  await field(tab, `Operator of condition ${place}`).selectOption({ label: operator });
  await field(tab, `Type of condition ${place}`).selectOption(type!);
  if (value) await field(tab, `Value of condition ${place}`).fill(value);
}

/** Asks for the review, and gives the error of the field that gets the focus in its place. */
async function refusal(tab: Page) {
  await press(tab, "Review rule");
  const id = await tab.locator('[aria-invalid="true"]:focus').getAttribute("id");
  return `${id!.replace(/\d+/, "N")}: ${await tab.textContent(`#${id}-error`)}`;
}

test("the form makes a typed rule, with times in the browser's zone and each issue at its field", async () => {
  const { tab, stored } = await start();
  const session = await tab.context().newCDPSession(tab);
  await session.send("Emulation.setTimezoneOverride", { timezoneId: "Europe/Berlin" });
  await tab.reload();
  await tab.getByText("Rules are public").waitFor();
  await press(tab, "Add rule");
  expect(await refusal(tab)).toMatch(/^rule-name: expected a name/);
  await field(tab, "Name").fill("built");
  expect(await field(tab, "Key to add").textContent()).not.toMatch(/limits\.|\$rules/);
  await addValue(tab, "theme.mode");
  await field(tab, "theme.mode").selectOption({ label: "dark" });
  await addValue(tab, "theme.radius");
  await field(tab, "theme.radius").fill("25");
  await addCondition(tab, 1, ["tier", "is", "text", "5"]);
  await addCondition(tab, 2, ["seats", "is", "number", "five"]);
  await addCondition(tab, 3, ["country", "is one of", "text", "DE, AT"]);
  await addCondition(tab, 4, ["beta", "is set", "true"]);
  expect(await refusal(tab)).toBe('rule-row-N: expected a number, got "five"');
  await field(tab, "Value of condition 2").fill("5");
  expect(await refusal(tab)).toMatch(/^rule-name: .*no other rule has/);
  await field(tab, "Name").fill("spring");
  expect(await refusal(tab)).toMatch(/^rule-row-N: .*24/);
  await field(tab, "theme.radius").fill("12");

  await tab.getByRole("switch", { name: "Only some" }).check();
  await field(tab, "Percent").fill("12.345");
  expect(await refusal(tab)).toMatch(/^rule-percent: .*steps of 0.01/);
  await field(tab, "Slide the percentage").fill("12.5");
  await field(tab, "Slide the percentage").press("ArrowRight");
  expect(await field(tab, "Percent").inputValue()).toBe("12.51");
  await field(tab, "By attribute").fill("company");
  await field(tab, "From in Europe/Berlin").pressSequentially("03");
  expect(await refusal(tab)).toMatch(/^rule-from: expected a whole date/);
  await field(tab, "From in Europe/Berlin").fill("2097-03-31T02:30");
  expect(await refusal(tab)).toMatch(/^rule-from: .*skip this time/);
  await field(tab, "From in Europe/Berlin").fill("2097-07-01T09:00");
  await field(tab, "Until in Europe/Berlin").fill("2097-01-01T09:00");
  expect(await refusal(tab)).toMatch(/^rule-until: .*after/);
  await audit(tab, "rule-form");
  await field(tab, "Until in Europe/Berlin").fill("2098-01-01T09:00");
  await field(tab, "Place in the list").selectOption({ label: "1 of 2" });

  const { lines, warnings } = await confirm(tab);
  expect(lines).toEqual([
    expect.stringMatching(
      /^rule "spring", added as 1 of 2: when: tier is "5" and seats is 5 and country is one/,
    ),
  ]);
  expect(warnings).toEqual([expect.stringContaining("copies the list into the overrides")]);
  expect(await stored()).toEqual([
    {
      name: "spring",
      when: { tier: "5", seats: 5, country: { $in: ["DE", "AT"] }, beta: { $exists: true } },
      percent: 12.51,
      by: "company",
      from: "2097-07-01T07:00:00Z",
      until: "2098-01-01T08:00:00Z",
      values: { "theme.mode": "dark", "theme.radius": 12 },
    },
    BUILT,
  ]);
  expect((await confirm(tab, "Reset the rules")).lines).toEqual([
    expect.stringMatching(/^rule "spring": .* → removed$/),
    "rules: those of the build (override removed)",
  ]);
  expect([await stored(), await names(tab)]).toEqual([undefined, ["1. built"]]);
});

test("opening and saving a rule loses nothing, and rows are offered only where they say it all", async () => {
  const asRows = [{ a: { $eq: "5" }, b: null, c: { $gte: 1, $lt: 9 }, d: " x ", e: { $vgt: "1.2" } }, {}];
  const asJson = [
    { $or: [{ a: 1 }, { b: { $not: { $in: [2] } } }] },
    { a: { $in: [5, "5"] } },
    { a: { $in: ["x, y"] } },
    { a: "two\nlines" },
    { a: { z: 1, b: 2 }, c: [], d: {} },
    { " a": "" },
  ];
  const rules = [...asRows, ...asJson].map((when, index) => ({
    name: ` ${index}`,
    when,
    by: "company",
    off: false,
    from: "2020-10-25T02:30:15.250+01:00",
    values: { theme: { radius: 3 }, "checkout.coupon": null, "checkout.currencies": ["CHF"], features: {} },
  }));
  const { tab, stored } = await start(rules);
  const before = await stored();
  for (const [index, { name }] of rules.entries()) {
    await press(tab, `Edit: ${name.trim()}`);
    await tab.locator("#rule-name:focus").waitFor();
    expect(await field(tab, "Conditions as JSON").count()).toBe(index < asRows.length ? 0 : 1);
    await press(tab, index < asRows.length ? "Edit as JSON" : "Edit as rows");
    if (index >= asRows.length) await tab.getByText("rows cannot say all of this").waitFor();
    else await press(tab, "Edit as rows");
    await field(tab, "theme.radius").fill("4");
    expect((await confirm(tab)).lines).toEqual([`rule "${name}", sets theme.radius: 3 → 4`]);
  }
  expect(JSON.stringify(await stored())).toBe(JSON.stringify(before).replaceAll('"radius":3', '"radius":4'));
});

test("the list tells each rule's state; by keyboard a rule is paused, moved, finished and rolled back", async () => {
  const soon = { name: "soon", from: "2097-01-01T00:00:00Z", values: { title: MARKUP } };
  const past = { name: MARKUP, when: { [MARKUP]: MARKUP }, until: "2020-01-01T00:00:00Z", values: {} };
  const { service, tab, stored } = await start([STAFF, SHARE, soon, past]);
  const shop = await browser.open(service.url);
  const states = () => tab.locator("#rules .badge").allTextContents();
  expect(await states()).toEqual(["Active", "Active", "Waiting", "Ended"]);
  await tabTo(tab, "Pause: staff");
  await tab.keyboard.press("Enter");
  await tab.locator("#message:focus").waitFor();
  expect(await tab.textContent("#diff")).toBe('rule "staff", paused: no → yes');
  await tab.keyboard.press("Enter");
  await tab.locator('[aria-label="Resume: staff"][aria-disabled="false"]:focus').waitFor();
  expect(await states()).toEqual(["Paused", "Active", "Waiting", "Ended"]);
  await audit(tab, "rules");
  await confirm(tab, "Resume: staff");
  expect((await confirm(tab, "Move down: staff")).lines).toEqual([
    `order of the rules: staff, new-checkout, soon, ${MARKUP} → new-checkout, staff, soon, ${MARKUP}`,
  ]);
  expect(await tab.textContent(":focus")).toBe("2. staff");
  await confirm(tab, "Remove: soon");
  expect((await confirm(tab, "Finish: staff")).lines.sort()).toEqual([
    'rule "staff": when: plan is "staff"; sets theme.mode: "dark" → removed',
    'theme.mode: "light" → "dark"',
  ]);
  expect(await stored()).toEqual([SHARE, past]);
  await expect.poll(async () => (await configOf(shop)).theme.mode).toBe("dark");

  await tab.getByRole("link", { name: "History" }).click();
  await tab.getByText('rule "staff", paused: yes → no').waitFor();
  expect(await tab.locator(".version").last().textContent()).toMatch(/rule "built": .* → removed/);
  expect(await tab.textContent("main")).not.toContain("$rules");
  await audit(tab, "rule-history");
  expect((await confirm(tab, "Roll back to version 1")).lines).toContain(
    'rule "staff", added as 1 of 4: when: plan is "staff"; sets theme.mode: "dark"',
  );
  expect(await service.read("overrides")).toEqual({ $rules: [STAFF, SHARE, soon, past] });
  expect(await tab.locator("img").count()).toBe(0);

  await tab.getByRole("link", { name: "Rules" }).click();
  await tab.clock.setFixedTime("2097-01-01T00:00:00Z");
  await expect.poll(states).toEqual(["Active", "Active", "Active", "Ended"]);
});

test("a colleague's change of the same rule and of others is kept, and the review tells of it", async () => {
  const { service, tab, stored } = await start([SHARE]);
  await press(tab, "Edit: new-checkout");
  await field(tab, "Percent").fill("50");
  await press(tab, "Review rule");
  await tab.getByRole("dialog").waitFor();
  const theirs = { ...SHARE, percent: 20, off: true, values: { ...SHARE.values, maintenance: true } };
  await service.patch({ title: "Theirs", $rules: [STAFF, theirs] });
  await press(tab, "Save");
  await tab.getByText("your edits are kept").waitFor();
  await tab.getByRole("link", { name: "Keys" }).click();
  await tab.getByRole("link", { name: "an unsaved rule" }).click();
  const { lines, warnings } = await confirm(tab);
  expect(lines).toEqual(['rule "new-checkout", percent: 20% → 50%']);
  expect(warnings).toEqual([
    expect.stringMatching(/10% → 20% \(yours replaces it\).*paused: no → yes \(kept\)/s),
  ]);
  expect(await stored()).toEqual([STAFF, { ...theirs, percent: 50 }]);
  expect((await service.read("overrides")).title).toBe("Theirs");

  await press(tab, "Edit: staff");
  await service.patch({ $rules: [SHARE] });
  await tab.locator("#facts", { hasText: "Version 4" }).waitFor();
  expect((await confirm(tab)).warnings).toEqual([expect.stringContaining("Saving adds it again")]);
  expect(await stored()).toEqual([STAFF, SHARE]);
});

test("the preview follows the context, the time and an unsaved rule, and a reader has it too", async () => {
  const later = { name: "later", from: "2097-01-01T00:00:00Z", values: { "theme.mode": "system" } };
  const { service, tab } = await start([STAFF, SHARE, later]);
  const shows = (page: Page, matching: string, lines: string[]) =>
    expect.poll(() => page.locator("#matching, #preview li").allTextContents()).toEqual([matching, ...lines]);
  // The bucket of user-1 under this name is 2090.
  await press(tab, "Edit: new-checkout");
  await shows(tab, "None", []);
  await field(tab, "Percent").fill("20.91");
  await shows(tab, "new-checkout", ['checkout.provider: "stripe" → "adyen" (by new-checkout)']);
  await tab.evaluate("scrollTo(0, 0)");
  await audit(tab, "rule-unsaved");
  await field(tab, "Percent").fill("20.9");
  await shows(tab, "None", []);
  await field(tab, "Percent").fill("101");
  await tab.locator("#preview .bad", { hasText: "from 0 to 100" }).waitFor();
  expect((await service.read("state")).version).toBe(1);

  const { token } = await (await service.call("tokens", "POST", { name: "audit", role: "read" })).json();
  const reader = await openInspector(browser, service.url, { token, link: "#/rules" });
  expect(await names(reader)).toEqual(["1. staff", "2. new-checkout", "3. later"]);
  expect(await reader.locator("main button").count()).toBe(0);
  await field(reader, "Context").fill('{ "plan": "staff" }');
  await shows(reader, "staff", ['theme.mode: "light" → "dark" (by staff)']);
  await reader.getByLabel(/^Time in/).fill("2097-06-01T12:00");
  await shows(reader, "staff, later", ['theme.mode: "light" → "system" (by later)']);
  await audit(reader, "rule-preview");
  await reader.getByText("The whole config").click();
  const whole = JSON.parse((await reader.locator("#preview pre", { hasText: "{" }).textContent())!);
  expect([whole.theme.mode, whole.limits, whole.$rules]).toEqual(["system", undefined, undefined]);
  await field(reader, "Context").fill("{ plan");
  await reader.getByText("expected a JSON object").waitFor();
  expect(await reader.locator("#matching").count()).toBe(0);
});

test("a key says which rules set it, and no save of keys drops the rules", async () => {
  const { service, tab } = await start([STAFF]);
  await tab.getByRole("link", { name: "Keys" }).click();
  expect(await row(tab, "theme.mode").textContent()).toContain("Also set by the rule staff");
  expect(await tab.textContent("main")).not.toContain("$rules");
  await field(tab, "theme.mode").selectOption({ label: "system" });
  await audit(tab, "rule-keys");
  expect((await confirm(tab, "Review")).warnings).toEqual([
    expect.stringContaining('theme.mode is also set by the rule "staff"'),
  ]);
  await tab.getByLabel("Remove the override of theme.mode").click();
  await save(tab);
  expect(await service.read("overrides")).toEqual({ $rules: [STAFF] });
  await row(tab, "theme.mode").getByRole("link", { name: "staff" }).click();
  await tab.locator("h2:focus", { hasText: "staff" }).waitFor();
});

test("a rule that this build refuses says why and can be mended, and a build without rules is named", async () => {
  const values = { $rules: [{ ...STAFF, percnt: 5, values: { "theme.mode": "sepia" } }, SHARE] };
  const version = { format: 1, version: 1, time: "2026-12-20T09:30:00.000Z", message: "", values };
  app.write({ "refused/0000000001.json": version });
  const service = await serve(app, ["plain"], "refused");
  const tab = await openInspector(browser, service.url);
  expect(await tab.textContent("main")).not.toContain("$rules");
  await tab.getByRole("link", { name: "Rules" }).click();
  await tab.getByText("The served build does not apply rules").waitFor();
  expect(await tab.locator(".rule").first().textContent()).toMatch(
    /Refusedexpected one of the fields.*percnt/,
  );
  await audit(tab, "rule-refused");
  await confirm(tab, "Pause: staff");
  await press(tab, "Edit: staff");
  expect(await refusal(tab)).toMatch(/^rule-row-N: .*dark/);
  await field(tab, "theme.mode").selectOption({ label: "dark" });
  const { lines, warnings } = await confirm(tab);
  expect(lines).toEqual([
    'rule "staff", percnt: 5 → not set',
    'rule "staff", sets theme.mode: "sepia" → "dark"',
  ]);
  expect(warnings).toEqual([expect.stringContaining("does not apply rules")]);
  expect(await tab.locator("#rules .badge").allTextContents()).toEqual(["Paused", "Active"]);
});

test("a list that is refused as a whole is named, and can be reset", async () => {
  const version = { format: 1, version: 1, time: "2026-12-20T09:30:00.000Z", message: "" };
  app.write({ "no-list/0000000001.json": { ...version, values: { $rules: "none", title: "Kept" } } });
  const service = await serve(app, ["dist"], "no-list");
  const tab = await openInspector(browser, service.url);
  expect(await tab.textContent("#refused")).toMatch(/^the list of rules expected a list/);
  await tab.getByRole("link", { name: "Rules" }).click();
  await tab.getByText("The whole list is refused").waitFor();
  await confirm(tab, "Reset the rules");
  expect([await service.read("overrides"), await names(tab)]).toEqual([{ title: "Kept" }, ["1. built"]]);
});

test("a record that has entries gets another", async () => {
  const { service, tab } = await start([STAFF]);
  await tab.getByRole("link", { name: "Keys" }).click();
  await field(tab, "title").waitFor();
  expect(await tab.locator("summary").allTextContents()).toEqual(["Add an entry to features"]);
  await tab.locator("summary").click();
  await field(tab, "Name of the new entry of features").fill("zoom");
  await field(tab, "Value of the new entry of features").fill("true");
  await press(tab, "Add to features");
  await tab.getByText("features.zoom exists already").waitFor();
  await field(tab, "Name of the new entry of features").fill("kilnCam");
  await audit(tab, "new-entry");
  expect((await confirm(tab, "Add to features")).lines).toEqual(["features.kilnCam: not set → true"]);
  expect(await service.read("overrides")).toEqual({ $rules: [STAFF], features: { kilnCam: true } });
  expect(await field(tab, "features.kilnCam").isChecked()).toBe(true);
});

// Last, since it builds the app anew.
test("the review of a rule warns of open tabs of the last build", async () => {
  const { service, tab } = await start([STAFF]);
  await browser.open(service.url);
  await expect.poll(async () => (await service.read("state")).clients).toBe(1);
  app.write({ "config.schema.js": app.read("config.schema.js").replace('"system"]', '"system", "sepia"]') });
  await app.run(["vite", "build"], { LIVE: "1", RULES: "1" });
  await expect.poll(async () => JSON.stringify(await service.read("state"))).toContain("sepia");
  await tab.reload();
  await press(tab, "Edit: staff");
  await field(tab, "theme.mode").selectOption({ label: "sepia" });
  await field(tab, "Name").press("Enter");
  expect(await tab.textContent("#warnings")).toMatch(/1 open tab of the last build.*staff/s);
  await audit(tab, "rule-review");
});

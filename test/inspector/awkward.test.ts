import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serve } from "../live/service.ts";
import type { App } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { openInspector } from "./console.ts";
import { createShop, field, row, save } from "./shop.ts";

const SCHEMA = `import { z } from "zod";
export default z.object({
  banner: z.string(),
  terms: z.string(),
  width: z.union([z.literal("auto"), z.number()]),
  labels: z.record(z.string(), z.string()),
  popup: z.object({ delay: z.number(), text: z.string() }).nullable(),
  links: z.array(z.object({ url: z.string() })),
});`;
const links = Array.from({ length: 80 }, (_, index) => ({ url: `/page/${index}` }));

const browser = useBrowser();
let app: App;

beforeAll(async () => {
  app = createShop();
  const popup = { delay: 1, text: "Hello" };
  app.write({
    "config.json": { banner: "", terms: "One\r\nTwo", width: "auto", labels: {}, popup, links },
    "config.schema.js": SCHEMA,
  });
  await app.run(["vite", "build"], { LIVE: "1" });
});
afterAll(() => app.remove());

async function start() {
  const service = await serve(app, ["dist"]);
  return { service, tab: await openInspector(browser, service.url) };
}

async function paste(tab: Page, text: string) {
  await tab.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await tab.keyboard.press("ControlOrMeta+V");
}

test("the review shows what an edit replaces after another save has changed the key's shape", async () => {
  const { service, tab } = await start();
  await field(tab, "labels").fill('{ "mine": "1" }');
  await field(tab, "popup.delay").fill("7");
  await service.call("overrides", "PUT", { labels: { theirs: "2" }, popup: null });
  await tab.getByRole("button", { name: "Review" }).click();
  await tab.getByText("your edits are kept").waitFor();
  expect(await save(tab)).toEqual([
    'labels: {"theirs":"2"} → {"mine":"1"}',
    'popup: null → {"delay":7,"text":"Hello"}',
  ]);
  expect(await service.read("overrides")).toEqual({ labels: { mine: "1" }, popup: { delay: 7 } });
});

test("the review and the history show the part of a long value that changes", async () => {
  const { tab } = await start();
  await field(tab, "links").fill(JSON.stringify(links).replace("/page/60", "/sale"));
  const lines = await save(tab);
  expect(lines).toEqual([
    expect.stringMatching(/^links: ….{30,50}page\/60.{30,50}… → ….{30,50}sale.{30,50}…$/),
  ]);
  await tab.getByRole("link", { name: "History" }).click();
  await expect.poll(() => tab.locator(".diff li").allTextContents()).toEqual(lines);
  await tab.getByRole("link", { name: "Version 1" }).click();
  await expect.poll(() => tab.textContent("del")).toBe(JSON.stringify(links));
});

test("a union of several types takes each of them", async () => {
  const { service, tab } = await start();
  expect(await row(tab, "width").locator(".type").textContent()).toBe("string or number");
  await field(tab, "width").fill("12");
  expect(await save(tab)).toEqual(['width: "auto" → 12']);
  expect(await service.read("overrides")).toEqual({ width: 12 });
  await row(tab, "width").getByText("Overridden").waitFor();
  await field(tab, "width").fill('"auto"');
  expect(await save(tab)).toEqual(['width: 12 → "auto"']);
});

test("pasted lines stay lines, and an edit keeps the value's line ends", async () => {
  const { service, tab } = await start();
  await tab.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await field(tab, "banner").fill("Sale: ");
  await paste(tab, "mugs\nbowls");
  await tab.locator('textarea[aria-label="banner"]:focus').waitFor();
  await tab.keyboard.type("!");
  await field(tab, "terms").fill("One\nTwo\nThree");
  await save(tab);
  expect(await service.read("overrides")).toEqual({
    banner: "Sale: mugs\nbowls!",
    terms: "One\r\nTwo\r\nThree",
  });
});

test("a roll-back that meets another save speaks of no edits", async () => {
  const { service, tab } = await start();
  for (const width of [1, 2]) await service.call("overrides", "PUT", { width });
  await tab.goto(`${service.url}_signalconf/#/history`);
  await tab.locator("#facts", { hasText: "Version 2" }).waitFor();
  await tab.getByLabel("Roll back to version 1").click();
  await tab.getByRole("dialog").waitFor();
  await service.call("overrides", "PUT", { width: 3 });
  await tab.getByRole("button", { name: "Save" }).click();
  await tab.getByText("Their values are shown now, and you can try again.").waitFor();
  expect(await service.read("overrides")).toEqual({ width: 3 });
});

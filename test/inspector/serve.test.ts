import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import type { App } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { freePort } from "../support/process.ts";
import { audit } from "./console.ts";
import { configOf, createShop, field, row, save } from "./shop.ts";

const TOKEN = "a-token-for-the-inspector-tests";
const MARKUP = `<img src=x onerror="document.title='run'">`;
const browser = useBrowser();
let app: App;

beforeAll(async () => {
  app = createShop();
  await app.run(["vite", "build"], { LIVE: "1" });
});
afterAll(() => app.remove());

async function serve(values?: object) {
  const port = await freePort();
  if (values)
    app.write({
      [`data-${port}/0000000001.json`]: {
        format: 1,
        version: 1,
        time: "2026-12-20T09:30:00.000Z",
        message: "",
        values,
      },
    });
  const service = app.start(
    [
      "node",
      "node_modules/signalconf/dist/bin.js",
      "serve",
      "dist",
      "--port",
      `${port}`,
      "--storage",
      `data-${port}`,
    ],
    { SIGNALCONF_TOKEN: TOKEN, CONFIG_API_RETRIES: "4" },
  );
  onTestFinished(async () => void (await service.stop()));
  await service.waitFor(new RegExp(`:${port}`));
  const url = `http://127.0.0.1:${port}/`;
  const patch = (values: object) =>
    fetch(`${url}_signalconf/overrides`, {
      method: "PATCH",
      headers: { authorization: `Bearer ${TOKEN}`, "content-type": "application/json" },
      body: JSON.stringify(values),
    });
  return { url, patch };
}

test("the inspector is not in the app's bundle", () => {
  const bundle = Object.values(app.readAll("dist")).join("\n");
  expect(bundle).toContain("_signalconf/events");
  expect(bundle).not.toMatch(/inspector|signalconf:token|Roll back/);
});

test("values are found, edited, reviewed, reset and rolled back", async () => {
  const { url } = await serve();
  const shop = await browser.open(url);
  const tab = await browser.open(undefined, shop.context());
  const requests: string[] = [];
  tab.on("request", (request) => requests.push(request.url()));
  await tab.goto(`${url}_signalconf`);
  for (const wrong of ["wrong", "wrong…"]) {
    await tab.getByLabel("Token").fill(wrong);
    await tab.keyboard.press("Enter");
    await tab.getByText("That token is wrong.").waitFor();
  }
  await tab.getByLabel("Token").fill(TOKEN);
  await tab.keyboard.press("Enter");
  await tab.getByText("1 client connected").waitFor();
  expect(await field(tab, "api.retries").inputValue()).toBe("4");
  expect(await row(tab, "api.retries").textContent()).toMatch(/number.*CONFIG_API_RETRIES.*over 3 from /);

  await tab.getByRole("searchbox").fill("winter");
  expect(await tab.locator(".key .name").allTextContents()).toEqual(["banner"]);
  await tab.getByRole("searchbox").clear();

  await field(tab, "currencies").fill('["EUR"');
  expect(await row(tab, "currencies").textContent()).toContain("expected JSON");
  await field(tab, "currencies").fill('["EUR"]');
  await field(tab, "api.retries").fill("many");
  await tab.keyboard.press("Enter");
  await row(tab, "api.retries").getByText("expected a number").waitFor();
  await field(tab, "api.retries").fill("5");
  await field(tab, "features.ratings").check();
  await field(tab, "banner").fill(MARKUP);
  expect(await save(tab, MARKUP)).toEqual([
    "api.retries: 4 → 5",
    `banner: "Winter sale" → ${JSON.stringify(MARKUP)}`,
    'currencies: ["EUR","GBP"] → ["EUR"]',
    "features.ratings: false → true",
  ]);
  await expect
    .poll(() => configOf(shop))
    .toMatchObject({ api: { retries: 5 }, banner: MARKUP, currencies: ["EUR"], features: { ratings: true } });
  await tab.getByRole("link", { name: "History" }).click();
  await tab.locator("#history").getByText(MARKUP, { exact: true }).waitFor();
  expect(await tab.locator("img").count()).toBe(0);

  await tab.goBack();
  await tab.getByLabel("Remove the override of api.retries").click();
  expect(await save(tab)).toEqual(["api.retries: 5 → 4 (override removed)"]);
  await tab.getByRole("link", { name: "History" }).click();
  await tab.locator("#history").getByText("Version 2").waitFor();
  expect(await tab.locator("#history > li:first-child li").allTextContents()).toEqual([
    "api.retries: 5 → 4 (override removed)",
  ]);
  await expect.poll(() => configOf(shop)).toMatchObject({ api: { retries: 4 } });

  await tab.getByLabel("Roll back to version 1", { exact: true }).click();
  await expect.poll(() => tab.locator("#diff li").allTextContents()).toEqual(["api.retries: 4 → 5"]);
  await tab.getByRole("button", { name: "Save" }).click();
  await expect.poll(() => configOf(shop)).toMatchObject({ api: { retries: 5 } });
  expect(requests.filter((each) => !each.startsWith(url) || each.includes(TOKEN))).toEqual([]);
  expect(tab.errors).toEqual([]);
});

test("by keyboard alone, a conflict is explained and neither side's edit is lost", async () => {
  const { url, patch } = await serve();
  const tab = await browser.open(`${url}_signalconf/`);
  await tab.locator("#token:focus").waitFor();
  await tab.keyboard.type(`${TOKEN}\n`);
  await tab.locator("#search:focus").waitFor();
  await tab.keyboard.type("ratings");
  await tab.keyboard.press("Enter");
  await tab.keyboard.press("Space");
  expect((await patch({ banner: "Theirs" })).status).toBe(200);
  await tab.keyboard.press("Enter");
  await tab.getByText("Someone else has saved version 1").waitFor();
  await tab.keyboard.press("Enter");
  await tab.locator("#message:focus").waitFor();
  await tab.keyboard.type("Mine\n");
  await tab.getByText("Your changes are saved.").waitFor();
  expect(await (await fetch(`${url}config.json`)).json()).toMatchObject({
    banner: "Theirs",
    features: { ratings: true },
  });

  await tab.setViewportSize({ width: 360, height: 640 });
  expect(await tab.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(360);
});

test("an override that the build refuses is shown, and can be removed", async () => {
  const { url } = await serve({ api: { retries: "many" }, banner: "Kept" });
  const page = await browser.open(`${url}_signalconf/`);
  await page.locator("#token").fill(TOKEN);
  await page.getByRole("button", { name: "Open" }).click();
  await expect.poll(() => page.textContent("#refused")).toMatch(/api\.retries.*expected a number/);
  await page.getByRole("button", { name: "Refused 1" }).click();
  await expect.poll(() => page.locator(".key .name").allTextContents()).toEqual(["api.retries"]);
  await audit(page, "refused");
  await page.getByRole("button", { name: "All 5" }).click();
  await page.getByLabel("Remove the refused override of api.retries").click();
  await page.getByRole("button", { name: "Save" }).click();
  await page.locator("#left-out").waitFor({ state: "hidden" });
  expect(await field(page, "banner").inputValue()).toBe("Kept");
  expect(page.errors).toEqual([]);
});

import { afterAll, beforeAll, expect, test } from "vitest";
import { serve, type Service } from "../live/service.ts";
import type { App } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { audit, openInspector, tabTo } from "./console.ts";
import { createPottery } from "./pottery.ts";
import { field, row, save } from "./shop.ts";

const browser = useBrowser();
let app: App;

beforeAll(async () => {
  app = createPottery();
  await app.run(["vite", "build"], { LIVE: "1" });
});
afterAll(() => app.remove());

const addToken = async (service: Service, name: string, role: string): Promise<string> =>
  (await (await service.call("tokens", "POST", { name, role })).json()).token;

/** A service at version 2, which two teams have written. */
async function serveProduction(args: string[] = []) {
  const service = await serve(app, ["dist", "--name", "Production", ...args]);
  async function writeAs(name: string, message: string, values: object) {
    const token = await addToken(service, name, "write");
    const response = await fetch(`${service.url}_signalconf/overrides?message=${message}`, {
      method: "PATCH",
      headers: { authorization: `Bearer ${token}` },
      body: JSON.stringify(values),
    });
    expect(response.status).toBe(200);
    return token;
  }
  await writeAs("support", "Start the spring sale", {
    banner: { text: "Spring sale" },
    catalog: { pageSize: 48 },
  });
  const token = await writeAs("marketing", "Greener for spring", { theme: { accent: "#2f7d5b" } });
  return { ...service, token };
}

test("editors follow the schema, and the service checks and converts what they send", async () => {
  const service = await serveProduction();
  const tab = await openInspector(browser, service.url, { token: service.token });
  expect(await tab.title()).toBe("Production · Keys · signalconf inspector");
  expect(await tab.textContent("header")).toMatch(/Production.*marketing write/);
  expect(await tab.textContent("#shown")).toBe("60 keys in 13 groups");
  expect(await field(tab, "theme.mode").locator("option").allTextContents()).toEqual([
    "light",
    "dark",
    "system",
  ]);
  expect(await row(tab, "theme.radius").textContent()).toMatch(
    /Corner radius of cards.*whole number, 0 to 24/,
  );
  expect(await row(tab, "api.timeoutMs").locator(".hint").textContent()).toBe("whole number, above 0");
  expect(await row(tab, "banner.background").locator("rect").getAttribute("fill")).toBe("oklch(0.9 0.06 80)");
  expect(await field(tab, "checkout.currencies").inputValue()).toBe('[\n  "EUR",\n  "GBP"\n]');
  expect(await field(tab, "support.hours").inputValue()).toContain("17\nSat");

  await field(tab, "theme.mode").selectOption({ label: "dark" });
  await audit(tab, "keys");
  await field(tab, "locale.weekStart").selectOption({ label: "0" });
  await tab.getByLabel("Pick the colour of theme.accent").fill("#112233");
  await tab.getByRole("switch", { name: "maintenance" }).check();
  await tab.getByLabel("Slide search.fuzziness").fill("0.35");
  await field(tab, "checkout.coupon").fill("5");
  await field(tab, "title").fill("Undone");
  await tab.getByLabel("Undo the edit of title").click();
  await field(tab, "theme.radius").fill("25");

  // A refused edit is brought into sight, wherever the user is.
  await tab.getByRole("link", { name: "History" }).click();
  await tab.getByRole("button", { name: "Review" }).click();
  await tab.locator('[aria-label="theme.radius"][aria-invalid="true"]:focus').waitFor();
  expect(await row(tab, "theme.radius").locator(".error").textContent()).toContain("24");
  await audit(tab, "error");
  await field(tab, "theme.radius").fill("12");
  expect(await save(tab)).toEqual([
    'checkout.coupon: null → "5"',
    "locale.weekStart: 1 → 0",
    "maintenance: false → true",
    "search.fuzziness: 0.2 → 0.35",
    'theme.accent: "#2f7d5b" → "#112233"',
    'theme.mode: "light" → "dark"',
    "theme.radius: 8 → 12",
  ]);
  expect(await service.read("overrides")).toEqual({
    banner: { text: "Spring sale" },
    catalog: { pageSize: 48 },
    checkout: { coupon: "5" },
    locale: { weekStart: 0 },
    maintenance: true,
    search: { fuzziness: 0.35 },
    theme: { accent: "#112233", mode: "dark", radius: 12 },
  });

  await tab.getByRole("link", { name: "Show all keys" }).click();
  await tab.getByLabel("Set to null: checkout.coupon").click();
  expect(await save(tab)).toEqual(['checkout.coupon: "5" → null']);
  expect((await service.read("overrides")).checkout).toEqual({ coupon: null });
});

test("a server-only key is marked, and its override stays out of the public document", async () => {
  const service = await serveProduction();
  const tab = await openInspector(browser, service.url, { link: "#/keys?key=limits" });
  expect(await tab.getByText("Server only").count()).toBe(3);
  expect(await row(tab, "limits.perMinute").textContent()).toMatch(/Requests from one address.*1 to 1000/);
  await field(tab, "limits.perMinute").fill("777");
  expect(await save(tab)).toEqual(["limits.perMinute: 120 → 777"]);
  await row(tab, "limits.perMinute").getByText("Overridden").waitFor();
  await audit(tab, "server-only");
  expect(await field(tab, "limits.blocked").getAttribute("placeholder")).toBe("hidden");
  await field(tab, "limits.blocked").fill('["192.0.2.0/24"]');
  expect(await save(tab)).toEqual(['limits.blocked: hidden → ["192.0.2.0/24"]']);
  await tab.getByLabel("Remove the override of limits.blocked").click();
  expect(await field(tab, "limits.blocked").inputValue()).toBe("");
  expect(await service.document()).not.toHaveProperty("limits");
  await tab.getByLabel("Remove the override of limits.perMinute").click();
  expect(await save(tab)).toEqual([
    'limits.blocked: ["192.0.2.0/24"] → hidden (override removed)',
    "limits.perMinute: 777 → 120 (override removed)",
  ]);
});

test("groups fold, and a filter, a search and a key each have a link", async () => {
  const { url } = await serveProduction();
  const tab = await openInspector(browser, url);
  const names = () => tab.locator(".key .name").allTextContents();
  await tab.getByRole("button", { name: "theme 3 keys 1 overridden" }).click();
  await field(tab, "theme.mode").waitFor({ state: "detached" });
  await tab.getByRole("button", { name: "Fold all" }).click();
  await expect.poll(names).toEqual([]);
  await tab.getByRole("button", { name: "Overridden 3", exact: true }).click();
  await expect
    .poll(async () => (await names()).sort())
    .toEqual(["banner.text", "catalog.pageSize", "theme.accent"]);
  await tab.getByRole("searchbox").fill("buttons");
  await expect.poll(names).toEqual(["theme.accent"]);
  await tab.reload();
  await expect.poll(names).toEqual(["theme.accent"]);
  expect(new URL(tab.url()).hash).toBe("#/keys?filter=overridden&search=buttons");
  expect(await tab.getByRole("link", { name: "theme.accent" }).getAttribute("href")).toBe(
    "#/keys?key=theme.accent",
  );
});

test("by keyboard alone, the history names authors and the values that were in effect, and rolls back", async () => {
  const service = await serveProduction();
  const tab = await openInspector(browser, service.url);
  await tabTo(tab, "History", "Shift+Tab");
  await tab.keyboard.press("Enter");
  await expect
    .poll(() => tab.locator(".diff li").allTextContents())
    .toEqual([
      'theme.accent: "#b4532f" → "#2f7d5b"',
      'banner.text: "Winter sale" → "Spring sale"',
      "catalog.pageSize: 24 → 48",
    ]);
  expect(await tab.textContent("#history")).toMatch(/Version 2 by marketing.*Version 1 by support/);
  await audit(tab, "history");
  await tabTo(tab, "Version 1");
  await tab.keyboard.press("Enter");
  await tab.locator("h1:focus", { hasText: "Version 1" }).waitFor();
  await tab.getByText("Start the spring sale").waitFor();
  expect(new URL(tab.url()).hash).toBe("#/history?version=1");
  await audit(tab, "version");
  await tabTo(tab, "Roll back to version 1");
  await tab.keyboard.press("Enter");
  await tab.locator("#message:focus").waitFor();
  await tab.keyboard.press("Escape");
  await tab.locator("dialog").waitFor({ state: "detached" });
  expect((await service.read("state")).version).toBe(2);
  await tab.keyboard.press("Enter");
  await tab.locator("#message:focus").waitFor();
  expect(await tab.textContent("#diff")).toBe('theme.accent: "#2f7d5b" → "#b4532f" (override removed)');
  await tab.keyboard.press("Enter");
  await tab.getByText("The overrides are those of version 1 again.").waitFor();
  expect(await service.read("overrides")).not.toHaveProperty("theme");
  await tab.goto(`${service.url}_signalconf/#/history?version=99`);
  await tab.getByText("The history has no version 99.").waitFor();
});

test("by keyboard alone, an admin adds a token, whose reader sees no editors until it is removed", async () => {
  const { url } = await serveProduction();
  const admin = await openInspector(browser, url, { link: "#/tokens" });
  await admin.locator("h1:focus").waitFor();
  await admin.keyboard.press("Tab");
  await admin.keyboard.type("audit\n");
  const token = await admin.locator("#new-token:focus").inputValue();
  await admin.getByLabel("Remove the token audit", { exact: true }).waitFor();
  await audit(admin, "tokens");
  await tabTo(admin, "Done");
  await admin.keyboard.press("Enter");
  await admin.locator("#new-token").waitFor({ state: "detached" });

  const reader = await openInspector(browser, url, { token });
  expect(await reader.locator(".key", { hasText: "theme.accent" }).textContent()).toContain('"#2f7d5b"');
  expect(await reader.locator(".key :is(input, select, textarea, button)").count()).toBe(0);
  expect(await reader.locator("header nav a").allTextContents()).toEqual([
    "Keys",
    "Rules",
    "History",
    "Builds",
  ]);
  await audit(reader, "reader");
  await reader.getByRole("link", { name: "History" }).click();
  await reader.getByText("Start the spring sale").waitFor();
  expect(await reader.locator("#history button").count()).toBe(0);

  await tabTo(admin, "Remove the token audit");
  await admin.keyboard.press("Enter");
  await admin.getByRole("dialog").waitFor();
  await audit(admin, "remove-token");
  await tabTo(admin, "Remove", "Shift+Tab");
  await admin.keyboard.press("Enter");
  await admin.getByLabel("Remove the token audit", { exact: true }).waitFor({ state: "detached" });
  await reader.getByText("That token is no longer accepted.").waitFor();
  expect(await reader.textContent("body")).not.toContain("spring");
  await audit(reader, "sign-in");

  await admin.getByRole("button", { name: "Forget token" }).click();
  await admin.locator("#token").waitFor();
  expect(await admin.evaluate("sessionStorage.length")).toBe(0);
});

test("behind a proxy's sign-in no token is asked for", async () => {
  const flags = ["--trust-proxy", "127.0.0.1", "--user-header", "x-user", "--writers", "ops@kiln.example"];
  const service = await serveProduction(flags);
  const tab = await openInspector(browser, service.url, {
    token: "",
    headers: { "x-user": "ops@kiln.example" },
  });
  await field(tab, "title").fill("By ops");
  await save(tab);
  expect(await tab.textContent("#caller")).toBe("ops@kiln.example write ");
  expect((await service.read("history"))[0]).toMatchObject({
    author: "ops@kiln.example",
    values: { title: "By ops" },
  });
});

// Last, since it builds the app anew.
test("the review warns of open tabs of the last build, and still saves", async () => {
  const service = await serveProduction();
  const shop = await browser.open(service.url);
  await expect.poll(async () => (await service.read("state")).clients).toBe(1);
  app.write({ "config.schema.js": app.read("config.schema.js").replace('"system"]', '"system", "sepia"]') });
  await app.run(["vite", "build"], { LIVE: "1" });
  const tab = await openInspector(browser, service.url, { link: "#/builds" });
  await expect
    .poll(() => tab.locator("#builds li").allTextContents())
    .toEqual([
      expect.stringMatching(/Current.*0 open streams/),
      expect.stringMatching(/First served.*1 open stream$/),
    ]);
  await audit(tab, "builds");
  await tab.getByRole("link", { name: "Keys" }).click();
  await field(tab, "theme.mode").selectOption({ label: "sepia" });
  await field(tab, "theme.mode").press("Control+Enter");
  expect(await tab.textContent("dialog")).toMatch(
    /Production.*1 open tab of the last build will refuse.*theme\.mode/s,
  );
  await audit(tab, "review");
  await tab.keyboard.press("Enter");
  await tab.getByText("Your changes are saved.").waitFor();
  expect(await service.document()).toMatchObject({ theme: { mode: "sepia" } });
  expect(shop.loads).toBe(1);
});

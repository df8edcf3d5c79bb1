import type { Page } from "playwright-core";
import { createApp } from "../support/app.ts";

export const DEFAULTS = {
  api: { url: "https://api.shop.example", retries: 3 },
  banner: "Free shipping over €60",
  currencies: ["EUR", "GBP"],
  features: { ratings: false },
};

/** An app whose page prints its config. LIVE, RULES and BASE in the environment set those options. */
export const createShop = () =>
  createApp({
    "config.json": DEFAULTS,
    "public/config.json": { banner: "Winter sale" },
    "index.html": `<!doctype html><link rel="icon" href="data:,"><pre></pre><input><script type="module" src="/main.js"></script>`,
    "main.js": `import store from "~config/store";
const print = () => (document.querySelector("pre").textContent = JSON.stringify(store.current));
store.ready.then(() => (print(), store.subscribe(print)));`,
    "vite.config.js": `import signalconf from "signalconf/vite";
export default { base: process.env.BASE, plugins: [signalconf({ live: !!process.env.LIVE, rules: !!process.env.RULES })] };`,
  });

export const configOf = async (page: Page) => JSON.parse((await page.textContent("pre")) || "{}");
export const field = (page: Page, key: string) => page.getByLabel(key, { exact: true });
export const row = (page: Page, key: string) => page.locator(".key", { has: field(page, key) });

/** Reviews and saves the pending edits, and gives the lines of the diff that was shown. */
export async function save(page: Page, message = "") {
  await page.getByRole("button", { name: "Review" }).click();
  await page.getByLabel("Message for the history").fill(message);
  const diff = await page.locator("#diff li").allTextContents();
  await page.getByRole("button", { name: "Save" }).click();
  await page.locator("#pending").waitFor({ state: "hidden" });
  return diff;
}

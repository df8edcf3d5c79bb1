import type { BrowserContext } from "playwright-core";
import type { Tab } from "./browser.ts";

const COINS = Array.from({ length: 16 }, (_, index) => `coin${index}`);

/** Rules by plan and by time, and sixteen for half of all ids each, so that what a page shows tells its id apart. */
export const ruledDefaults = {
  title: "Shop",
  flow: "classic",
  sale: "off",
  coins: Object.fromEntries(COINS.map((name) => [name, 0])),
  $rules: [
    { name: "staff", when: { plan: "staff" }, values: { flow: "staff" } },
    { name: "pro", when: { plan: "pro" }, values: { flow: "pro" } },
    { name: "sale", from: "2020-01-01T00:00:00Z", until: "2100-01-01T00:00:00Z", values: { sale: "on" } },
    ...COINS.map((name) => ({ name, percent: 50, values: { [`coins.${name}`]: 1 } })),
  ],
};

/** The code of a function from a snapshot to one line. */
export const LINE = `({ flow, sale, coins }) => [flow, sale, Object.values(coins).join("")].join(" ")`;

const fnv1a = (text: string) =>
  [...text].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16777619) >>> 0, 2166136261);

/** By the manual's formula. */
const bucketOf = (name: string, id: string) => fnv1a(String(fnv1a(name + id))) % 10_000;

/** That line for a visitor. */
export const lineOf = (flow: string, id?: string, sale = "on") =>
  `${flow} ${sale} ${COINS.map((name) => (id && bucketOf(name, id) < 5000 ? 1 : 0)).join("")}`;

/** Records each text that the elements of `selector` have from the parser on, so that no flicker goes unseen. */
export async function recordTexts(tab: Tab, selector: string) {
  await tab.addInitScript(`window.texts = [];
new MutationObserver(() => document.querySelectorAll(${JSON.stringify(selector)}).forEach(({ textContent }, index) => {
  const own = (texts[index] ??= []);
  if (textContent && own.at(-1) !== textContent) own.push(textContent);
})).observe(document, { subtree: true, childList: true, characterData: true });`);
  return () => tab.evaluate<string[][]>("texts");
}

export const idCookieOf = async (profile: BrowserContext) =>
  (await profile.cookies()).find(({ name }) => name === "signalconf-id");

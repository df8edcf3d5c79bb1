import { createShop } from "./shop.ts";

const SCHEMA = `import { z } from "zod";
const text = (about) => z.string().describe(about);
const flag = (about) => z.boolean().describe(about);
const whole = (min, max, about) => z.int().min(min).max(max).describe(about);
const oneOf = (choices, about) => z.enum(choices).describe(about);

export default z.object({
  title: z.string().max(60).describe("Shown in the header and the browser's tab."),
  maintenance: flag("Replaces the shop with a notice."),
  theme: z.object({
    mode: oneOf(["light", "dark", "system"], "The colour scheme for new visitors."),
    accent: z.string().regex(/^#[0-9a-f]{6}$/).describe("Buttons and links."),
    radius: whole(0, 24, "Corner radius of cards, in pixels."),
  }),
  checkout: z.object({
    currencies: z.array(z.enum(["EUR", "GBP", "CHF"])).describe("Offered at checkout, in this order."),
    freeShippingFrom: z.number().min(0).describe("Order value from which shipping is free."),
    maxItems: whole(1, 50, "The most items in one basket."),
    provider: oneOf(["stripe", "adyen", "mollie"], "Who takes card payments."),
    guests: flag("Lets people order without an account."),
    giftWrap: flag("Offers gift wrapping."),
    coupon: z.string().nullable().describe("Applied to every basket."),
    holdMinutes: whole(5, 120, "How long a basket reserves its stock."),
  }),
  banner: z.object({
    text: text("The line above the header."),
    link: text("Where the banner leads."),
    background: text("The banner's background."),
    tone: oneOf(["info", "sale", "warning"], "Sets the banner's icon."),
    dismissible: flag("Lets visitors close it."),
  }),
  api: z.object({
    url: z.url().describe("The base of every request."),
    retries: whole(0, 10, "Tries after a failed request."),
    timeoutMs: z.int().positive().describe("How long to wait for an answer."),
    cacheSeconds: whole(0, 3600, "How long answers are reused."),
    region: oneOf(["eu-west", "eu-north", "us-east"], "The nearest data centre."),
  }),
  catalog: z.object({
    pageSize: whole(6, 96, "Products on one page.").default(24),
    sort: oneOf(["newest", "price", "popular"], "The order at first sight."),
    layout: oneOf(["grid", "list"], "How products are laid out."),
    showSoldOut: flag("Keeps sold-out products in lists."),
    lowStock: whole(0, 20, "Below this, a product says how many are left."),
    featured: z.array(z.object({ sku: z.string(), label: z.string() })).describe("On the home page."),
  }),
  search: z.object({
    suggestions: flag("Suggests while one types."),
    minLength: whole(1, 5, "Letters before the first suggestion."),
    debounceMs: whole(0, 1000, "The pause before a request."),
    fuzziness: z.number().min(0).max(1).describe("How far a word may be misspelt."),
    stopWords: z.array(z.string()).describe("Left out of queries."),
  }),
  features: z.record(z.string(), z.boolean()),
  analytics: z.object({
    enabled: flag("Sends page views."),
    sampleRate: z.number().min(0).max(1).describe("The share of visits that is measured."),
    siteId: text("As the analytics service knows the shop."),
    logLevel: oneOf(["debug", "info", "warn", "error"], "The least that reaches the console."),
  }),
  support: z.object({
    email: z.email().describe("Shown on every receipt."),
    phone: text("Shown in the footer."),
    hours: text("One line for each range of days."),
    chat: flag("Shows the chat bubble."),
  }),
  locale: z.object({
    language: oneOf(["en", "de", "fr"], "Where the browser names none that the shop has."),
    timeZone: text("For delivery dates."),
    weekStart: z.literal([0, 1]).describe("0 is Sunday."),
  }),
});

export const server = z.object({
  limits: z.object({
    perMinute: whole(1, 1000, "Requests from one address."),
    burst: whole(1, 100, "Requests at once."),
    blocked: z.array(z.string()).describe("Networks that are turned away."),
  }),
  mail: z.object({
    sender: z.email().describe("The sender of receipts."),
    digest: oneOf(["daily", "weekly", "never"], "How often the team gets a summary."),
  }),
});
`;

const FEATURES =
  "ratings wishlist compare workshops giftCards backInStock zoom referrals preorders reviews".split(" ");

const DEFAULTS = {
  title: "Kiln & Clay",
  maintenance: false,
  theme: { mode: "light", accent: "#b4532f", radius: 8 },
  checkout: {
    ...{ currencies: ["EUR", "GBP"], freeShippingFrom: 60, maxItems: 20, provider: "stripe" },
    ...{ guests: true, giftWrap: false, coupon: null, holdMinutes: 30 },
  },
  banner: {
    text: "Free shipping over €60",
    link: "/shipping",
    background: "oklch(0.9 0.06 80)",
    tone: "info",
    dismissible: true,
  },
  api: { url: "https://api.kiln.example", retries: 3, timeoutMs: 8000, cacheSeconds: 60, region: "eu-west" },
  catalog: {
    sort: "newest",
    layout: "grid",
    showSoldOut: true,
    lowStock: 5,
    featured: [{ sku: "MUG-12", label: "Ash glaze mug" }],
  },
  search: { suggestions: true, minLength: 2, debounceMs: 150, fuzziness: 0.2, stopWords: ["the", "a"] },
  features: Object.fromEntries(FEATURES.map((name, index) => [name, index % 3 === 1])),
  analytics: { enabled: true, sampleRate: 0.25, siteId: "kiln-eu", logLevel: "warn" },
  support: {
    email: "help@kiln.example",
    phone: "+44 20 7946 0000",
    hours: "Mon to Fri 9 to 17\nSat 10 to 14",
    chat: false,
  },
  locale: { language: "en", timeZone: "Europe/London", weekStart: 1 },
};

/** A shop with 60 keys and a Zod schema, as a team would have it. */
export function createPottery() {
  const app = createShop();
  app.write({
    "config.json": DEFAULTS,
    "config.server.json": {
      limits: { perMinute: 120, burst: 20, blocked: [] },
      mail: { sender: "shop@kiln.example", digest: "weekly" },
    },
    "config.schema.js": SCHEMA,
    "public/config.json": { banner: { text: "Winter sale" } },
  });
  return app;
}

import { expect, test } from "vitest";
import { defaults, serve, startRedis } from "../live/service.ts";
import { createApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { openInspector } from "./console.ts";
import { field, save } from "./shop.ts";

const browser = useBrowser();

const numbered = (prefix: string, length: number, value: unknown) =>
  Object.fromEntries(Array.from({ length }, (_, index) => [`${prefix}${index}`, value]));

test("10,000 keys keep the page small, and an idle poll neither downloads nor renders them", async () => {
  await using app = createApp({
    "config.json": { flags: numbered("f", 5000, false), ...numbered("g", 500, numbered("k", 10, "text")) },
  });
  const service = await serve(app);
  const tab = await openInspector(browser, service.url);
  const elements = () => tab.locator("*").count();
  expect(await tab.textContent("#shown")).toBe("10,000 keys in 501 groups");
  expect(await elements()).toBeLessThan(2500);
  await tab.getByRole("button", { name: "Unfold all" }).click();
  await field(tab, "flags.f98").waitFor();
  expect(await elements()).toBeLessThan(2500);
  await tab.getByRole("button", { name: "Next" }).click();
  await expect.poll(() => tab.locator(".key .name").first().textContent()).toBe("flags.f99");

  await tab.evaluate(`window.mutations = 0;
    new MutationObserver(() => mutations++).observe(document, { subtree: true, childList: true, attributes: true, characterData: true })`);
  for (let polls = 0; polls < 2; polls++)
    expect((await (await tab.waitForResponse(/state\?known/)).body()).length).toBeLessThan(500);
  expect(await tab.evaluate("mutations")).toBe(0);

  await tab.getByRole("searchbox").fill("g499.k9");
  await field(tab, "g499.k9").fill("mine");
  expect(await save(tab)).toEqual(['g499.k9: "text" → "mine"']);
  await service.patch({ g499: { k9: "theirs" }, flags: numbered("f", 5000, true) });
  await expect.poll(() => field(tab, "g499.k9").inputValue()).toBe("theirs");
  await tab.getByRole("link", { name: "History" }).click();
  await tab.getByRole("button", { name: "Show more (4,993 left)" }).waitFor();
  expect(await elements()).toBeLessThan(2500);
});

test("edits outlast an unreachable storage and a service that is down", async () => {
  await using app = createApp({ "config.json": defaults });
  const redis = await startRedis(app);
  const service = await serve(app, [], redis.url);
  const tab = await openInspector(browser, service.url);
  await field(tab, "banner").fill("Kept");
  await redis.running.stop();
  await tab.getByText("The storage is unreachable. These are the overrides").waitFor();
  await service.stop();
  await tab.getByText("The service does not answer. Your edits are kept.").waitFor();
  await tab.getByRole("button", { name: "Review" }).click();
  await tab.locator("#notice").waitFor();
  await redis.start();
  const again = await serve(app, [], redis.url, new URL(service.url).port);
  expect(await save(tab)).toEqual(['banner: "Welcome" → "Kept"']);
  expect(await again.read("overrides")).toEqual({ banner: "Kept" });
  await expect.poll(() => tab.locator(".banner:is(.bad, .warn)").count()).toBe(0);
});

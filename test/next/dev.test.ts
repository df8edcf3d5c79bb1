import { expect, test, vi } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { bundlers, createNextApp, defaults, startNext } from "./app.ts";

const { open } = useBrowser();

test.for(bundlers)("next dev --%s hydrates cleanly and follows edits", async (bundler) => {
  await using app = createNextApp(bundler);
  const server = await startNext(app, ["dev", `--${bundler}`], { CONFIG_PROMO: "yes" });
  await fetch(server.url);
  const tab = await open(server.url);
  await tab.waitForFunction(() => window.imports);
  expect(await tab.textContent("#client")).toBe("Deployed,dev,true,from-dotenv,Other");
  expect([...tab.errors, ...tab.messages.filter((line) => /^(error|warning)/.test(line))]).toEqual([]);

  // A page that has just loaded misses what is compiled before it subscribes, and gives no sign of when that is.
  let edits = 0;
  const edit = (file: string, values: object, expected: string) =>
    vi.waitFor(async () => {
      app.write({ [file]: { ...values, edits: edits++ } });
      await expect
        .poll(() => tab.locator("#server, #client").allTextContents(), { timeout: 10_000 })
        .toEqual(Array(2).fill(expect.stringContaining(expected)));
    }, 45_000);
  await edit("config.json", { ...defaults, region: "edited" }, "Deployed,edited");
  expect(app.read("signalconf.d.ts")).toContain("edits: number");
  await edit("public/config.json", { title: "Changed" }, "Changed,edited");
});

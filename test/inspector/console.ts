import axe from "axe-core";
import type { Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { env } from "../live/service.ts";
import type { useBrowser } from "../support/browser.ts";

/** Opens the inspector, and fails the test on an uncaught error, a breach of the page's policy or an outside request. */
export async function openInspector(
  browser: ReturnType<typeof useBrowser>,
  url: string,
  { token = env.SIGNALCONF_TOKEN, link = "", headers = {} } = {},
) {
  const tab = await browser.open();
  const faults: string[] = [];
  tab.on("request", (request) => request.url().startsWith(url) || faults.push(request.url()));
  await tab.exposeFunction("noteBreach", (directive: string) => faults.push(directive));
  await tab.addInitScript(
    `addEventListener("securitypolicyviolation", (event) => noteBreach(event.violatedDirective))`,
  );
  onTestFinished(() => expect([...faults, ...tab.errors]).toEqual([]));
  await tab.setExtraHTTPHeaders(headers);
  const response = await tab.goto(`${url}_signalconf/${link}`);
  expect(response!.headers()["content-security-policy"]).toMatch(/^default-src 'none'(?!.*unsafe)/);
  if (token) {
    await tab.locator("#token:focus").waitFor();
    await tab.keyboard.type(`${token}\n`);
    await tab.locator("#facts").waitFor();
  }
  return tab;
}

const LOOKS = [
  { width: 1200, height: 860, colorScheme: "light" },
  { width: 1200, height: 860, colorScheme: "dark" },
  { width: 360, height: 740, colorScheme: "light" },
  { width: 360, height: 740, colorScheme: "dark" },
] as const;

/** Runs axe-core and looks for sideways scroll, wide and narrow, light and dark. SCREENSHOTS names a folder for pictures. */
export async function audit(tab: Page, name: string) {
  await tab.evaluate(axe.source);
  for (const { colorScheme, ...size } of LOOKS) {
    await tab.setViewportSize(size);
    await tab.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const look = `${name}-${size.width}-${colorScheme}`;
    if (process.env.SCREENSHOTS) await tab.screenshot({ path: `${process.env.SCREENSHOTS}/${look}.png` });
    // Its preload would fetch the stylesheet again, which is no part of the page.
    const { violations } = await tab.evaluate<axe.AxeResults>(
      `axe.run({ preload: false, resultTypes: ["violations"] })`,
    );
    expect
      .soft(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
        look,
      )
      .toEqual([]);
    const overflows = await tab.evaluate(() =>
      [...document.querySelectorAll("html, dialog, #diff")]
        .filter((box) => box.scrollWidth > box.clientWidth)
        .map((box) => box.tagName),
    );
    expect.soft(overflows, look).toEqual([]);
  }
  await tab.setViewportSize(LOOKS[0]);
}

/** Presses Tab until the element with this label or text has the focus. */
export async function tabTo(tab: Page, name: string, key = "Tab") {
  const focused = () =>
    tab.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.textContent);
  for (let presses = 0; presses < 200; presses++) {
    await tab.keyboard.press(key);
    if ((await focused()) === name) return;
  }
  throw new Error(`The keyboard does not reach "${name}".`);
}

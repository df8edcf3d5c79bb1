import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { useBrowser } from "./support/browser.ts";
import { startProcess } from "./support/process.ts";
import { serveSite } from "./support/site.ts";

const browser = useBrowser();

test.for(["react", "vue"])("the %s playground renders only what a change affects", async (name) => {
  const root = join(import.meta.dirname, "../playground", name);
  const dist = mkdtempSync(join(tmpdir(), "signalconf-playground-"));
  onTestFinished(() => rmSync(dist, { recursive: true }));
  const build = await startProcess([join(root, "node_modules/.bin/vite"), "build", "--outDir", dist], root)
    .exited;
  expect(build.code, build.output).toBe(0);

  // The playground invites edits to its own document, so the test deploys another.
  const defaults = JSON.parse(readFileSync(join(root, "config.json"), "utf8"));
  let document = { ...defaults, theme: { mode: "light" }, banner: "Open", features: { ratings: false } };
  const deploy = (change = {}) =>
    writeFileSync(join(dist, "config.json"), JSON.stringify((document = { ...document, ...change })));
  deploy();

  await using site = await serveSite(dist);
  const release = site.gate("/config.json");
  const tab = await browser.open();
  await tab.goto(site.url, { waitUntil: "commit" });
  await tab.getByText("Opening the shop").waitFor();
  release();
  await tab.getByText("Open", { exact: true }).waitFor();

  async function refreshUntil(change: object, selector: string) {
    deploy(change);
    await tab.getByRole("button", { name: "Refresh config" }).click();
    await tab.locator(selector).first().waitFor();
  }
  const counts = () =>
    Promise.all(
      ["Theme", "Banner", "Header", "Products"].map(async (component) =>
        Number(await tab.textContent(`[data-component=${component}] b`)),
      ),
    );

  expect(await counts()).toEqual([1, 1, 1, 1]);
  await refreshUntil({ banner: "Half price" }, "text=Half price");
  expect(await counts()).toEqual([1, 2, 1, 1]);
  await refreshUntil({ features: { ratings: true } }, ".rating");
  expect(await counts()).toEqual([1, 2, 1, 2]);
  await refreshUntil({ theme: { mode: "dark" } }, "[data-mode=dark]");
  expect(await counts()).toEqual([2, 2, 1, 2]);

  await refreshUntil({ banner: "Never shown", features: { ratings: "maybe" } }, "[role=alert]");
  expect(await tab.textContent("[role=alert]")).toContain("features.ratings");
  expect(await counts()).toEqual([2, 2, 1, 2]);

  await tab.getByLabel("among the 15%").check();
  await tab.locator('.theme[style*="#2f7d5b"]').waitFor();
  expect(await counts()).toEqual([3, 2, 1, 2]);
  await tab.getByLabel("on the staff").check();
  await tab.getByText("Staff take 30% off").waitFor();
  expect(await counts()).toEqual([4, 3, 1, 2]);
  expect(tab.errors).toEqual([]);
});

import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { serveSite } from "../support/site.ts";
import { bundlers, cli, createShop, nextConfig, parts, quiet, startNext } from "./app.ts";
import { common, expectShown, expectSteady, idOf, NO_ID, NOBODY, textIn, wholeLayout } from "./visitors.ts";

const { open, newContext } = useBrowser();

const unchecked = { typescript: { ignoreBuildErrors: true } };
const whole = {
  ...common,
  "app/layout.jsx": wholeLayout,
  "app/page.jsx": `export { default } from "../server";`,
};
const withId = expect.stringMatching(/^Shop classic on .*1/);

async function openAsStaff(url: string, headers: Record<string, string> = {}) {
  const context = await newContext();
  await context.addCookies([{ name: "plan", value: "staff", url: new URL(url).origin }]);
  await context.setExtraHTTPHeaders(headers);
  return open(url, context);
}

test(
  "with cacheComponents and an asynchronous schema, only the streamed part is the visitor's",
  { timeout: 400_000 },
  async () => {
    await using app = createShop({
      ...nextConfig({ ...unchecked, cacheComponents: true }, { rules: true }),
      ...common,
      "config.schema.js": `export default { "~standard": { version: 1, vendor: "test", validate: async (value) => ({ value }) } };`,
      "app/layout.jsx": `export const metadata = { icons: "data:," };
export default function Layout({ children }) { return <html><body>{children}</body></html>; }`,
      "app/page.jsx": `import { Suspense } from "react";
import { getVisit } from "~config/next/app";
import { VisitorProvider } from "~config/next/provider";
import config from "~config/server";
import { Shown } from "../client";
import Part from "../server";
import { summary } from "../summary";
async function Cached() {
  "use cache";
  return <><p id="cached">{summary(config)}</p><Shown id="inside" /></>;
}
const Visitor = async ({ children }) => <VisitorProvider visit={await getVisit()}>{children}</VisitorProvider>;
export default function Page() {
  return <><Shown id="shell" /><Suspense><Visitor><Part /><Cached /></Visitor></Suspense></>;
}`,
    });
    await app.run([...cli, "init"]);
    await app.run(["next", "build"], quiet);
    const { url } = await startNext(app, ["start"]);

    const tab = await openAsStaff(url, { "x-wait": "1000" });
    const staff = await expectSteady(tab);
    expect(staff).toMatch(/^Shop staff on .*1/);
    await expectShown(tab, { inside: [staff] });
    await expect.poll(() => tab.textContent("#shell")).toBe(staff);
    await tab.reload();
    expect(await expectSteady(tab)).toBe(staff);

    const html = await (await fetch(url, { headers: { "x-user": "user-1" } })).text();
    expect(["shell", "cached", "inside"].map((id) => textIn(html, id))).toEqual([NOBODY, NOBODY, withId]);
    expect(html).not.toContain(await idOf(tab));
  },
);

test("an exported page is nobody's, and then that of the browser's id and context", async () => {
  await using app = createShop({
    ...nextConfig({ ...unchecked, output: "export" }, { rules: true }),
    ...whole,
  });
  const { output } = await app.run(["next", "build"], quiet);
  expect(output).toContain("config-context.ts is not used");
  await app.run([...cli, "emit", "out"]);
  await using site = await serveSite(app.path("out"), { base: "/shop/", fallback: false });
  const tab = await openAsStaff(site.url);
  await expectShown(tab, { client: [NOBODY, withId] });
  const value = (await tab.textContent("#client"))!;
  await tab.reload();
  await expectShown(tab, { client: [NOBODY, value] });
  await tab.evaluate(() => window.store.setContext({ plan: "beta" }));
  await expect.poll(() => parts(tab)).toEqual([NOBODY, value.replace("classic", "beta")]);
});

test.for(bundlers)(
  "next dev --%s follows edits, and names mistakes",
  { timeout: 400_000 },
  async (bundler) => {
    const anonymousId = bundler === "turbopack";
    await using app = createShop({ ...nextConfig({}, { rules: { anonymousId } }), ...whole });
    await app.run([...cli, "init"]);
    const server = await startNext(app, ["dev", `--${bundler}`]);
    const html = async () => (await fetch(server.url)).text();
    const slowly = { timeout: 90_000 };
    for (const path of ["", "/config.json"])
      await expect.poll(async () => (await fetch(server.url + path)).status, slowly).toBe(200);

    const tab = await openAsStaff(server.url);
    const value = await expectSteady(tab);
    expect(value).toContain("staff");
    expect([value.endsWith(NO_ID), (await idOf(tab)) === undefined]).toEqual([!anonymousId, !anonymousId]);
    if (anonymousId) {
      const known = await openAsStaff(server.url, { "x-user": "user-1" });
      await expectSteady(known);
      expect(await idOf(known)).toBeUndefined();
      await known.close();
    }

    app.write({ "config-context.ts": `export default () => ({ plan: "beta" });` });
    await expect.poll(() => parts(tab), slowly).toEqual(Array(2).fill(value.replace("staff", "beta")));
    await tab.close();
    app.write({ "config-context.ts": `export default () => new Map();` });
    await expect.poll(html, slowly).toContain("expected the function to return JSON");
    app.write({ "app/page.jsx": `"use client";\nexport { getConfig as default } from "~config/next/app";` });
    await expect.poll(html, slowly).toContain("is imported by code for the browser");
  },
);

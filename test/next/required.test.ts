import { expect, test } from "vitest";
import { env as token } from "../live/service.ts";
import { type Tab, useBrowser } from "../support/browser.ts";
import { serveSite } from "../support/site.ts";
import { cli, createShop, nextConfig, quiet, shopPages, startNext } from "./app.ts";

const { open } = useBrowser();
const deployment = { CONFIG_API_URL: "https://api.example", CONFIG_TITLE: "EU" };

/** A shop that is built without its required `apiUrl`. */
async function builtShop(more: object, options: object) {
  const app = createShop({
    ...nextConfig(more, options),
    "app/layout.jsx": shopPages()["app/layout.jsx"]!,
    "app/page.jsx": `"use client";
import { useConfig, useConfigStatus } from "~config/react";
export default function Page() {
  const { status } = useConfigStatus();
  const { title, apiUrl } = useConfig();
  return <p>{[status, title, apiUrl].join()}</p>;
}`,
    "config.schema.js": `import * as v from "valibot";
export default v.object({ title: v.string(), region: v.string(), retries: v.number(), apiUrl: v.string() });`,
  });
  await app.run([...cli, "init"]);
  await app.run(["next", "build"], quiet);
  return app;
}

async function expectClean(tab: Tab) {
  await expect.poll(() => tab.textContent("p"), { timeout: 30_000 }).toBe("ready,EU,https://api.example");
  expect([...tab.errors, ...tab.messages]).toEqual([]);
}

test("a server whose required key is set at its start, with live and no service", async () => {
  await using app = await builtShop({}, { live: true });
  const { output } = await (await startNext(app, ["start"])).exited;
  expect(output.match(/apiUrl +is required/g), output).toHaveLength(1);

  const { url } = await startNext(app, ["start"], deployment);
  expect(await (await fetch(url)).text()).toContain("<p>ready,Shop,</p>");
  await expectClean(await open(url));

  const refused = await app.attempt([...cli, "set", "title", "Live", "--url", url], token);
  expect(refused.output).toContain("give withConfig the option service");
  expect(refused.code).not.toBe(0);
});

test("an export whose required key is set by emit", async () => {
  await using app = await builtShop({ output: "export" }, {});
  await using site = await serveSite(app.path("out"), { base: "/shop/", fallback: false });
  const lacking = await open(site.url);
  await expect.poll(() => lacking.messages.join(), { timeout: 30_000 }).toMatch(/apiUrl +is required/);

  await app.run([...cli, "emit", "out"], deployment);
  await expectClean(await open(site.url));
});

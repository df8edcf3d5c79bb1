import { expect, test, vi } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { bundlers, cli, createNextApp, defaults, parts, startNext } from "./app.ts";

const { open } = useBrowser();

/** Without `~config`, whose top-level await keeps Fast Refresh from updating a module that imports it. */
const counterPage = {
  "app/counter/page.tsx": `import config from "~config/server";
import { Counter } from "./counter";
export default function Page() {
  return <><p id="server">{[config.title, config.region].join()}</p><Counter /></>;
}`,
  "app/counter/counter.tsx": `"use client";
import { useEffect, useState } from "react";
import promise from "~config/promise";
import { useConfig } from "~config/react";
export function Counter() {
  const { title, region } = useConfig();
  const [clicks, setClicks] = useState(0);
  const [promised, setPromised] = useState("");
  useEffect(() => void promise.then((config) => setPromised([config.title, config.region].join())), [promise]);
  return <>
    <p id="client">{[title, region].join()}</p>
    <p id="promised">{promised}</p>
    <button onClick={() => setClicks(clicks + 1)}>{clicks}</button>
  </>;
}`,
};

test.for([
  ...bundlers.map((bundler) => ({ bundler, hasRoute: true })),
  { bundler: "turbopack", hasRoute: false },
])(
  "next dev --$bundler hydrates cleanly, and edits keep state. Route file: $hasRoute",
  { timeout: 300_000 },
  async ({ bundler, hasRoute }) => {
    await using app = createNextApp(bundler);
    app.write(counterPage);
    if (hasRoute) await app.run([...cli, "init"]);
    // A start with a broken file must recover.
    app.write({ "config.json": "{" });
    const server = await startNext(app, ["dev", `--${bundler}`], { CONFIG_PROMO: "yes" });
    expect((await fetch(server.url)).status).toBe(500);
    app.write({ "config.json": defaults });
    for (const path of ["", "/counter", "/config.json"])
      await expect.poll(async () => (await fetch(server.url + path)).status, { timeout: 90_000 }).toBe(200);
    const tab = await open(server.url);
    await tab.waitForFunction(() => window.imports);
    expect(await tab.textContent("#client")).toBe("Deployed,dev,true,from-dotenv,Other");
    expect([...tab.errors, ...tab.messages.filter((line) => /^(error|warning)/.test(line))]).toEqual([]);

    // A page that has just loaded misses what is compiled before it subscribes, and gives no sign of when that is.
    let edits = 0;
    const firstEdit = (region: string) =>
      vi.waitFor(async () => {
        app.write({ "config.json": { ...defaults, region, edits: edits++ } });
        await expect
          .poll(() => parts(tab), { timeout: 20_000 })
          .toEqual(Array(2).fill(expect.stringContaining(region)));
      }, 60_000);
    await firstEdit("first");
    expect(app.read("signalconf.d.ts")).toContain("edits: number");

    await tab.goto(`${server.url}/counter`);
    const shows = (text: string) =>
      expect.poll(() => tab.locator("p[id]").allTextContents()).toEqual(Array(3).fill(text));
    await shows("Deployed,first");
    await firstEdit("second");
    await tab.click("button");
    const { loads } = tab;
    app.write({ "config.json": { ...defaults, region: "edited" } });
    await shows("Deployed,edited");
    app.write({ "public/config.json": { title: "Changed" } });
    await shows("Changed,edited");
    expect([await tab.textContent("button"), tab.loads]).toEqual(["1", loads]);
    if (!hasRoute) return;

    const patch = (origin: string) =>
      fetch(`${server.url}/_signalconf/overrides`, {
        method: "PATCH",
        headers: { origin },
        body: '{"title":"Set"}',
      });
    expect((await patch("http://other.test")).status).toBe(403);
    expect((await patch(new URL(server.url).origin)).status).toBe(200);
    app.write({ "config.json": { ...defaults, region: "last" } });
    await shows("Set,last");
  },
);

import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { env as token } from "../live/service.ts";
import type { App } from "../support/app.ts";
import { type Tab, useBrowser } from "../support/browser.ts";
import type { Env } from "../support/process.ts";
import { bundlers, cli, createShop, nextConfig, quiet, startNext } from "./app.ts";

const { open } = useBrowser();

const files = {
  "app/layout.jsx": `import { Frame } from "./client";
export const metadata = { icons: "data:," };
export default function Layout({ children }) {
  return <html><body><Frame>{children}</Frame></body></html>;
}`,
  "app/client.jsx": `"use client";
import { useSearchParams } from "next/navigation";
import { useLayoutEffect, useState } from "react";
import { createConfigStore } from "signalconf";
import { ConfigProvider, useConfig, useConfigStatus } from "~config/react";
import store from "~config/store";
export function Shown({ id, value }) {
  useLayoutEffect(() => void ((window.shown ??= {})[id] ??= []).push(value), [value]);
  return <p id={id}>{value}</p>;
}
export function Frame({ children }) {
  const { status } = useConfigStatus();
  return <main><i>{status}</i><Shown id="frame" value={useConfig("title")} />{children}</main>;
}
export const Title = ({ id }) => <Shown id={id} value={useConfig((config) => config.title)} />;
export function Search() {
  const { title } = useConfig();
  useSearchParams();
  return <Shown id="search" value={title} />;
}
const Both = () => <Shown id="fork" value={useConfig("title") + useConfig("region")} />;
export function Forked() {
  const [fork] = useState(() => store.fork({ region: " north" }));
  return <ConfigProvider store={fork}><Both /></ConfigProvider>;
}
const other = createConfigStore({ sources: [{ title: "Other", unread: ["kept", "out"].join("-") }] });
export const Other = () => <ConfigProvider store={other}><Title id="other" /></ConfigProvider>;`,
  "app/imported.jsx": `"use client";
import config from "~config";
import { Shown } from "./client";
export const Imported = () => <Shown id="imported" value={config.title} />;`,
  "app/page.jsx": `import { Title } from "./client";
export default function Page() { return <Title id="shell" />; }`,
  "app/streamed/page.jsx": `import { connection } from "next/server";
import { Suspense } from "react";
import config from "~config/server";
import { Forked, Other, Search, Title } from "../client";
import { Imported } from "../imported";
async function Part() {
  await connection();
  return <><h1>{config.title}</h1><Title id="part" /><Imported /><Forked /><Other /></>;
}
export default function Page() {
  return <><Title id="shell" /><Suspense><Part /></Suspense><Suspense><Search /></Suspense></>;
}`,
  "app/blocking/page.jsx": `import { connection } from "next/server";
import { Title } from "../client";
export const instant = false;
export default async function Page() {
  await connection();
  return <Title id="part" />;
}`,
};

/** Each value that each component has had on the screen, in order. */
async function expectShown(tab: Tab, values: Record<string, string[]>) {
  await expect.poll(() => tab.evaluate("window.shown"), { timeout: 30_000 }).toEqual(values);
  expect([...tab.errors, ...tab.messages]).toEqual([]);
}

describe.each(bundlers)("cacheComponents, trailingSlash and a proxy, with %s", (bundler) => {
  let app: App;
  let output: string;
  beforeAll(async () => {
    const proxy = (lines: string[]) => ({
      "proxy.js": `export function proxy(request) {
${lines.join("\n")}
  if (process.env.LOGIN) return Response.redirect(new URL("/shop/login/", request.url));
}`,
    });
    app = createShop({
      ...nextConfig({ cacheComponents: true, trailingSlash: true }, { live: true, service: true }),
      ...files,
      ...proxy([]),
    });
    const { byHand } = JSON.parse((await app.run([...cli, "init", "--json"])).stdout);
    app.write(proxy(byHand[0].lines));
    ({ output } = await app.run(["next", "build", `--${bundler}`], quiet));
  });
  afterAll(() => app.remove());

  async function start(env: Env = {}) {
    const storage = { SIGNALCONF_STORAGE: `data/${crypto.randomUUID()}` };
    const server = await startNext(app, ["start"], { ...token, ...storage, CONFIG_TITLE: "EU", ...env });
    onTestFinished(async () => void (await server.stop()));
    const run = (...args: string[]) => app.run([...cli, ...args, "--url", server.url], token);
    return { url: server.url, run };
  }

  test("the build says where a client module may render ~config", () => {
    expect(output).toMatch(/imports ~config.*useConfig/);
  });

  test("each part hydrates with what it was rendered with, and only moves forward", async () => {
    const { url, run } = await start();
    const html = await (await fetch(`${url}/streamed/`)).text();
    for (const markup of [
      '<p id="shell">Shop</p>',
      '<h1>EU</h1><p id="part">EU</p>',
      '<p id="other">Other</p>',
    ])
      expect(html).toContain(markup);
    expect(html).not.toContain("kept-out");

    const moved = ["Shop", "EU"];
    await expectShown(await open(`${url}/`), { frame: moved, shell: moved });
    await expectShown(await open(`${url}/blocking/`), { frame: ["EU"], part: ["EU"] });
    const tab = await open(`${url}/streamed/`);
    await expectShown(tab, {
      frame: moved,
      shell: moved,
      part: ["EU"],
      search: ["EU"],
      imported: ["EU"],
      fork: ["EU north"],
      other: ["Other"],
    });
    await run("set", "title", "Live");
    await expect.poll(() => tab.locator("#frame, #part").allTextContents()).toEqual(["Live", "Live"]);
  });

  test("the commands and the document pass the added slash, and the line that init gave for the proxy", async () => {
    const { url, run } = await start({ LOGIN: "1" });
    expect((await fetch(`${url}/streamed/`, { redirect: "manual" })).status).toBe(302);
    await run("set", "title", "Live");
    expect((await run("get", "title")).stdout).toContain("Live");
    expect((await run("history")).stdout).toContain("title");
    expect(await (await fetch(`${url}/config.json`)).json()).toEqual({ title: "Live" });
  });
});

import { join } from "node:path";
import { type App, createApp, type Files } from "../support/app.ts";
import type { Tab } from "../support/browser.ts";
import { type Env, freePort } from "../support/process.ts";

export const bundlers = ["turbopack", "webpack"];
export const quiet = { NEXT_TELEMETRY_DISABLED: "1" };
export const defaults = { title: "Shop", region: "dev", promo: false, built: "default" };

// Turbopack reads nothing outside its root, and Next itself lies in the workspace's store.
const settings = {
  basePath: "/shop",
  turbopack: { root: join(import.meta.dirname, "../..") },
  experimental: { turbopackFileSystemCacheForBuild: true, cpus: 1 },
};

/** An App Router app. The config is an object under Turbopack and an async function under webpack. */
export const createNextApp = (bundler: string) =>
  createApp(
    {
      "next.config.ts": `import type { NextConfig } from "next";
import { withConfig } from "signalconf/next";
const config: NextConfig = ${JSON.stringify(settings)};
export default withConfig(${bundler === "webpack" ? "async () => config" : "config"});`,
      "config.json": defaults,
      "other.json": { title: "Other" },
      "config.server.ts": `export default { db: { password: "secret-default" } };`,
      ".env": "NEXT_PUBLIC_built=from-dotenv\nNEXT_PUBLIC_title=Outranked",
      "public/config.json": { title: "Deployed" },
      "app/layout.tsx": `import { ConfigScript } from "~config/react";
export default function Layout({ children }: { children: React.ReactNode }) {
  return <html><head><link rel="icon" href="data:," /><ConfigScript /></head><body>{children}</body></html>;
}`,
      "app/page.tsx": `import { connection } from "next/server";
import config from "~config/server";
import { Client } from "./client";
export default async function Page() {
  await connection();
  // @ts-expect-error the keys are typed
  void config.missing;
  return <><p id="server">{[config.title, config.region, config.db.password.length].join()}</p><Client /></>;
}`,
      "app/static/page.tsx": `export { Client as default } from "../client";`,
      "app/client.tsx": `"use client";
import { useEffect } from "react";
import awaited from "~config";
import promise from "~config/promise";
import proxy from "~config/proxy";
import raw from "~config/raw";
import { useConfig, useConfigStatus } from "~config/react";
import ref from "~config/ref";
import store from "~config/store";
import other from "~config?file=other.json";
export function Client() {
  const region: string = useConfig("region");
  const { title, promo, built } = useConfig();
  const { refreshing } = useConfigStatus();
  useEffect(() => void Object.assign(window, { imports: { awaited, promise, proxy, raw, ref, store } }), []);
  return <p id="client" data-refreshing={refreshing}>{[title, region, promo, built, other.title].join()}</p>;
}`,
    },
    { host: "hosts/next" },
  );

export const cli = ["node", "node_modules/signalconf/dist/bin.js"];

export const nextConfig = (more: object, options: object = {}) => ({
  "next.config.mjs": `import { withConfig } from "signalconf/next";
export default withConfig(${JSON.stringify({ ...settings, ...more })}, ${JSON.stringify(options)});`,
});

export const title = `"use client";
import Link from "next/link";
import { useEffect, useState } from "react";
import { useConfig } from "~config/react";
import store from "~config/store";
export default function Title() {
  const [clicks, setClicks] = useState(0);
  useEffect(() => void Object.assign(window, { store }), []);
  return <>
    <p id="client">{useConfig("title")}</p>
    <button onClick={() => setClicks(clicks + 1)}>{clicks}</button>
    <Link href="/dynamic" prefetch={false}>Next</Link>
  </>;
}`;

/** A static page and a dynamic one in `folder`, with nothing of what `init` adds. */
export const shopPages = (folder = "app"): Files => ({
  [`${folder}/layout.jsx`]: `export const metadata = { icons: "data:," };
export default function Layout({ children }) {
  return <html><body>{children}</body></html>;
}`,
  [`${folder}/title.jsx`]: title,
  [`${folder}/page.jsx`]: `export { default } from "./title";`,
  [`${folder}/dynamic/page.jsx`]: `import { connection } from "next/server";
import config from "~config/server";
import Title from "../title";
export default async function Page() {
  await connection();
  return <><p id="server">{config.title}</p><Title /></>;
}`,
});

/** Server-only keys that may be overridden, and a route that shows them. */
export const limits = (folder = "app"): Files => ({
  "config.server.js": `export default { db: { password: "secret-default" }, rateLimit: 10, tier: "free" };`,
  [`${folder}/limits/route.js`]: `import config from "~config/server";
export const GET = () => Response.json([config.rateLimit, config.tier]);`,
});

/** An app in JavaScript, which builds sooner. */
export const createShop = (files: Files) =>
  createApp(
    {
      "config.json": { title: "Shop", region: "dev", retries: 2 },
      "config.server.js": `export default { db: { password: "secret-default" } };`,
      ...files,
    },
    { host: "hosts/next" },
  );

/** Waits until a page of the shop has hydrated, and has loaded the document again. */
export async function settled(tab: Tab) {
  await tab.waitForFunction(() => window.store);
  await tab.evaluate(() => window.store.refresh());
  return tab;
}

export const parts = (tab: Tab) => tab.locator("#server, #client").allTextContents();

/** Starts `next dev` or `next start`, and gives the app's URL once it listens. */
export async function startNext(app: App, args: string[], env?: Env) {
  const port = await freePort();
  const server = app.start(["next", ...args, "-H", "127.0.0.1", "-p", `${port}`], { ...quiet, ...env });
  await server.waitFor(/Ready in/);
  return { ...server, url: `http://127.0.0.1:${port}/shop` };
}

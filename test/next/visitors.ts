// An app with rules, whose components note every value that they have had on the screen.
import { expect } from "vitest";
import type { Files } from "../support/app.ts";
import type { Tab } from "../support/browser.ts";

export const DAY = 24 * 60 * 60 * 1000;
const inDays = (days: number) => new Date(Date.now() + days * DAY).toISOString();

/** Each is set for half of all ids, so together they tell one id from another. */
const bits = Array.from({ length: 24 }, (_, index) => `bit${index}`);

export const rules = [
  { name: "staff", when: { plan: "staff" }, values: { flow: "staff" } },
  { name: "beta", when: { plan: "beta" }, values: { flow: "beta" } },
  { name: "begun", from: inDays(-1), values: { sale: "on" } },
  { name: "to-come", from: inDays(1), values: { sale: "over" } },
  ...bits.map((bit) => ({ name: bit, percent: 50, values: { [`bits.${bit}`]: 1 } })),
];

export const NO_ID = "0".repeat(bits.length);
export const NOBODY = `Shop classic on ${NO_ID}`;

export const common: Files = {
  "config.json": {
    title: "Shop",
    flow: "classic",
    sale: "off",
    bits: Object.fromEntries(bits.map((bit) => [bit, 0])),
    $rules: rules,
  },
  "config-context.ts": `import type { ContextFunction } from "signalconf/next";
import { planOf } from "./sessions";
declare module "signalconf" { interface ConfigContext { plan: string; call?: string } }
const context: ContextFunction = async ({ headers, cookies }) => {
  await new Promise((resume) => setTimeout(resume, Number(headers.get("x-wait"))));
  if (headers.has("x-fail")) throw Error("The sessions are down");
  if (headers.has("x-no-await")) return { plan: Promise.resolve("staff") as never };
  const call = headers.has("x-count") ? crypto.randomUUID() : undefined;
  return { id: headers.get("x-user"), plan: planOf(cookies.get("plan")?.value), call };
};
// @ts-expect-error the context is typed
export const wrong: ContextFunction = () => ({ plan: 1 });
export default context;`,
  "sessions.ts": `import { hostname } from "node:os";
export const planOf = (plan = "free") => (hostname() === "only-for-the-server" ? "" : plan);`,
  "summary.js": `export const summary = ({ title, flow, sale, bits }) => [title, flow, sale, Object.values(bits).join("")].join(" ");`,
  "client.jsx": `"use client";
import { Suspense, useEffect, useLayoutEffect, useState } from "react";
import { ConfigProvider, useConfig } from "~config/react";
import store from "~config/store";
import { summary } from "./summary";
export function Shown({ id }) {
  const value = useConfig(summary);
  useLayoutEffect(() => {
    const values = ((window.shown ??= {})[id] ??= []);
    if (values.at(-1) !== value) values.push(value);
  }, [value]);
  useLayoutEffect(() => window.whileHydrating?.(store), []);
  useEffect(() => void Object.assign(window, { store }), []);
  return <p id={id}>{value}</p>;
}
export function Forked() {
  const [fork] = useState(() => store.fork({ title: "Fork" }));
  return <ConfigProvider store={fork}><Suspense><Shown id="fork" /></Suspense></ConfigProvider>;
}`,
  "server.jsx": `import { getConfig } from "~config/next/app";
import { Forked, Shown } from "./client";
import { summary } from "./summary";
export default async function Page() {
  return <><p id="server">{summary(await getConfig())}</p><Shown id="client" /><Forked /></>;
}`,
};

/** A root layout with the provider around all, `<ConfigScript />` included. */
export const wholeLayout = `import { getVisit } from "~config/next/app";
import { VisitorProvider } from "~config/next/provider";
import { ConfigScript } from "~config/react";
export const metadata = { icons: "data:," };
export default async function Layout({ children }) {
  return <VisitorProvider visit={await getVisit()}><html><head><ConfigScript /></head><body>{children}</body></html></VisitorProvider>;
}`;

export const textIn = (html: string, id: string) => new RegExp(`<p id="${id}">(.*?)</p>`).exec(html)?.[1];

export const idOf = async (tab: Tab) =>
  (await tab.context().cookies()).find(({ name }) => name === "signalconf-id")?.value;

/** Once the page has hydrated and loaded the document again, its components have shown just these values, in order. */
export async function expectShown(tab: Tab, values: Record<string, unknown[]>) {
  await tab.waitForFunction(() => window.store);
  await tab.evaluate(() => window.store.refresh());
  await expect.poll(() => tab.evaluate("window.shown")).toMatchObject(values);
  expect([...tab.errors, ...tab.messages.filter((line) => /^(error|warning)/.test(line))]).toEqual([]);
}

/** The same for the page of `server.jsx`, which must never have shown other values than the server's. Gives those. */
export async function expectSteady(tab: Tab) {
  const value = (await tab.textContent("#server"))!;
  await expectShown(tab, { client: [value], fork: [value.replace("Shop", "Fork")] });
  return value;
}

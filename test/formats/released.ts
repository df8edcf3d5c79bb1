import { cpSync } from "node:fs";
import { Redis } from "ioredis";
import { expect } from "vitest";
import { startRedis } from "../live/service.ts";
import { type App, createApp } from "../support/app.ts";
import type { Tab } from "../support/browser.ts";

export const FORMATS = [1, 2];
export const STORAGES = ["files", "redis"] as const;

/** A copy of a format's fixture, with today's package installed. */
export function releasedApp(format: number) {
  const app = createApp({});
  cpSync(new URL(`fixtures/format-${format}`, import.meta.url), app.dir, { recursive: true });
  return app;
}

export const readJson = (app: App, file: string) => JSON.parse(app.read(file));

/** The fixture's storage of one kind: what `--storage` takes, and its versions, newest first. */
export async function releasedStorage(app: App, kind: (typeof STORAGES)[number]) {
  const versionsIn = (texts: Record<string, string>) =>
    Object.entries(texts)
      .filter(([name]) => /^\d+(\.json)?$/.test(name))
      .map(([, text]) => JSON.parse(text))
      .sort((a, b) => b.version - a.version);
  if (kind === "files") return { address: "files", versions: versionsIn(app.readAll("files")) };

  const hashes: Record<string, Record<string, string>> = readJson(app, "redis.json");
  const { url } = await startRedis(app);
  const client = new Redis(url);
  for (const [key, fields] of Object.entries(hashes)) await client.hset(key, fields);
  client.disconnect();
  return { address: url, versions: versionsIn(hashes.signalconf) };
}

/** The fixtures' page prints its whole snapshot. */
export const shows = (tab: Tab, snapshot: object) =>
  expect.poll(async () => JSON.parse((await tab.textContent("p")) || "null")).toEqual(snapshot);

import { expect, onTestFinished } from "vitest";
import { PLANTED } from "../live/planted.ts";
import { cli, env, serve } from "../live/service.ts";
import { type App, createApp } from "../support/app.ts";
import type { Tab } from "../support/browser.ts";
import { type Env, freePort } from "../support/process.ts";

export const signalconf = (app: App, args: string[], variables?: Env) =>
  app.run([...cli, ...args], variables);

/** Runs a server until the current test ends, and gives its URL once it has printed that. It asks for no page. */
export async function startServer(app: App, command: string[], variables: Env = {}) {
  const port = `${await freePort()}`;
  const running = app.start(
    command.map((word) => word.replace("$PORT", port)),
    { HOST: "127.0.0.1", PORT: port, ...variables },
  );
  onTestFinished(async () => void (await running.stop()));
  await running.waitFor(new RegExp(`127\\.0\\.0\\.1:${port}`));
  return { ...running, url: `http://127.0.0.1:${port}/` };
}

export const DEV_FLAGS = ["dev", "--host", "127.0.0.1", "--port", "$PORT", "--strictPort"];

export const textAt = async (url: string) => (await fetch(url)).text();

/** Waits until the app has hydrated and has revalidated its document. The apps leave their store in `window` for that. */
export const settle = (tab: Tab) => tab.waitForFunction("window.store && !window.store.refreshing");

export const complaints = (tab: Tab) => [
  ...tab.errors,
  ...tab.messages.filter((message) => /^(error|warning)/.test(message)),
];

export const serverDefaults = { "config.server.json": { tier: "free" } };
export const readToken = { SIGNALCONF_READ_TOKEN: env.SIGNALCONF_TOKEN };

/** The URL of a service that is not running yet, and the way to start it with `title` and the server-only `tier` overridden. */
export async function plannedService(defaults: object) {
  const port = `${await freePort()}`;
  async function start(title: string) {
    const project = createApp({ "config.json": defaults, ...serverDefaults });
    onTestFinished(() => project.remove());
    const service = await serve(project, ["--host", "127.0.0.1", "--cors", "*"], undefined, port);
    expect(await service.patch({ title, tier: PLANTED })).toBe(200);
    return service;
  }
  return { url: `http://127.0.0.1:${port}`, start };
}

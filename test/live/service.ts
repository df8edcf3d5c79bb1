import { randomUUID } from "node:crypto";
import { onTestFinished } from "vitest";
import type { App } from "../support/app.ts";
import { freePort } from "../support/process.ts";
import { findProgram, machineNode, redis } from "../support/programs.ts";

export const defaults = { banner: "Welcome", api: { retries: 3 } };
export const env = { SIGNALCONF_TOKEN: "a-token-for-tests" };
export const authorization = `Bearer ${env.SIGNALCONF_TOKEN}`;
export const cli = [machineNode(), "node_modules/signalconf/dist/bin.js"];

export type Service = Awaited<ReturnType<typeof serve>>;

/** The service also reads Redis every 5 s, which would cover up a lost announcement or a missing read after a reconnect. */
const NO_SLOW_TIMERS =
  "const real = setInterval; globalThis.setInterval = (run, ms, ...rest) => real(run, ms >= 5000 ? 1e9 : ms, ...rest)";

/** Runs `signalconf serve` until the current test ends. */
export async function serve(app: App, args: string[] = [], storage = `data/${randomUUID()}`, port = "0") {
  const running = app.start([...cli, "serve", ...args, "--port", port, "--storage", storage], {
    ...env,
    NODE_OPTIONS: `--import data:text/javascript,${encodeURIComponent(NO_SLOW_TIMERS)}`,
  });
  onTestFinished(async () => void (await running.stop()));
  const [, url] = await running.waitFor(/Listening on (\S+)\n/);
  const call = (route: string, method = "GET", body?: object) =>
    fetch(`${url}_signalconf/${route}`, { method, headers: { authorization }, body: JSON.stringify(body) });
  return {
    ...running,
    url,
    call,
    read: async (route: string) => (await call(route)).json(),
    document: async () => (await fetch(`${url}config.json`)).json(),
    patch: async (values: object) => (await call("overrides?force", "PATCH", values)).status,
  };
}

/** Runs a Redis that keeps its data over a restart, until the current test ends. */
export async function startRedis(app: App) {
  const port = await freePort();
  const flags = `--bind 127.0.0.1 --port ${port} --appendonly yes --appenddirname redis-${port}`.split(" ");
  async function start() {
    const running = app.start([findProgram(redis), ...flags, "--save", ""]);
    onTestFinished(async () => void (await running.stop()));
    await running.waitFor(/Ready to accept/);
    return running;
  }
  return { url: `redis://127.0.0.1:${port}`, running: await start(), start };
}

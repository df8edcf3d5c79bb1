// Ten times the keys should take at most ten times as long. With --quick, the sizes are 100 and 1,000.
import { execFile } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { promisify } from "node:util";
import { buildLiveApp, filled } from "./live-app.js";
import { authorization, BIN, env, patch, startNode, stopAll } from "./processes.js";
import { median, shapeColumns, timed } from "./samples.js";

const CLI = ["--max-old-space-size=256", BIN];
const ROUNDS = 3;
const PATIENCE = 20_000;
const IDLE = "no private work";

const command =
  (...args) =>
  ({ root, url, signal }) =>
    promisify(execFile)(process.execPath, [...CLI, ...args], {
      cwd: root,
      env: { ...env, SIGNALCONF_URL: url },
      maxBuffer: Infinity,
      killSignal: "SIGKILL",
      signal,
    });

const route =
  (method, path, values, status = 200) =>
  async ({ url, signal }) => {
    const headers = { authorization, accept: "text/html, */*" };
    const response = await fetch(url + path, { method, headers, body: JSON.stringify(values), signal });
    await response.arrayBuffer();
    if (response.status !== status) throw new Error(`status ${response.status}`);
  };

async function firstEvent({ url, signal }) {
  const response = await fetch(`${url}/_signalconf/events`, { signal });
  let text = "";
  for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
    text += chunk;
    if (/^data:.*\n/m.test(text)) return;
  }
  throw new Error("no event");
}

function casesOf(paths) {
  const key = paths[0].join(".");
  const misspelt = Array.from({ length: 1000 }, (_, index) => {
    const path = paths[index % paths.length];
    return path.with(-1, `${path.at(-1)}x${index}`);
  });
  return {
    [IDLE]: () => pause(300),
    check: command("check"),
    explain: command("explain"),
    emit: (context) => command("emit", `emitted-${context.round}`)(context),
    get: command("get"),
    "get KEY": command("get", key),
    set: command("set", key, "3"),
    "GET /": route("GET", "/"),
    "GET /config.json": route("GET", "/config.json"),
    "GET events": firstEvent,
    "GET health": route("GET", "/_signalconf/health"),
    "GET alive": route("GET", "/_signalconf/alive"),
    "GET metrics": route("GET", "/_signalconf/metrics"),
    "GET state": route("GET", "/_signalconf/state"),
    "GET overrides": route("GET", "/_signalconf/overrides"),
    "PATCH one key": route("PATCH", "/_signalconf/overrides", filled(paths.slice(0, 1), 4)),
    "PATCH 1,000 unknown keys": route("PATCH", "/_signalconf/overrides", filled(misspelt, 1), 422),
    "PUT every key": (context) =>
      route("PUT", "/_signalconf/overrides", filled(paths, 5 + context.round))(context),
    "POST rollback": route("POST", "/_signalconf/rollback", { version: 1 }),
    // These come last, when the history is more than a page long.
    "GET history": route("GET", "/_signalconf/history"),
    history: command("history"),
    unset: command("unset", key),
  };
}

/** The time that `work` takes, and the longest that a public read waited meanwhile. */
async function whileReading(work, context) {
  let isWorking = true;
  let wait = 0;
  async function read() {
    while (isWorking) {
      wait = Math.max(wait, await timed(() => route("GET", "/config.json")(context)));
      await pause(5);
    }
  }
  const working = timed(() => work(context)).finally(() => (isWorking = false));
  const [ms] = await Promise.all([working, read()]);
  return { ms, wait };
}

/** Each case's median time and longest wait, or why it has none. Every key has a default, a deployed value and an override. */
async function measure(shape) {
  const { root, paths } = await buildLiveApp("scale", shape);
  for (let round = 0; round < ROUNDS; round++)
    cpSync(join(root, "dist"), join(root, `emitted-${round}`), { recursive: true });
  const serve = () => startNode([...CLI, "serve", "dist", "--port", "0"], root);
  let server = await serve();
  await patch(server, filled(paths, 2));

  const results = {};
  let writes = 0;
  for (const [name, work] of Object.entries(casesOf(paths))) {
    const signal = AbortSignal.timeout(PATIENCE);
    const url = `http://127.0.0.1:${server.port}`;
    try {
      const samples = [];
      for (let round = 0; round < ROUNDS; round++) {
        // A new version for each round, so that no answer comes from a cache.
        await patch(server, filled(paths.slice(0, 1), 100 + writes++));
        samples.push(await whileReading(work, { root, url, signal, round }));
      }
      results[name] = {
        ms: median(samples.map(({ ms }) => ms)),
        wait: Math.max(...samples.map(({ wait }) => wait)),
      };
    } catch (error) {
      if (!signal.aborted) console.error(`${name}, ${shape.count} keys: ${error.message.slice(0, 500)}`);
      results[name] = { failure: signal.aborted ? "gave up" : "failed" };
      process.exitCode = 1;
      // It may be out of memory, or still at work.
      await server.stop();
      server = await serve();
    }
  }
  await server.stop();
  return results;
}

export async function run(table, { quick }) {
  const [few, many] = quick ? [100, 1000] : [1000, 10_000];
  try {
    for (const width of [100, undefined]) {
      const small = await measure({ count: few, width });
      const large = await measure({ count: many, width });
      const rows = Object.keys(small).map((name) => {
        const [before, after] = [small[name], large[name]];
        const isIdle = name === IDLE;
        return {
          case: name,
          [`ms, ${few} keys`]: isIdle ? "" : (before.failure ?? before.ms),
          [`ms, ${many} keys`]: isIdle ? "" : (after.failure ?? after.ms),
          ratio: isIdle || before.failure || after.failure ? "" : after.ms / before.ms,
          [`read waits, ${few}`]: before.wait ?? "",
          [`read waits, ${many}`]: after.wait ?? "",
        };
      });
      const { shape } = shapeColumns({ width });
      table(
        `Commands and routes in a 256 MB heap, and the longest wait of a public read in ms: ${shape}`,
        rows,
      );
    }
  } finally {
    await stopAll();
  }
}

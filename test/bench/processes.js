import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";

export const BIN = join(import.meta.dirname, "../../dist/bin.js");

const TOKEN = "a-token-that-only-the-benchmark-uses";
export const env = { ...process.env, SIGNALCONF_TOKEN: TOKEN };
export const authorization = `Bearer ${TOKEN}`;

const PATIENCE = 60_000;
const children = new Set();

async function stop(child) {
  // A process that is busy would not get to a gentler signal.
  if (children.delete(child) && child.kill("SIGKILL")) await once(child, "exit");
}

export const stopAll = () => Promise.all([...children].map(stop));

/** Starts a server, and waits until it prints `ready`, whose group is its port. */
export function start(command, args, ready, cwd) {
  const child = spawn(command, args, { cwd, env, stdio: ["ignore", "pipe", "pipe"] });
  children.add(child);
  return new Promise((resolve, reject) => {
    let output = "";
    const timer = setTimeout(() => stop(child), PATIENCE).unref();
    function read(text) {
      output = (output + text).slice(-10_000);
      const match = ready.exec(output);
      if (!match) return;
      clearTimeout(timer);
      resolve({ pid: child.pid, port: +match[1], stop: () => stop(child) });
    }
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.on("exit", (code, signal) =>
      reject(new Error(`${command} ended with ${code ?? signal} before it was ready:\n${output}`)),
    );
  });
}

export const startNode = (args, cwd) =>
  start(process.execPath, args, /Listening on http:\/\/127\.0\.0\.1:(\d+)/, cwd);

/** Applies a merge patch to the overrides of a service. */
export async function patch({ port }, values) {
  const response = await fetch(`http://127.0.0.1:${port}/_signalconf/overrides`, {
    method: "PATCH",
    body: JSON.stringify(values),
    headers: { authorization },
    signal: AbortSignal.timeout(PATIENCE),
  });
  const body = await response.text();
  if (!response.ok) throw new Error(`A write got ${response.status}: ${body.slice(0, 300)}`);
}

import { spawn } from "node:child_process";
import { createServer, type AddressInfo } from "node:net";
import { stripVTControlCharacters } from "node:util";
import { vi } from "vitest";

export type Env = Record<string, string | undefined>;

export interface Result {
  code: number | null;
  stdout: string;
  /** Both streams, in the order they arrived. */
  output: string;
}

export type Running = ReturnType<typeof startProcess>;

/** Vitest sets NODE_ENV, MODE and more, which would change what bundlers do. */
function cleanEnv(env: Env) {
  const { PATH, HOME, TMPDIR } = process.env;
  return { PATH, HOME, TMPDIR, NO_COLOR: "1", ...env };
}

/** Starts a program without a shell, in a process group of its own so that its children stop with it. */
export function startProcess([program, ...args]: string[], cwd: string, env: Env = {}) {
  const child = spawn(program, args, {
    cwd,
    env: cleanEnv(env),
    detached: true,
    // Vite's dev server exits when its input closes, so a crashed test run leaves none behind.
    stdio: "pipe",
  });
  let stdout = "";
  let both = "";
  let ended = false;
  const output = () => stripVTControlCharacters(both);
  child.stdout.setEncoding("utf8").on("data", (text) => {
    stdout += text;
    both += text;
  });
  child.stderr.setEncoding("utf8").on("data", (text) => (both += text));
  child.on("error", (error) => (both += error.message));
  const exited = new Promise<Result>((resolve) =>
    child.on("close", (code) => {
      ended = true;
      resolve({ code, stdout, output: output() });
    }),
  );

  function signal(name: NodeJS.Signals) {
    if (ended || !child.pid) return;
    try {
      process.kill(-child.pid, name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ESRCH") throw error;
    }
  }

  return {
    pid: child.pid,
    stdin: child.stdin,
    exited,
    output,
    /** The first match in the output. Fails at once if the program ends without printing it. */
    async waitFor(pattern: RegExp, timeout = 90_000) {
      const failure = () => new Error(`${program} did not print ${pattern}:\n${output()}`);
      await vi.waitFor(() => {
        if (!ended && !pattern.test(output())) throw failure();
      }, timeout);
      const match = pattern.exec(output());
      if (!match) throw failure();
      return match;
    },
    async stop(name: NodeJS.Signals = "SIGTERM") {
      signal(name);
      const timer = setTimeout(signal, 5000, "SIGKILL");
      return exited.finally(() => clearTimeout(timer));
    },
  };
}

/** A loopback port that is free now, for programs that cannot pick their own. */
export async function freePort() {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

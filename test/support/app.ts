import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { delimiter, dirname, join, relative } from "node:path";
import { inject } from "vitest";
import { startProcess, type Env, type Running } from "./process.ts";

/** Contents by path. Anything but text or bytes is written as JSON. */
export type Files = Record<string, string | Uint8Array | object>;

export type App = ReturnType<typeof createApp>;

const testFolder = join(import.meta.dirname, "..");

/**
 * A throw-away app with the packed package installed. It lies inside `host`, a workspace member
 * relative to test/, whose bundlers and frameworks it finds by looking upward.
 * Declare it with `await using`, or call `remove()` afterwards.
 */
export function createApp(files: Files, { host = "." } = {}) {
  const hostFolder = join(testFolder, host);
  fs.mkdirSync(join(hostFolder, ".tmp"), { recursive: true });
  const dir = fs.mkdtempSync(join(hostFolder, ".tmp/app-"));
  const path = (...parts: string[]) => join(dir, ...parts);
  const read = (file: string) => fs.readFileSync(path(file), "utf8");
  const started: Running[] = [];

  function write(more: Files) {
    for (const [file, value] of Object.entries(more)) {
      const raw = typeof value === "string" || value instanceof Uint8Array;
      fs.mkdirSync(dirname(path(file)), { recursive: true });
      // Vite may restart once for each step of a write to .env or its config, and a page that reloads in between stays blank.
      const draft = [".env", "vite.config.js"].includes(file) ? `${dir}.draft` : path(file);
      fs.writeFileSync(draft, raw ? value : JSON.stringify(value, null, 2));
      if (draft !== path(file)) fs.renameSync(draft, path(file));
    }
  }

  function start(command: string[], env: Env = {}) {
    const bins = [dir, hostFolder, join(testFolder, "..")].map((f) => join(f, "node_modules/.bin"));
    const PATH = [...bins, process.env.PATH].join(delimiter);
    const running = startProcess(command, dir, { PATH, ...env });
    started.push(running);
    return running;
  }

  function attempt(command: string[], env?: Env) {
    const running = start(command, env);
    running.stdin.end();
    return running.exited;
  }

  async function remove() {
    await Promise.all(started.map((running) => running.stop()));
    fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  }

  const installed = path("node_modules/signalconf");
  fs.mkdirSync(installed, { recursive: true });
  execFileSync("tar", ["-xzf", inject("tarball"), "-C", installed, "--strip-components=1"]);
  write({
    "package.json": { private: true, type: "module", dependencies: { signalconf: "*" } },
    ...files,
  });

  return {
    dir,
    path,
    read,
    write,
    exists: (file: string) => fs.existsSync(path(file)),
    delete: (file: string) => fs.rmSync(path(file), { recursive: true }),
    /** The text of every file below a folder, by its path in that folder. */
    readAll: (folder: string): Record<string, string> =>
      Object.fromEntries(
        fs
          .readdirSync(path(folder), { recursive: true, withFileTypes: true })
          .filter((entry) => entry.isFile())
          .map((entry) => relative(path(folder), join(entry.parentPath, entry.name)))
          .map((file) => [file, read(join(folder, file))]),
      ),
    /** Starts a long-running command, which `remove()` stops. */
    start,
    /** Runs a command to its end, whatever its exit code. */
    attempt,
    /** Runs a command that must succeed. */
    async run(command: string[], env?: Env) {
      const result = await attempt(command, env);
      if (result.code === 0) return result;
      throw new Error(`"${command.join(" ")}" ended with ${result.code}:\n${result.output}`);
    },
    remove,
    [Symbol.asyncDispose]: remove,
  };
}

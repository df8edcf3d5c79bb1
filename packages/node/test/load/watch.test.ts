import { renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { loadConfig, type LoadConfigOptions } from "../../src/index.ts";
import { createProject } from "../project.ts";

async function watch(options: LoadConfigOptions) {
  const store = await loadConfig({ env: {}, ...options, watch: true });
  onTestFinished(() => store.dispose());
  const poll = <T>(read: () => T) => expect.poll(read, { timeout: 10_000 });
  return { store, poll, becomes: (value: unknown) => poll(() => store.get("n")).toBe(value) };
}

test(
  "follows each layer, also in files and folders that are created later",
  { timeout: 60_000 },
  async () => {
    const { cwd, write } = createProject({});
    const { becomes } = await watch({ cwd });
    const steps: [string, string | object][] = [
      [".config/config.json", { n: 0 }],
      ["config.json", { n: 1 }],
      ["config.server.json", { n: 2 }],
      ["public/config.json", { n: 3 }],
      [".env", "CONFIG_N=4"],
      [".env.local", "CONFIG_N=5"],
    ];
    for (const [n, [name, content]] of steps.entries()) {
      write(name, content);
      await becomes(n);
    }
    rmSync(join(cwd, ".env.local"));
    await becomes(4);
  },
);

test("survives save-by-rename, and keeps the last good on a bad edit", { timeout: 60_000 }, async () => {
  const { cwd, write } = createProject({ "config.json": { extends: "./base.json" }, "base.json": { n: 0 } });
  const { store, poll, becomes } = await watch({ cwd });
  for (const n of [1, 2]) {
    write("saved", { n });
    renameSync(join(cwd, "saved"), join(cwd, "base.json"));
    await becomes(n);
  }
  for (const [name, bad, good] of [
    ["base.json", "{", '{"n":2}'],
    [".env", "oops", ""],
    [".env.local", "CONFIG_N=many", ""],
  ] as const) {
    write(name, bad);
    await poll(() => store.error?.message).toContain(`${name}:1`);
    expect(store.get("n")).toBe(2);
    write(name, good);
    await poll(() => store.error).toBeNull();
  }
});

test("follows a secret through Kubernetes' swap of links", { timeout: 60_000 }, async () => {
  const { cwd, write } = createProject({ "config.json": { n: 0 }, "..1/n": "1\n" });
  symlinkSync("..1", join(cwd, "..data"));
  symlinkSync("..data/n", join(cwd, "n"));
  const { becomes } = await watch({ cwd, env: { CONFIG_N_FILE: "n" } });
  for (const n of [2, 3]) {
    write(`..${n}/n`, `${n}\n`);
    symlinkSync(`..${n}`, join(cwd, "..data_tmp"));
    renameSync(join(cwd, "..data_tmp"), join(cwd, "..data"));
    rmSync(join(cwd, `..${n - 1}`), { recursive: true });
    await becomes(n);
  }
});

test("dispose() and a failed load leave no timer", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { cwd, write } = createProject({});
  const { store } = await watch({ cwd });
  expect(vi.getTimerCount()).toBe(1);
  store.dispose();
  write("config.json", "{");
  await expect(watch({ cwd })).rejects.toThrow("config.json:1");
  expect(vi.getTimerCount()).toBe(0);
});

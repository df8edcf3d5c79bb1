import { delimiter, dirname } from "node:path";
import { expect, onTestFinished } from "vitest";
import { startProcess } from "./process.ts";
import { machineNode } from "./programs.ts";

/** The settings that a package manager needs to reach its registry. */
export const networkEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) =>
    /^p?npm_config_(registry|userconfig|cache|cafile)$|_proxy$|^NODE_EXTRA_CA_CERTS$/i.test(name),
  ),
);

/** Runs a command as a user would: with the machine's Node and network settings, and none of our tools. */
export async function runAsUser(cwd: string, ...command: string[]) {
  const folders = process.env.PATH!.split(delimiter).filter((folder) => !folder.includes("node_modules"));
  const running = startProcess(command, cwd, {
    ...networkEnv,
    PATH: [dirname(machineNode()), ...folders].join(delimiter),
  });
  onTestFinished(async () => void (await running.stop()));
  const { code, output } = await running.exited;
  expect(code, output).toBe(0);
}

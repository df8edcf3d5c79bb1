import { basename, dirname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { copiedNames, variablesWithout } from "../inputs/copied-variables.ts";
import type { Host } from "../inputs/host.ts";

type WatchFiles = { paths: string | string[]; type?: string };

/** The part of the config that Rsbuild starts from which tells of its .env files. */
export interface OriginalConfig {
  dev?: { watchFiles?: WatchFiles | WatchFiles[] };
}

const ENV_FILE = /^\.env(?:\.local|\.(.+?)(?:\.local)?)?$/;

/** Rsbuild tells plugins nothing of its .env files, but lists those that it has loaded last among the files to watch. */
function loadedFiles({ dev }: OriginalConfig): string[] {
  const last = [dev?.watchFiles ?? []].flat().at(-1);
  if (last?.type !== "restart" || !Array.isArray(last.paths)) return [];
  return last.paths.every((path) => ENV_FILE.test(basename(path))) ? last.paths : [];
}

/** The flags hold also where they lead to no file. */
function envFlags(): { mode?: string; folder?: string; isOff: boolean } {
  const options = { "env-mode": { type: "string" }, "env-dir": { type: "string" } } as const;
  const { values } = parseArgs({ options, strict: false });
  const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  return { mode: text(values["env-mode"]), folder: text(values["env-dir"]), isOff: "no-env" in values };
}

/** Where the environment of an Rsbuild project comes from. Call it before any .env file can have changed. */
export function environmentHost(
  root: string,
  config: OriginalConfig,
): Pick<Host, "mode" | "envDir" | "variables"> {
  const flags = envFlags();
  const files = loadedFiles(config);
  const [fileMode] = files.flatMap((path) => ENV_FILE.exec(basename(path))?.[1] ?? []);
  const [folder = flags.folder ?? "."] = files.map(dirname);
  // As real variables they would outrank a .env file that is added later, and errors could not name their line.
  const copied = copiedNames(files, root);
  return {
    mode: flags.mode ?? fileMode,
    envDir: flags.isOff ? false : resolve(root, folder),
    variables: () => variablesWithout(copied),
  };
}

import { isError } from "@signalconf/core";
import { readEnvironment } from "@signalconf/node";

/** The variables that a tool has copied from `files` into `process.env`. */
export function copiedNames(files: string[], root: string): string[] {
  try {
    const assigned = new Map([...readEnvironment(files, root).files.values()].flatMap((file) => [...file]));
    return [...assigned.keys()].filter((name) => process.env[name] === assigned.get(name)!.value);
  } catch (error) {
    // A broken file is reported where the config is imported.
    if (!isError(error)) throw error;
    return [];
  }
}

export const variablesWithout = (copied: string[]): Record<string, string | undefined> =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => !copied.includes(name)));

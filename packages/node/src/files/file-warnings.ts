import { printWarning } from "@signalconf/core";

type Warn = (message: string) => void;

let print: Warn = printWarning;
const logs: { warn: Warn }[] = [];
const said = new Set<string>();

/** Warns of a config file. Its readers are many, and some have no logger, so these warnings go out in one place. */
export const warnOfFile = (message: string): void => (logs.at(-1)?.warn ?? print)(message);

/** `warnOfFile`, once for the project at `root`. */
export function warnOnceOfFile(root: string, message: string): void {
  const id = `${root}\n${message}`;
  if (!said.has(id)) warnOfFile(message);
  said.add(id);
}

/** Puts `filter` before the printing, for a tool that reads the same files in several processes. */
export function filterFileWarnings(filter: (warn: Warn) => Warn): void {
  print = filter(printWarning);
}

/** Gives the warnings of this process to `warn` in place of printing them. Returns how to stop. */
export function logFileWarnings(warn: Warn): () => void {
  const log = { warn };
  logs.push(log);
  return () => {
    if (logs.includes(log)) logs.splice(logs.indexOf(log), 1);
  };
}

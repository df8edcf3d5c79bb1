import { printWarning } from "@signalconf/core";

type Warn = (message: string) => void;

let print: Warn = printWarning;

/** Warns of a config file. Its readers are many, and some have no logger, so these warnings go out in one place. */
export const warnOfFile = (message: string): void => print(message);

/** Puts `filter` before the printing, for a tool that reads the same files in several processes. */
export function filterFileWarnings(filter: (warn: Warn) => Warn): void {
  print = filter(printWarning);
}

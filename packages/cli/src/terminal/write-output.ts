import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { replaceFiles } from "@signalconf/node";
import { UsageError } from "./command.ts";

export function writeOutput(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    replaceFiles(new Map([[file, text]]));
  } catch (cause) {
    throw new UsageError(
      `Cannot write '${file}' (${(cause as NodeJS.ErrnoException).code}): name a file in a writable folder.`,
    );
  }
}

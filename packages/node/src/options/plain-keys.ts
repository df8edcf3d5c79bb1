import { isObject, RULES } from "@signalconf/core";
import { warnOnceOfFile } from "../files/file-warnings.ts";
import type { Options } from "./options.ts";

/** Warns of `extends` and environment blocks in the options that hold values, where they are keys like any other. */
export function warnOfDirectives(options: Options, root: string): void {
  for (const option of ["defaults", "overrides"] as const)
    for (const [key, value] of Object.entries(options[option] ?? {}))
      if (key === "extends" || (key.startsWith("$") && key !== RULES && isObject(value)))
        warnOnceOfFile(
          root,
          `${key} in the option ${option} is a plain key. It has its meaning only in a config file: move it there.`,
        );
}

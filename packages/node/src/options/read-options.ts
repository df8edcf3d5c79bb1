import { createDefu } from "defu";
import { readText } from "../files/text-file.ts";
import { candidates, displayName, isFile, MODULE_EXTENSIONS } from "../formats/config-file.ts";
import { runModule } from "../formats/module-file.ts";
import { checkOptions } from "./option-rules.ts";
import type { Options } from "./options.ts";

// Lists replace each other, and so do schemas, which a deep merge would mix.
const mergeOptions = createDefu(
  (target, key, value) =>
    (Array.isArray(value) || key === "schema" || key === "env") && !!Object.assign(target, { [key]: value }),
);

/** The inline options over those of `signalconf.config.*`, and that file's path if there is one. */
export function readOptions(
  inline: Options,
  root: string,
  source = "the plugin's options",
  names?: string[],
): [options: Options, file?: string] {
  checkOptions(inline, source, names);
  const path = candidates(root, "signalconf.config", MODULE_EXTENSIONS).find(isFile);
  if (!path) return [inline];
  const name = displayName(root, path);
  return [mergeOptions(inline, checkOptions(runModule(readText(path, name)!, path, name), name)), path];
}

import { createDefu } from "defu";
import { warnOfHidden } from "../formats/hidden-files.ts";
import { readText } from "../files/text-file.ts";
import { candidates, displayName, isFile, MODULE_EXTENSIONS } from "../formats/config-file.ts";
import { runModule } from "../formats/module-file.ts";
import { checkOptions } from "./option-rules.ts";
import type { Options } from "./options.ts";
import { warnOfDirectives } from "./plain-keys.ts";

// Lists replace each other, and so do schemas, which a deep merge would mix.
const mergeOptions = createDefu(
  (target, key, value) =>
    (Array.isArray(value) || key === "schema" || key === "env") && !!Object.assign(target, { [key]: value }),
);

function optionsIn(path: string, rivals: string[], root: string): Options {
  const name = displayName(root, path);
  const files = new Set<string>();
  const options = checkOptions(runModule(readText(path, name)!, path, name, { files }), name);
  warnOfHidden(
    path,
    rivals.filter((other) => !files.has(other)),
    root,
  );
  return options;
}

/** The inline options over those of `signalconf.config.*`, and that file's path if there is one. */
export function readOptions(
  inline: Options,
  root: string,
  source = "the plugin's options",
  names?: string[],
): [options: Options, file?: string] {
  checkOptions(inline, source, names);
  const paths = candidates(root, "signalconf.config", MODULE_EXTENSIONS);
  const path = paths.find(isFile);
  const options = path ? mergeOptions(inline, optionsIn(path, paths, root)) : inline;
  warnOfDirectives(options, root);
  return path ? [options, path] : [options];
}

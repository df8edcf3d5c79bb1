import { once } from "@signalconf/core";
import { hasFiles } from "./file-stamp.ts";
import { warnOfFile } from "./file-warnings.ts";

const warnOnce = /* @__PURE__ */ once(warnOfFile);

/** A name less what people and editors add by accident: capitals, spaces, `.txt`, its extension once more. */
const plainName = (name: string): string =>
  name
    .toLowerCase()
    .replace(/\s/g, "")
    .replace(/\.txt$/, "")
    .replace(/(\.\w+)\1$/, "$1")
    .replace(/[-_]server\./, ".server.");

/** Warns of a file whose name is almost one of `paths`, none of which exists. It names files from `root`. */
export function warnOfNearNames(paths: readonly string[], root: string): void {
  if (!hasFiles()) return;
  const nodePath = process.getBuiltinModule("node:path");
  for (const folder of new Set(paths.map((path) => nodePath.dirname(path)))) {
    const wanted = paths
      .filter((path) => nodePath.dirname(path) === folder)
      .map((path) => nodePath.basename(path));
    const byPlainName = new Map(wanted.map((name) => [plainName(name), name]));
    for (const name of filesIn(folder)) {
      const meant = byPlainName.get(plainName(name));
      if (!meant || wanted.includes(name)) continue;
      const shown = nodePath.relative(root, nodePath.join(folder, name)).replaceAll("\\", "/");
      warnOnce(`${shown} is not read. If it is config, rename it to ${meant}.`);
    }
  }
}

function filesIn(folder: string): string[] {
  try {
    const entries = process.getBuiltinModule("node:fs").readdirSync(folder, { withFileTypes: true });
    return entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
  } catch {
    // Most of the folders that are looked in do not exist.
    return [];
  }
}

import { dirname, join } from "node:path";
import { isError, valueAt } from "@signalconf/core";
import { candidates, formatOf, isFile, lazy, parseFile, parseJsonFile } from "@signalconf/node";
import { dependenciesOf, detectTool } from "@signalconf/plugin";
import type * as Glob from "tinyglobby";

const CONFIG_NAMES = ["config", ".config/config", "config.server", "config.schema", "signalconf.config"];

function declaredPatterns(root: string): string[] {
  const [pnpm, manifest] = [join(root, "pnpm-workspace.yaml"), join(root, "package.json")];
  const lists = [
    isFile(pnpm) && valueAt(parseFile(pnpm, "pnpm-workspace.yaml", formatOf(pnpm)).values, ["packages"]),
    // Yarn and Bun also take `{ packages: [...] }`.
    ...[["workspaces"], ["workspaces", "packages"]].map(
      (path) => isFile(manifest) && valueAt(parseFile(manifest, "package.json", parseJsonFile).values, path),
    ),
  ];
  return lists.flat().filter((pattern) => typeof pattern === "string");
}

/** The folders of a workspace's other packages, relative to `root`, or nothing if `root` is no workspace's top. */
export function workspaceMembers(root: string): string[] | undefined {
  // A single package may have a pnpm-workspace.yaml too, for pnpm's settings.
  const patterns = declaredPatterns(root).filter((pattern) => !/^\.?\/?$/.test(pattern));
  if (patterns.length === 0) return undefined;
  const manifests = lazy<typeof Glob>("tinyglobby").globSync(
    patterns.map((pattern) => pattern.replace(/\/?$/, "/package.json")),
    { cwd: root, ignore: ["**/node_modules/**"], expandDirectories: false },
  );
  return manifests
    .map((path) => dirname(path))
    .filter((folder) => folder !== ".")
    .sort();
}

export const hasConfigFile = (folder: string): boolean =>
  CONFIG_NAMES.some((name) => candidates(folder, name).some(isFile));

export function bundlerOf(folder: string): string | undefined {
  try {
    return detectTool(folder, dependenciesOf(folder))?.name;
  } catch (error) {
    // A member's broken package.json is reported when a command runs there.
    if (!isError(error)) throw error;
    return detectTool(folder)?.name;
  }
}

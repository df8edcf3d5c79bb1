import { extname, resolve } from "node:path";
import { type EngineSource, isError, shapeOf, type Tree } from "@signalconf/core";
import { candidates, displayName, fileSource, isFile, MODULE_EXTENSIONS } from "@signalconf/node";
import type { Host } from "./host.ts";
import type { Plan } from "./plan.ts";

/** The server-only defaults, as the build has read them. */
export interface ServerFile {
  source: EngineSource;
  values: Tree;
  /** Set for JavaScript and TypeScript, which a server bundle imports instead of holding the values. */
  modulePath?: string;
}

/** The files that hold the server-only defaults or would, the preferred one first. */
export const serverFiles = ({ server }: Plan, { root }: Host): string[] =>
  server === false ? [] : server ? [resolve(root, server)] : candidates(root, "config.server");

export function readServerFile(plan: Plan, host: Host): ServerFile | undefined {
  const path = plan.server ? serverFiles(plan, host)[0] : serverFiles(plan, host).find(isFile);
  if (!path) return undefined;
  const file = fileSource(path, displayName(host.root, path));
  const values = file.load();
  if (isError(values)) throw values;
  const isModule = MODULE_EXTENSIONS.includes(extname(path));
  return {
    // A module's values may come from the build's environment, so only their kinds are kept.
    source: {
      ...file,
      load: () => (isModule ? (shapeOf(values) as Tree) : values),
      keepText: plan.keepText,
      keepDots: plan.keepDots,
    },
    values,
    modulePath: isModule ? path : undefined,
  };
}

import type { Checks, Source, Tree } from "@signalconf/core";
import type { BuildRecord } from "@signalconf/node";

/** The config of one build, which the overrides lie on. */
export interface ServedConfig {
  /** Public sources, lowest first. Those that browsers have in their bundle are marked `built`. */
  sources: Source[];
  checks: Checks;
  /** What to remember of this build, if its streams name it. */
  build?: BuildRecord;
  /** The topmost paths of nested `values` that are server-only or sensitive. */
  privatePaths?: (values: Tree) => string[][];
}

import type { Checks, Source, Tree } from "@signalconf/core";

/** The config of one build, which the overrides lie on. */
export interface ServedConfig {
  /** Public sources, lowest first. Those that browsers have in their bundle are marked `built`. */
  sources: Source[];
  checks: Checks;
  /** The topmost paths of nested `values` that are server-only or sensitive. */
  privatePaths?: (values: Tree) => string[][];
}

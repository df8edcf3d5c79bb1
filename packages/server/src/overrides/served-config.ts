import type { Checks, Source, Tree } from "@signalconf/core";
import type { BuildRecord } from "@signalconf/node";

/** What the overrides of server-only keys are converted and checked with. */
export interface ServerSide {
  /**
   * A backend's sources below the overrides, lowest first: the public files, the server-only file, the environment.
   * They must keep their `secret`, `unset` and `sensitive`, which tell whose each key is. Required keys may be missing.
   */
  sources: Source[];
  /** With `serverSchema` and `sensitive`. */
  checks: Checks;
  /** Tells the sensitive keys that neither of those knows. */
  isSensitive?: (path: string[]) => boolean;
  /** Whether no variable has gone into the server-only file's values. Only then may its numbers and booleans be shown. */
  isLiteral?: () => boolean;
}

/** The config of one build, which the overrides lie on. */
export interface ServedConfig {
  /** Public sources, lowest first. Those that browsers have in their bundle are marked `built`. */
  sources: Source[];
  checks: Checks;
  /** What to remember of this build, if its streams name it. */
  build?: BuildRecord;
  /** Whether its tabs apply rules. Absent where no build is known. */
  appliesRules?: boolean;
  /** The topmost paths of nested `values` that are server-only or sensitive. */
  privatePaths?: (values: Tree) => string[][];
  /** Without it, no override of a server-only key can be written. */
  server?: ServerSide;
  /** Ends the sentence "To change a server-only key while backends run, …", in the refusal of such a write. */
  serverAdvice?: string;
}

import type { Tree } from "../values/tree.ts";

/** Which variables are config, and how they are read. */
export interface EnvRules {
  /** Prefixes that set known keys only. They win over the others, and the earlier over the later. */
  known: readonly string[];
  /** Prefixes that may add keys. `""` admits every name. */
  open?: readonly string[];
  /** Removed, in turn, from the names that an open prefix admits. */
  strip?: readonly string[];
  keepText?: boolean;
  keepDots?: boolean;
  /** The keys and kinds of server-only config. A variable that names one is neither used nor warned of. */
  server?: Tree;
  /** In place of `server`: whether the object at a path may have server-only keys, so that it takes no new ones. */
  isShared?: (path: string[]) => boolean;
  /** Where a variable was set, such as `.env:3`. */
  origin?: (variable: string) => string | undefined;
  /** Reads the file that a `NAME_FILE` variable names, or throws. Without it such a name is like any other. */
  readFile?: (path: string) => string;
  /** Variables that have another use, so that fitting no key is no reason for a warning. */
  used?: readonly string[];
  /** Prefixes of such variables. */
  foreign?: readonly string[];
  /** Whether a higher source sets the same variable. It is then kept for `explain` only where it can do no harm. */
  isShadowed?: (variable: string) => boolean;
}

/** A variable's name, with the place where it was set. */
export function describeVariable(variable: string, rules: EnvRules): string {
  const origin = rules.origin?.(variable);
  return origin ? `${variable} (${origin})` : variable;
}

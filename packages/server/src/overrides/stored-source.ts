import {
  type ConfigIssue,
  type Refused,
  refuseKeys,
  type Resolved,
  type Source,
  type Tree,
  withoutPaths,
} from "@signalconf/core";
import type { ServedConfig } from "./served-config.ts";

export const NAME = "overrides";

const PRIVATE =
  "is server-only or sensitive, and every visitor can read a public override: set it in the server's environment";

/** `advice` says how the service can come to take server-only keys. */
export const privateIssue = (path: string[], advice?: string): ConfigIssue => ({
  path: path.join("."),
  message: advice ? `${PRIVATE}. To change a server-only key while backends run, ${advice}` : PRIVATE,
  source: NAME,
});

export const withoutPrivate = (values: Tree, { privatePaths }: ServedConfig): Tree =>
  withoutPaths(values, privatePaths?.(values) ?? []);

/** The overrides that `read` gives. What this build refuses or keeps private is left out, and the rest applies. */
export function storedSource(config: ServedConfig, read: () => Tree): Source {
  const { keepText, keepDots } = config.sources[0] ?? {};
  return {
    name: NAME,
    untyped: true,
    keepText,
    keepDots,
    load: read,
    prepare: (values) => withoutPrivate(values, config),
    salvage: refuseKeys,
  };
}

/** The keys of `stored` that are left out of `resolved`. */
export function refusedIn(resolved: Resolved, stored: Tree, { privatePaths }: ServedConfig): Refused[] {
  const hidden = (privatePaths?.(stored) ?? []).map((path) => ({ path, issue: privateIssue(path) }));
  return [...hidden, ...(resolved.refused ?? [])];
}

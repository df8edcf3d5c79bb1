import {
  type ConfigIssue,
  type Refused,
  refuseKeys,
  type Resolved,
  RULES,
  type Source,
  type Tree,
  withoutPaths,
} from "@signalconf/core";
import { withoutRules } from "@signalconf/node";
import { privateRules, withPublicRules } from "./rules/private-rules.ts";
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

/** The fields of a rule and the attributes in its condition are no keys of the config, whatever they are called. */
const privateKeysIn = (values: Tree, { privatePaths }: ServedConfig): string[][] =>
  privatePaths?.(withoutRules(values)) ?? [];

export const withoutPrivate = (values: Tree, config: ServedConfig): Tree =>
  withPublicRules(withoutPaths(values, privateKeysIn(values, config)), config);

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

/** The keys and rules of `stored` that are left out of `resolved`. */
export function refusedIn(resolved: Resolved, stored: Tree, config: ServedConfig): Refused[] {
  const hidden = privateKeysIn(stored, config).map((path) => ({ path, issue: privateIssue(path) }));
  return [...hidden, ...privateRules(stored[RULES], config, NAME), ...(resolved.refused ?? [])];
}

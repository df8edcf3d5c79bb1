import {
  type ConfigRule,
  replaying,
  type Resolved,
  resolveOnce,
  rulesInEffect,
  rulesPosition,
  runtimeLayer,
  type Tree,
} from "@signalconf/core";
import { withoutRules } from "@signalconf/node";
import type { Situation } from "./check-write.ts";
import { isPublicRule } from "./rules/private-rules.ts";
import { withRuleList } from "./rules/rule-list.ts";
import type { ServedConfig } from "./served-config.ts";
import { storedSource, withoutPrivate } from "./stored-source.ts";

/** What every browser gets. Whichever source a private key came from, and however it was written there, it is left out. */
export const documentOf = ({ layers, merged }: Resolved, config: ServedConfig): Tree =>
  withoutPrivate(withoutRules(runtimeLayer(layers, merged)), config);

/** What those that ask for rules get beside that: the ones that have passed. Nothing while the bundle's own count. */
export function rulesOf(resolved: Resolved, config: ServedConfig): ConfigRule[] | undefined {
  const giver = resolved.layers[rulesPosition(resolved.layers)];
  if (!giver || giver.built) return undefined;
  return rulesInEffect(resolved).filter((rule) => isPublicRule(rule, config));
}

/** The public overrides that are in effect, for a host with stores of its own. */
export function overridesIn(resolved: Resolved, config: ServedConfig): Tree {
  const { layers } = resolved;
  const givesRules = rulesPosition(layers) === layers.length - 1;
  const values = withoutRules(layers.at(-1)?.values ?? {});
  return withRuleList(values, givesRules ? rulesOf(resolved, config) : undefined);
}

/** What would be in effect if `values` were the overrides. */
export async function resolvedWith(
  values: Tree,
  { config, check, resolved }: Omit<Situation, "stored">,
): Promise<Resolved> {
  const below = resolved.layers.slice(0, -1).map((layer) => replaying(layer));
  const { accepted } = await resolveOnce([...below, storedSource(config, () => values)], check, resolved);
  return accepted ?? resolved;
}

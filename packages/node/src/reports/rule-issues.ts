import { type ConfigIssue, schemaCheck } from "@signalconf/core";
import { exposedByRules } from "../deploy/public-source.ts";
import type { Options } from "../options/options.ts";
import { judgeRules } from "../rules/try-rules.ts";
import { ignoredRules } from "../rules/unread-rules.ts";
import type { Inspection } from "./inspect.ts";

export const TURN_ON = "set rules: true in signalconf.config.ts or in the plugin's options";

/** What is wrong with a project's rules, other than an unknown key. */
export async function ruleIssues(
  { layers, checks, secrecy, isComplete }: Inspection,
  { rules }: Options,
): Promise<ConfigIssue[]> {
  if (!rules) return rules === false ? [] : ignoredRules(layers, TURN_ON);
  // Without all files, nobody knows the types, or which values a message must not quote.
  if (!isComplete) return [];
  const isPrivate = (path: string[]): boolean => secrecy.isServerOnly(path) || secrecy.isSensitive(path);
  const exposed = layers.flatMap((layer) => exposedByRules(layer, isPrivate));
  const { issues, missing } = await judgeRules(layers, schemaCheck(checks));
  return [...exposed, ...issues, ...missing];
}

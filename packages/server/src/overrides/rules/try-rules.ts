import {
  type Outcome,
  refuseKeys,
  replaying,
  type Resolved,
  resolveOnce,
  RULES,
  type Steps,
  withRules,
} from "@signalconf/core";
import type { RuleList } from "./rule-list.ts";

/** `resolved` with `list` as its rules, of which each passes or is refused by itself. No last good form stands in. */
export async function tryRules(
  { list, source }: RuleList,
  { layers }: Resolved,
  check: Steps | undefined,
): Promise<{ outcome: Outcome; steps: Steps }> {
  const { keepText, keepDots } = layers.at(-1)!;
  const load = (): Record<string, unknown> => ({ [RULES]: list });
  const giver = { name: source, untyped: true, keepText, keepDots, load, salvage: refuseKeys };
  // Steps of its own, since each set remembers its verdicts on one list.
  const steps = withRules(check);
  const { accepted, error } = await resolveOnce([...layers.map((layer) => replaying(layer)), giver], steps);
  if (!accepted) throw error!;
  return { outcome: accepted, steps };
}

import {
  child,
  isArray,
  issuesTogether,
  type Outcome,
  ruleDoubts,
  RULES,
  rulesInEffect,
  type Steps,
} from "@signalconf/core";
import { issueWarning } from "../rules/unread-rules.ts";

/** Names the rules of the build that the deployed list lacks. */
function droppedWarnings(outcome: Outcome): string[] {
  const list = outcome.layers.findLast(({ built, values }) => built && values?.[RULES] !== undefined)
    ?.values![RULES];
  const kept = new Set<unknown>(rulesInEffect(outcome).map(({ name }) => name));
  const dropped = (isArray(list) ? list : [])
    .map((rule) => child(rule, "name"))
    .filter((name) => !kept.has(name));
  if (dropped.length === 0) return [];
  return [
    `The deployed ${RULES} replaces the build's list, so these rules have no effect: ${dropped.join(", ")}. Copy those that you want into it.`,
  ];
}

/** Why visitors may not get what rules that have passed their check seem to say. */
export async function ruleWarnings(outcome: Outcome, steps: Steps): Promise<string[]> {
  const together = await issuesTogether(outcome, steps);
  return [
    ...together.map((issue) => `${issueWarning(issue)}. A visitor who matches them all gets none of them.`),
    ...droppedWarnings(outcome),
    ...rulesInEffect(outcome).flatMap(ruleDoubts),
  ];
}

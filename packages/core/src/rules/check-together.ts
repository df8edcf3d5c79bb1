import type { Steps } from "../resolve/evaluate.ts";
import { isEqual } from "../values/diff.ts";
import type { ConfigIssue } from "../values/error.ts";
import { isEmpty } from "../values/tree.ts";
import { applyRules } from "./apply-rules.ts";
import type { GoodRule } from "./check-rules.ts";
import type { Outcome } from "./outcome.ts";
import { type ConfigRule, periodOf } from "./matching/rule.ts";

function runsAt(rule: ConfigRule, time: number): boolean {
  const [from, until] = periodOf(rule);
  return !rule.off && rule.percent !== 0 && from <= time && time < until;
}

/** The sets of rules that meet in a visitor of `rule` once it runs: one who is within every share, and one in no other. */
function meetingsOf(rule: ConfigRule, rules: readonly GoodRule[], now: number): GoodRule[][] {
  const time = Math.max(now, periodOf(rule)[0]);
  if (!runsAt(rule, time)) return [];
  const covers = ({ when = {} }: ConfigRule): boolean => isEmpty(when) || isEqual(when, rule.when);
  const all = rules.filter((other) => runsAt(other.rule, time) && covers(other.rule));
  return [all, all.filter((other) => other.rule === rule || (other.rule.percent ?? 100) === 100)];
}

/**
 * The faults of the first set of rules that are sure to meet in a visitor, and are invalid together. Rules with
 * different conditions may never meet, so they are not tried. Only sets with a rule that `counts` are.
 */
export async function issuesTogether(
  outcome: Outcome,
  steps: Steps,
  counts: (rule: ConfigRule) => boolean = () => true,
): Promise<ConfigIssue[]> {
  const { rules = [], plain = outcome } = outcome;
  const now = Date.now();
  const tried = new Set<string>();
  for (const meeting of rules.flatMap(({ rule }) => meetingsOf(rule, rules, now))) {
    const names = JSON.stringify(meeting.map(({ rule }) => rule.name));
    if (meeting.length < 2 || tried.has(names) || !meeting.some(({ rule }) => counts(rule))) continue;
    tried.add(names);
    const { refused } = await applyRules(meeting, plain, undefined, steps);
    if (refused) return refused.map(({ issue }) => issue);
  }
  return [];
}

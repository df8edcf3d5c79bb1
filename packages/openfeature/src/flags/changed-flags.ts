import {
  changesOf,
  type GoodRule,
  isEqual,
  nextChange,
  type Outcome,
  type Tree,
  valueAt,
} from "@signalconf/core";
import { flagKeys } from "./flag.ts";

/** The rules that only one list has, that differ, or that have moved past another. */
function differingRules(last: readonly GoodRule[] = [], next: readonly GoodRule[] = []): GoodRule[] {
  function sharedWith(rules: readonly GoodRule[], others: readonly GoodRule[]): GoodRule[] {
    const byName = new Map(others.map(({ rule }) => [rule.name, rule]));
    return rules.filter(({ rule }) => isEqual(rule, byName.get(rule.name)));
  }
  const [before, now] = [sharedWith(last, next), sharedWith(next, last)];
  const unmoved = new Set(
    now.map(({ rule }) => rule.name).filter((name, index) => name === before[index]!.rule.name),
  );
  return [...last, ...next].filter(({ rule }) => !unmoved.has(rule.name));
}

/** The rules that have begun or ended between two results. */
function dueRules({ visit: before }: Outcome, { visit: now, rules = [] }: Outcome): GoodRule[] {
  return before && now ? rules.filter((rule) => nextChange([rule], before.time) <= now.time) : [];
}

/** The flags that `rules` set or in which two snapshots differ, with the objects around them and all inside them. */
function flagsOf(rules: GoodRule[], last: Tree, next: Tree): string[] {
  const edits = rules.flatMap(({ rule, edits }) => (rule.off ? [] : edits.list));
  return [...changesOf(last, next), ...edits].flatMap(({ path }) => [
    ...path.map((_, index) => path.slice(0, index + 1).join(".")),
    ...[last, next].flatMap((snapshot) => flagKeys(valueAt(snapshot, path), path)),
  ]);
}

/** The flags that may have changed for some visitor. Some are listed twice. */
export function changedForAnyone(last: Outcome, next: Outcome): string[] {
  const rules = [...differingRules(last.rules, next.rules), ...dueRules(last, next)];
  return flagsOf(rules, (last.plain ?? last).snapshot, (next.plain ?? next).snapshot);
}

/** The flags whose value, reason or variant may have changed for the store's own visitor. Some are listed twice. */
export const changedForVisitor = (last: Outcome, next: Outcome): string[] =>
  flagsOf(differingRules(last.applied, next.applied), last.snapshot, next.snapshot);

import { ConfigError, mergeTrees, type Tree } from "@signalconf/core";
import type { Overrides } from "../overrides.ts";
import { Refusal } from "../refusal.ts";
import { currentList, isOfRule, nameOf, withRuleList } from "./rule-list.ts";

/** The overrides in which everyone has the values of the rule called `name`, and that rule is gone. */
export function withRuleFinished(name: string, current: Tree, overrides: Overrides): Tree {
  const list = currentList(current, overrides.store().resolved.peek()!);
  const rule = list.find((entry, index) => nameOf(entry, index) === name);
  if (!rule) throw new Refusal(404, `There is no rule ${JSON.stringify(name)}.`);
  const faults = overrides.refused().filter((each) => isOfRule(each) && each.path[1] === name);
  const issues = faults.map(({ issue }) => issue);
  if (issues.length > 0) throw new ConfigError("invalid", issues);
  // Not as a patch, to which `null` would mean a removal.
  const values = mergeTrees(current, rule.values);
  return withRuleList(
    values,
    list.filter((entry) => entry !== rule),
  );
}

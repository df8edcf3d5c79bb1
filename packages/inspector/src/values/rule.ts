import { child, isArray, isEmpty, isObject, RULES, type Tree } from "@signalconf/core";

/** A rule as it is stored. One that the service refuses may hold anything, so no field is taken on trust. */
export type Rule = unknown;

export const RULE_FIELDS: string[] = ["name", "when", "percent", "by", "from", "until", "off", "values"];

export const rulesIn = (list: unknown): Rule[] => (isArray(list) ? list : []);

export const isRulesPath = ({ path }: { path: string[] }): boolean => path[0] === RULES;

/** A rule with no name goes by its index, as in the service's list of refusals. */
export function ruleName(rule: Rule, index: number): string {
  const name = child(rule, "name");
  return typeof name === "string" ? name : `${index}`;
}

export type Phase = "active" | "paused" | "waiting" | "ended";

export function phaseOf(rule: Rule, now: number): Phase {
  const timeOf = (field: string): number => Date.parse(child(rule, field) as string);
  if (timeOf("until") <= now) return "ended";
  if (child(rule, "off") === true) return "paused";
  return timeOf("from") > now ? "waiting" : "active";
}

/** One value of a rule. `at` leads to it as it is written there, where a key may hold dots. */
export interface RuleValue {
  at: string[];
  value: unknown;
}

/** A rule's values, key by key. An object stays whole where `isWhole` says so. */
export function valuesOf(rule: Rule, isWhole: (at: string[]) => boolean = () => false): RuleValue[] {
  const list = (tree: Tree, parent: string[]): RuleValue[] =>
    Object.entries(tree).flatMap(([key, value]) => {
      const at = [...parent, key];
      return isObject(value) && !isEmpty(value) && !isWhole(at) ? list(value, at) : [{ at, value }];
    });
  const values = child(rule, "values");
  return isObject(values) ? list(values, []) : [];
}

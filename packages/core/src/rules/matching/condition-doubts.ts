import { child, isArray, isObject } from "../../values/tree.ts";

const ORDERINGS = ["$lt", "$lte", "$gt", "$gte"];

/** An OpenFeature context loses this attribute before any rule sees it. */
const attributeDoubts = (attribute: unknown): string[] =>
  attribute === "targetingKey"
    ? ["goes by targetingKey, which OpenFeature hands to rules as id. Use id."]
    : [];

function valueDoubts(attribute: string, wanted: unknown): string[] {
  if (isArray(wanted))
    return [`asks whether ${attribute} is that very list. For any of its items, use {"$in":[…]}.`];
  if (!isObject(wanted)) return [];
  return Object.entries(wanted).flatMap(([key, operand], index) => {
    if (key === "$not") return valueDoubts(attribute, operand);
    if (key[0] !== "$" && index === 0)
      return `asks whether ${attribute} is that very object. For one of its fields, use "${attribute}.${key}".`;
    const isVersion = typeof operand === "string" && /^v?\d+\.\d+\.\d+(-|$)/.test(operand);
    if (!isVersion || !ORDERINGS.includes(key)) return [];
    return `compares ${attribute} as text, where 1.10.0 comes before 1.9.0. For versions, use $v${key.slice(1)}.`;
  });
}

function conditionDoubts(when: unknown): string[] {
  if (!isObject(when)) return [];
  return Object.entries(when).flatMap(([key, wanted]) =>
    key[0] === "$"
      ? [wanted].flat().flatMap(conditionDoubts)
      : [...attributeDoubts(key), ...valueDoubts(key, wanted)],
  );
}

/** A sentence on each condition of a rule that is valid, and seldom means what its author thinks. */
export const ruleDoubts = (rule: unknown): string[] =>
  [...conditionDoubts(child(rule, "when")), ...attributeDoubts(child(rule, "by"))].map(
    (doubt) => `The rule ${String(child(rule, "name"))} ${doubt}`,
  );

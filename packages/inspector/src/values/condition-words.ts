import { isArray, isEmpty, isObject, isScalar } from "@signalconf/core";
import { show } from "./text.ts";

export const OPERATOR_WORDS: ReadonlyMap<string, string> = new Map([
  ["$eq", "is"],
  ["$ne", "is not"],
  ["$in", "is one of"],
  ["$nin", "is none of"],
  ["$lt", "is below"],
  ["$lte", "is at most"],
  ["$gt", "is above"],
  ["$gte", "is at least"],
  ["$exists", "is set"],
  ["$veq", "is version"],
  ["$vne", "is not version"],
  ["$vlt", "is before version"],
  ["$vlte", "is at most version"],
  ["$vgt", "is after version"],
  ["$vgte", "is at least version"],
]);

/** One test of one attribute. */
export interface Comparison {
  attribute: string;
  operator: string;
  operand: unknown;
}

/** A `when` as comparisons that must all hold, or nothing if it says more than those can. */
export function comparisonsOf(when: unknown): Comparison[] | undefined {
  if (!isObject(when)) return undefined;
  const comparisons = Object.entries(when).flatMap(([attribute, wanted]) => {
    const tests = isObject(wanted) && !isEmpty(wanted) ? wanted : { $eq: wanted };
    return Object.entries(tests).map(([operator, operand]) => ({ attribute, operator, operand }));
  });
  const isPlain = ({ attribute, operator, operand }: Comparison): boolean =>
    !attribute.startsWith("$") &&
    OPERATOR_WORDS.has(operator) &&
    (takesList(operator) ? isArray(operand) && operand.length > 0 : isScalar(operand));
  return comparisons.every(isPlain) ? comparisons : undefined;
}

export const takesList = (operator: string): boolean => operator === "$in" || operator === "$nin";

function inWords({ attribute, operator, operand }: Comparison): string {
  if (operator === "$exists" && typeof operand === "boolean")
    return `${attribute} ${operand ? "is set" : "is not set"}`;
  const shown = isArray(operand) ? operand.map(show).join(", ") : show(operand);
  return `${attribute} ${OPERATOR_WORDS.get(operator)} ${shown}`;
}

/** A `when` in words, or else as JSON. */
export function conditionWords(when: unknown = {}): string {
  const comparisons = comparisonsOf(when);
  return comparisons ? comparisons.map(inWords).join(" and ") || "always" : show(when);
}

import { isArray, isScalar } from "../../values/tree.ts";

/** What an operator takes, as a test and in words, and whether an attribute passes it. */
export interface Operator {
  takes: (operand: unknown) => boolean;
  expected: string;
  holds: (value: unknown, operand: never) => boolean;
}

type Ordered = string | number;
type Comparison = (a: Ordered, b: Ordered) => boolean;

const isText = (value: unknown): boolean => typeof value === "string";

/** Text that sorts as the version does. A release sorts after its pre-releases, and build metadata does not count. */
function sortableVersion(version: string): string {
  const parts = (version || "0").replace(/^v/, "").split("+")[0]!.split(/[-.]/);
  if (parts.length === 3) parts.push("~");
  return parts.map((part) => (/^\d+$/.test(part) ? part.padStart(5) : part)).join("-");
}

const not = (operator: Operator): Operator => ({
  ...operator,
  holds: (value, operand) => !operator.holds(value, operand),
});

const ordering = (compare: Comparison): Operator => ({
  takes: (operand) => isText(operand) || Number.isFinite(operand),
  expected: "a number or text",
  holds: (value, operand) => typeof value === typeof operand && compare(value as Ordered, operand),
});

const versions = (compare: Comparison): Operator => ({
  takes: isText,
  expected: 'a version such as "1.2.0"',
  holds: (value, operand) =>
    isText(value) && compare(sortableVersion(value as string), sortableVersion(operand)),
});

function listOperators(): Record<string, Operator> {
  const $eq: Operator = {
    takes: isScalar,
    expected: "one value",
    holds: (value, operand) => value === operand,
  };
  const $in: Operator = {
    takes: (operand) => isArray(operand) && operand.every(isScalar),
    expected: "a list of values",
    holds: (value, list: unknown[]) =>
      isArray(value) ? value.some((item) => list.includes(item)) : list.includes(value),
  };
  const $exists: Operator = {
    takes: (operand) => typeof operand === "boolean",
    expected: "true or false",
    holds: (value, operand) => (value !== null) === operand,
  };
  const $veq = versions((a, b) => a === b);
  const all: Record<string, Operator> = {
    $eq,
    $ne: not($eq),
    $in,
    $nin: not($in),
    $exists,
    $veq,
    $vne: not($veq),
  };
  const comparisons: Record<string, Comparison> = {
    lt: (a, b) => a < b,
    lte: (a, b) => a <= b,
    gt: (a, b) => a > b,
    gte: (a, b) => a >= b,
  };
  for (const [name, compare] of Object.entries(comparisons)) {
    all[`$${name}`] = ordering(compare);
    all[`$v${name}`] = versions(compare);
  }
  return all;
}

/** The operators on one attribute, apart from `$not`. A missing attribute reaches them as `null`. */
export const OPERATORS: Record<string, Operator> = /* @__PURE__ */ listOperators();

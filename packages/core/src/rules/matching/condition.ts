import { isArray, isObject, isTree, type Tree } from "../../values/tree.ts";
import { OPERATORS } from "./operators.ts";

/** How many levels of objects and lists a `when` may have. */
export const MAX_CONDITION_DEPTH = 16;

export type Test = (value: unknown) => boolean;

/** Takes what is wrong at a place of a rule. */
export type Refuse = (path: string[], expected: string, got: unknown) => void;

const all =
  (tests: Test[]): Test =>
  (value) =>
    tests.every((test) => test(value));

const not =
  (test: Test): Test =>
  (value) =>
    !test(value);

/** Gives a context's attribute by its dotted name, or `null` where it is missing. */
export function attributeReader(name: string): (context: unknown) => unknown {
  const keys = name.split(".");
  const step = (value: unknown, key: string): unknown =>
    value && typeof value === "object" && Object.hasOwn(value, key) ? (value as Tree)[key] : null;
  return (context) => keys.reduce(step, context);
}

export const isDeeperThan = (levels: number, value: unknown): boolean =>
  isTree(value) && (levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner)));

/** Turns a rule's `when` into a test of contexts. It means nothing once `refuse` was called. */
export function toCondition(when: unknown, refuse: Refuse): Test {
  function refused(...fault: Parameters<Refuse>): Test {
    refuse(...fault);
    return () => false;
  }

  function operatorTest(name: string, operand: unknown, path: string[]): Test {
    if (name === "$not") return not(valueTest(operand, [...path, name]));
    if (!Object.hasOwn(OPERATORS, name))
      return refused(path, `one of ${Object.keys(OPERATORS).join(" ")} $not`, name);
    const { takes, expected, holds } = OPERATORS[name]!;
    if (!takes(operand)) return refused([...path, name], expected, operand);
    return (value) => holds(value, operand as never);
  }

  function valueTest(wanted: unknown, path: string[]): Test {
    // JSON drops such an attribute, so in a bundle or a page the rule would match everyone.
    if (wanted === undefined) return refused(path, "a value", wanted);
    if (!isTree(wanted)) return (value) => value === wanted;
    const entries = Object.entries(wanted);
    // An operator that lacks its `$` would else be an object to equal, and match nobody.
    const isOperator = (key: string): boolean => key[0] === "$" || key === "not" || `$${key}` in OPERATORS;
    const hasOperators =
      !isArray(wanted) && (entries.length === 0 || entries.some(([key]) => isOperator(key)));
    if (hasOperators) return all(entries.map(([name, operand]) => operatorTest(name, operand, path)));
    const text = JSON.stringify(wanted);
    return (value) => JSON.stringify(value) === text;
  }

  function entryTest(key: string, wanted: unknown, parent: string[]): Test {
    const path = [...parent, key];
    if (key[0] !== "$") {
      const [read, test] = [attributeReader(key), valueTest(wanted, path)];
      return (context) => test(read(context));
    }
    if (key === "$not") return not(contextTest(wanted, path));
    if (key !== "$and" && key !== "$or") return refused(parent, "an attribute, $and, $or or $not", key);
    if (!isArray(wanted)) return refused(path, "a list of conditions", wanted);
    const tests = wanted.map((inner, index) => contextTest(inner, [...path, `${index}`]));
    // As in GrowthBook, an empty `$or` holds.
    return key === "$and" || tests.length === 0 ? all(tests) : not(all(tests.map(not)));
  }

  function contextTest(condition: unknown, path: string[]): Test {
    if (!isObject(condition)) return refused(path, "an object of attributes", condition);
    return all(Object.entries(condition).map(([key, wanted]) => entryTest(key, wanted, path)));
  }

  return isDeeperThan(MAX_CONDITION_DEPTH, when)
    ? refused(["when"], `at most ${MAX_CONDITION_DEPTH} levels`, "more")
    : contextTest(when, ["when"]);
}

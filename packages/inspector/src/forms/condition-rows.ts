import { isArray, isEqual, isExactNumber, isObject, parseJson, type Tree } from "@signalconf/core";
import { type Comparison, comparisonsOf, takesList } from "../values/condition-words.ts";
import { FieldError, newId } from "./field-error.ts";

export type OperandType = "text" | "number" | "true" | "false" | "null";

/** One comparison as it is typed. Its type is chosen and never guessed, since 5 does not match "5". */
export interface ConditionRow {
  id: string;
  attribute: string;
  operator: string;
  type: OperandType;
  text: string;
}

/** Rows, or JSON text for what they cannot say. */
export type Conditions = ConditionRow[] | string;

export const isTyped = (type: OperandType): boolean => type === "text" || type === "number";

export function typesFor(operator: string): OperandType[] {
  if (operator === "$exists") return ["true", "false"];
  if (operator.startsWith("$v")) return ["text"];
  if (operator === "$eq" || operator === "$ne") return ["text", "number", "true", "false", "null"];
  return takesList(operator) ? ["text", "number"] : ["number", "text"];
}

export const emptyRow = (): ConditionRow => ({
  id: newId(),
  attribute: "",
  operator: "$eq",
  type: "text",
  text: "",
});

function readRow({ id, attribute: typed, operator, type, text }: ConditionRow): Comparison {
  const attribute = typed.trim();
  if (!attribute || attribute.startsWith("$") || attribute === "__proto__")
    throw new FieldError(`${id}-attribute`, "expected the name of an attribute, such as country");
  if (!isTyped(type)) return { attribute, operator, operand: JSON.parse(type) };
  function readItem(item: string): unknown {
    if (type === "number" && isExactNumber(item.trim())) return Number(item);
    if (type === "number") throw new FieldError(id, `expected a number, got ${JSON.stringify(item)}`);
    if (item === "") throw new FieldError(id, 'expected some text. To compare with "", edit as JSON');
    // Quotes would be taken for a part of the text, and the rule would match nobody.
    if (/^".*"$/.test(item.trim())) throw new FieldError(id, "expected the text without quotes");
    return item;
  }
  const items = text.split(",").map((item) => item.trim());
  return { attribute, operator, operand: takesList(operator) ? items.map(readItem) : readItem(text) };
}

function readRows(rows: ConditionRow[]): Tree {
  const byAttribute = new Map<string, Tree>();
  for (const row of rows) {
    const { attribute, operator, operand } = readRow(row);
    const tests = byAttribute.get(attribute) ?? {};
    if (operator in tests)
      throw new FieldError(
        row.id,
        'another row has this attribute and operator. Try "is one of" or "is none of"',
      );
    byAttribute.set(attribute, { ...tests, [operator]: operand });
  }
  const shortest = (tests: Tree): unknown => (Object.keys(tests).join() === "$eq" ? tests.$eq : tests);
  return Object.fromEntries([...byAttribute].map(([attribute, tests]) => [attribute, shortest(tests)]));
}

/** The `when` that the form says. It throws a `FieldError` if it cannot be read. */
export function readConditions(conditions: Conditions): Tree {
  if (typeof conditions !== "string") return readRows(conditions);
  try {
    const when = parseJson(conditions);
    if (isObject(when)) return when;
  } catch {
    // The same advice fits text that is no JSON.
  }
  throw new FieldError("when", 'expected a JSON object, such as { "plan": "staff" }');
}

/** A row that reads back as exactly this comparison, if there is one. */
function rowFor(comparison: Comparison): ConditionRow | undefined {
  const { attribute, operator, operand } = comparison;
  const text = isArray(operand) ? operand.join(", ") : String(operand);
  // A field of one line drops line breaks.
  if (/[\r\n]/.test(attribute + text)) return undefined;
  const id = newId();
  function readsBack(row: ConditionRow): boolean {
    try {
      return isEqual(readRow(row), comparison);
    } catch {
      return false;
    }
  }
  return typesFor(operator)
    .map((type) => ({ id, attribute, operator, type, text: isTyped(type) ? text : "" }))
    .find(readsBack);
}

/** Nothing if rows would lose a part of `when`. */
export function rowsFor(when: unknown): ConditionRow[] | undefined {
  const rows = comparisonsOf(when)?.map(rowFor);
  return rows?.every((row) => row !== undefined) ? rows : undefined;
}

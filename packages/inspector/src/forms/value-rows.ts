import { isExactNumber, isObject, type Tree, withValueAt } from "@signalconf/core";
import { type Key, kindToEdit, nameOf } from "../values/key.ts";
import { type Rule, valuesOf } from "../values/rule.ts";
import { FieldError, newId } from "./field-error.ts";

/** One value of the rule. */
export interface ValueRow {
  id: string;
  /** Where it is written in the rule's `values`. */
  at: string[];
  /** The key for its editor, with the value that the row began with. */
  of: Key;
  edit?: { value?: unknown; text?: string; error?: string };
}

export function valueRowsOf(rule: Rule, keys: Key[]): ValueRow[] {
  const byName = new Map(keys.map((key) => [nameOf(key.path), key]));
  return valuesOf(rule, (at) => byName.has(nameOf(at))).map(({ at, value }) => {
    const key = byName.get(nameOf(at)) ?? { path: at, type: "any", sources: [], rules: [] };
    return { id: newId(), at, of: { ...key, value } };
  });
}

export function newValueRow(of: Key): ValueRow {
  const mayBeDotted = of.path.every((part) => /^[^.]+$/.test(part));
  return { id: newId(), at: mayBeDotted ? [nameOf(of.path)] : of.path, of };
}

function readRow({ id, of, edit = { value: of.value } }: ValueRow): unknown {
  const { value, text, error } = edit;
  if (value === undefined) throw new FieldError(id, error ?? "expected a value");
  // A number's field gives text. The service judges any that is no number.
  const isNumber = kindToEdit(of) === "number" && text !== undefined && isExactNumber(text.trim());
  return isNumber ? Number(text) : value;
}

/** `values` with what the user has done to the rows since they were `opened`, and nothing else. */
export function withRowEdits(values: unknown, opened: ValueRow[], rows: ValueRow[]): Tree {
  const isIn = (list: ValueRow[], { id }: ValueRow): boolean => list.some((row) => row.id === id);
  let edited = isObject(values) ? values : {};
  for (const row of opened) if (!isIn(rows, row)) edited = withValueAt(edited, row.at, undefined);
  for (const row of rows)
    if (row.edit || !isIn(opened, row)) edited = withValueAt(edited, row.at, readRow(row));
  return edited;
}

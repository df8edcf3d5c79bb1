import { child, isEmpty, isEqual, isExactNumber, isObject, type Tree } from "@signalconf/core";
import type { Key } from "../values/key.ts";
import { type Rule, RULE_FIELDS } from "../values/rule.ts";
import { show } from "../values/text.ts";
import { type Conditions, readConditions, rowsFor } from "./condition-rows.ts";
import { FieldError } from "./field-error.ts";
import { type Moment, momentOf, readMoment } from "./moment.ts";
import { type ValueRow, valueRowsOf, withRowEdits } from "./value-rows.ts";

/** What the form's fields hold. */
export interface Fields {
  name: string;
  when: Conditions;
  /** Without a share the rule is for everyone, which unlike 100% includes visitors with no id. */
  hasShare: boolean;
  percent: string;
  by: string;
  from: Moment;
  until: Moment;
  off: boolean;
  values: ValueRow[];
  /** Its index in the list. A new rule has none until one is chosen, and comes last. */
  place?: number;
}

export interface RuleForm {
  /** The rule as it was when the form opened. A new one has none. */
  original?: Rule;
  opened: Fields;
  fields: Fields;
  /** Messages by the name of their field. */
  errors: Readonly<Record<string, string | undefined>>;
}

const textOf = (value: unknown): string =>
  typeof value === "string" ? value : (JSON.stringify(value) ?? "");

export function formOf(keys: Key[], original?: Rule, place?: number): RuleForm {
  const { name, when = {}, percent, by, from, until, off } = { ...(original as Tree) };
  const fields = {
    name: textOf(name),
    when: rowsFor(when) ?? JSON.stringify(when, null, 2),
    hasShare: percent !== undefined,
    percent: show(percent ?? 10),
    by: textOf(by),
    from: momentOf(from),
    until: momentOf(until),
    off: off === true,
    values: valueRowsOf(original, keys),
    place,
  };
  return { original, opened: fields, fields, errors: {} };
}

export const isEdited = ({ opened, fields }: RuleForm): boolean => !isEqual(opened, fields);

function readPercent({ hasShare, percent }: Fields): number | undefined {
  if (!hasShare) return undefined;
  if (isExactNumber(percent.trim())) return Number(percent);
  throw new FieldError("percent", "expected a number from 0 to 100, in steps of 0.01");
}

/** Looking at rows as JSON, and back, is no edit. */
function saysTheSame(opened: Conditions, now: Conditions): boolean {
  return (
    typeof opened !== "string" &&
    JSON.stringify(readConditions(opened)) === JSON.stringify(readConditions(now))
  );
}

/** `latest` with the fields that the user has edited. All else stays as it is written, whoever wrote it. */
export function ruleOf({ opened, fields }: RuleForm, latest: Rule): Tree {
  // The service refuses any other field, and the form has no place to mend one.
  const known = Object.entries(isObject(latest) ? latest : {}).filter(([field]) =>
    RULE_FIELDS.includes(field),
  );
  const rule: Tree = Object.fromEntries(known);
  const differs = (field: keyof Fields): boolean => !isEqual(opened[field], fields[field]);
  if (differs("name")) rule.name = fields.name.trim();
  if (!rule.name) throw new FieldError("name", "expected a name, such as new-checkout");
  if (differs("when") && !saysTheSame(opened.when, fields.when)) {
    const when = readConditions(fields.when);
    rule.when = isEmpty(when) ? undefined : when;
  }
  if (differs("hasShare") || differs("percent")) rule.percent = readPercent(fields);
  if (differs("by")) rule.by = fields.by.trim() || undefined;
  if (differs("from")) rule.from = readMoment("from", fields.from);
  if (differs("until")) rule.until = readMoment("until", fields.until);
  if (differs("off")) rule.off = fields.off || undefined;
  rule.values = withRowEdits(rule.values, opened.values, fields.values);
  return Object.fromEntries(Object.entries(rule).filter(([, value]) => value !== undefined));
}

/** Where the form's rule is in a list that may have changed since it opened, or -1. */
function findOriginal({ original }: RuleForm, list: Rule[]): number {
  if (original === undefined) return -1;
  const same = list.findIndex((rule) => isEqual(rule, original));
  return same < 0 ? list.findIndex((rule) => isEqual(child(rule, "name"), child(original, "name"))) : same;
}

/** A list with the form's rule in it. */
export interface Placed {
  list: Rule[];
  rule: Tree;
  /** The stored rule that it replaces. */
  latest?: Rule;
}

/** It throws a `FieldError` if a field cannot be read. */
export function placeRule(form: RuleForm, list: Rule[]): Placed {
  const index = findOriginal(form, list);
  const latest = list[index];
  const rule = ruleOf(form, latest ?? form.original);
  const others = list.filter((_, place) => place !== index);
  const { place = others.length } = form.fields;
  const stays = index >= 0 && place === form.opened.place;
  return { list: others.toSpliced(stays ? index : place, 0, rule), rule, latest };
}

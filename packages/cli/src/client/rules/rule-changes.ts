import { changesOf, child, isArray, isEqual, isObject, RULES, type Tree } from "@signalconf/core";
import { printable, ruleNameOf } from "@signalconf/server";
import { show } from "../service-state.ts";

/** One rule before and after a write. One that is added or removed lacks a side. */
export interface RuleChange {
  name: string;
  old?: unknown;
  new?: unknown;
}

const AUDIENCE = ["when", "percent", "by", "from", "until"];

const byName = (list: unknown): Map<string, unknown> =>
  new Map((isArray(list) ? list : []).map((entry, index) => [ruleNameOf(entry, index), entry]));

/** What a rule sets, such as `checkout.flow = "one-page"`. */
export function valuesText(rule: unknown): string {
  const values = child(rule, "values");
  const entries = Object.entries(isObject(values) ? values : {});
  return entries.map(([key, value]) => `${printable(key)} = ${show(value)}`).join(", ");
}

/** Whom a rule is for, such as `10% when {"plan":"staff"}`. */
export function audienceText(rule: unknown): string {
  const parts = AUDIENCE.flatMap((field) => {
    const value = child(rule, field);
    if (value === undefined || field === "percent") return [];
    return `${field} ${typeof value === "string" ? printable(value) : show(value)}`;
  });
  const percent = child(rule, "percent");
  return [percent === undefined ? "everyone" : `${show(percent)}%`, ...parts].join(" ");
}

export function ruleChanges(before: unknown, after: unknown): RuleChange[] {
  const [older, newer] = [byName(before), byName(after)];
  return [...new Set([...older.keys(), ...newer.keys()])]
    .map((name) => ({ name, old: older.get(name), new: newer.get(name) }))
    .filter((change) => !isEqual(change.old, change.new));
}

function linesOf({ old, new: now }: RuleChange): string[] {
  const whole = (rule: unknown): string =>
    `${valuesText(rule)} for ${audienceText(rule)}${child(rule, "off") ? ", paused" : ""}`;
  if (old === undefined) return [`added: ${whole(now)}`];
  if (now === undefined) return [`removed: ${whole(old)}`];
  const line = (name: string, before: unknown, written: unknown): string =>
    `${printable(name)} ${show(before)} → ${show(written)}`;
  const fields = AUDIENCE.filter((field) => !isEqual(child(old, field), child(now, field)));
  const isOff = Boolean(child(now, "off"));
  return [
    ...changesOf(child(old, "values"), child(now, "values")).map(({ path, before, written }) =>
      line(path.join("."), before, written),
    ),
    ...fields.map((field) => line(field, child(old, field), child(now, field))),
    ...(isOff === Boolean(child(old, "off")) ? [] : [isOff ? "paused" : "resumed"]),
  ];
}

/** The later of two rules wins, so their order is a change too. */
function orderRows(before: unknown, after: unknown): string[][] {
  const [older, newer] = [byName(before), byName(after)];
  const [was, is] = [older, newer].map((rules) =>
    [...rules.keys()].filter((name) => older.has(name) && newer.has(name)).join(", "),
  );
  return was === is ? [] : [[RULES, printable(`order ${was} → ${is}`)]];
}

/** The rows of a table for what differs between two lists of rules. */
export const ruleRows = (before: unknown, after: unknown): string[][] => [
  ...ruleChanges(before, after).flatMap((change) =>
    linesOf(change).map((line) => [`rule ${printable(change.name)}`, line]),
  ),
  ...orderRows(before, after),
];

/** A row for overrides that give the list of rules back, or none. */
export const handBackRows = (older: Tree, newer: Tree): string[][] =>
  RULES in older && !(RULES in newer)
    ? [[RULES, "no override: any rules of the build or its document count"]]
    : [];

import { child, isEqual, isObject, type OverrideChange } from "@signalconf/core";
import { conditionWords } from "./condition-words.ts";
import { excerpts } from "./excerpts.ts";
import { nameOf } from "./key.ts";
import { type Rule, ruleName, rulesIn, valuesOf } from "./rule.ts";
import { type DiffLine, show } from "./text.ts";

const ABSENT: Record<string, string> = {
  when: "always",
  percent: "everyone",
  by: '"id"',
  from: "no start",
  until: "no end",
  paused: "no",
};

function fieldText(field: string, value: unknown): [label: string, text: string] {
  if (field === "when") return [field, conditionWords(value)];
  if (field === "percent" && typeof value === "number") return [field, `${value}%`];
  if (field === "off" && typeof value === "boolean") return ["paused", value ? "yes" : "no"];
  if ((field === "from" || field === "until") && typeof value === "string") return [field, value];
  return [field, show(value)];
}

/** Each field and each value of a rule as text, by its label. */
function partsOf(rule: Rule): Map<string, string> {
  if (!isObject(rule)) return new Map([["entry", show(rule)]]);
  const fields = Object.entries(rule).filter(([field, value]) => field !== "values" || !isObject(value));
  // A dotted key wins over a nested one for the same path.
  const values = valuesOf(rule).sort((a, b) => b.at.length - a.at.length);
  return new Map([
    ...fields.map(([field, value]) => fieldText(field, value)),
    ...values.map(({ at, value }): [string, string] => [`sets ${nameOf(at)}`, show(value)]),
  ]);
}

function summaryOf(rule: Rule): string {
  const parts = [...partsOf(rule)].filter(([label]) => label !== "name");
  return parts.map(([label, text]) => `${label}: ${text}`).join("; ");
}

/** What differs between two forms of one rule. Each line is named after its field. */
export function changedParts(older: Rule, newer: Rule): DiffLine[] {
  const [was, is] = [partsOf(older), partsOf(newer)];
  return [...new Set([...was.keys(), ...is.keys()])].flatMap((name) => {
    const absent = (child(ABSENT, name) as string | undefined) ?? "not set";
    const [before, after] = excerpts(was.get(name) ?? absent, is.get(name) ?? absent);
    return before === after ? [] : [{ name, before, after }];
  });
}

/** For each newer rule the index of its older form, or -1. A new name with the same place and values is a renaming. */
function pair(older: Rule[], newer: Rule[]): number[] {
  const taken = new Set<number>();
  function take(fits: (rule: Rule, index: number) => boolean): number {
    const found = older.findIndex((rule, index) => !taken.has(index) && fits(rule, index));
    taken.add(found);
    return found;
  }
  const sameIn = (field: string, a: Rule, b: Rule): boolean => isEqual(child(a, field), child(b, field));
  const renamed = (place: number): number =>
    take((old, index) => index === place && sameIn("values", old, newer[place]));
  return newer
    .map((rule) => take((old) => isEqual(old, rule)))
    .map((found, place) => (found < 0 ? take((old) => sameIn("name", old, newer[place])) : found))
    .map((found, place) => (found < 0 ? renamed(place) : found));
}

/** What differs between two lists of rules, rule by rule and field by field. */
function ruleLines(older: Rule[], newer: Rule[]): DiffLine[] {
  const origins = pair(older, newer);
  const titleOf = (list: Rule[], index: number): string => `rule ${show(ruleName(list[index], index))}`;
  const removed = older.flatMap((rule, index) =>
    origins.includes(index) ? [] : { name: titleOf(older, index), before: summaryOf(rule), after: "removed" },
  );
  const changed = newer.flatMap((rule, index): DiffLine[] => {
    const title = titleOf(newer, index);
    const origin = origins[index]!;
    const place = newer.length > 1 ? ` as ${index + 1} of ${newer.length}` : "";
    if (origin < 0) return [{ name: `${title}, added${place}`, after: summaryOf(rule) }];
    return changedParts(older[origin], rule).map((line) => ({ ...line, name: `${title}, ${line.name}` }));
  });
  const kept = origins.filter((origin) => origin >= 0);
  const namesOf = (order: number[]): string => order.map((index) => ruleName(older[index], index)).join(", ");
  const [before, after] = excerpts(namesOf(kept.toSorted((a, b) => a - b)), namesOf(kept));
  return [
    ...removed,
    ...changed,
    ...(before === after ? [] : [{ name: "order of the rules", before, after }]),
  ];
}

/** The lines for a change of the overrides' list of rules. */
export function listLines({ kind, before, written }: OverrideChange): DiffLine[] {
  const lines = ruleLines(rulesIn(before), rulesIn(written));
  if (kind !== "removed") return lines;
  return [
    ...lines,
    { name: "rules", after: written === undefined ? "none" : "those of the build", isReset: true },
  ];
}

import { RULES } from "../../merge/rules-key.ts";
import type { Visit } from "../../sources/visitor.ts";
import { isObject, type Tree } from "../../values/tree.ts";
import { bucketOf } from "./bucket.ts";
import { attributeReader, type Refuse, toCondition } from "./condition.ts";

/** One entry of `$rules`: values for the visitors that it matches. */
export interface ConfigRule {
  /** Unique in its list. It also decides which visitors fall within `percent`. */
  name: string;
  /** Attributes of the context, each with a value to equal or with operators. All must hold. */
  when?: Record<string, unknown>;
  /** The share of visitors, from 0 to 100 in steps of 0.01. */
  percent?: number;
  /** The attribute that `percent` goes by. Default `"id"`. */
  by?: string;
  /** An ISO time with a zone, at which the rule begins. */
  from?: string;
  /** An ISO time with a zone, at which it ends. */
  until?: string;
  /** Pauses the rule. */
  off?: boolean;
  /** Keys, dotted or nested, and their values. */
  values: Record<string, unknown>;
}

const isName = (value: unknown): boolean => typeof value === "string" && value !== "";

const isPercent = (value: unknown): boolean =>
  typeof value === "number" && value >= 0 && value <= 100 && Math.round(value * 100) / 100 === value;

function isTime(value: unknown): boolean {
  const day = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/.exec(value as string)?.[1];
  if (!isName(value) || !day || Number.isNaN(Date.parse(value as string))) return false;
  // Engines read February 30 as a day in March.
  return new Date(day).toISOString().startsWith(day);
}

const TIME = 'a time with a zone, such as "2027-01-04T08:00:00Z"';

const FIELDS: Record<keyof ConfigRule, [takes: (value: unknown) => boolean, expected: string]> = {
  name: [isName, "text"],
  when: [isObject, "an object of attributes"],
  percent: [isPercent, "a number from 0 to 100, in steps of 0.01"],
  by: [isName, "the name of an attribute"],
  from: [isTime, TIME],
  until: [isTime, TIME],
  off: [(value) => typeof value === "boolean", "true or false"],
  values: [(value) => isObject(value) && !(RULES in value), "an object of config keys"],
};

function checkFields(given: Tree, refuse: Refuse): void {
  const names = Object.keys(FIELDS);
  for (const name of Object.keys(given))
    if (!names.includes(name)) refuse([], `one of the fields ${names.join(", ")}`, name);
  for (const [name, [takes, expected]] of Object.entries(FIELDS)) {
    const isNeeded = given[name] !== undefined || name === "name" || name === "values";
    if (isNeeded && !takes(given[name])) refuse([name], expected, given[name]);
  }
}

/** When a rule begins and ends, in milliseconds since 1970. */
export const periodOf = ({ from, until }: ConfigRule): [number, number] => [
  from ? Date.parse(from) : -Infinity,
  until ? Date.parse(until) : Infinity,
];

/** Turns what should be a rule into a test of visits. It means nothing once `refuse` was called. */
export function toMatcher(given: unknown, refuse: Refuse): (visit: Visit) => boolean {
  if (isObject(given)) checkFields(given, refuse);
  else refuse([], "an object with a name and values", given);
  const rule = { ...(given as ConfigRule) };
  const { name, when, percent, by = "id", off } = rule;
  const [from, until] = periodOf(rule);
  if (until <= from) refuse(["until"], "a time after `from`", rule.until);
  const holds = toCondition(isObject(when) ? when : {}, refuse);
  const readId = attributeReader(String(by));

  function isInShare(context: Tree): boolean {
    if (percent === undefined) return true;
    const id = readId(context);
    const hasId = isName(id) || typeof id === "number";
    return hasId && bucketOf(name, id as string) < Math.round(percent * 100);
  }

  return ({ context, time }) => !off && time >= from && time < until && holds(context) && isInShare(context);
}

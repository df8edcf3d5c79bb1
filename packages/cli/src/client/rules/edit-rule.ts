import {
  child,
  type ConfigRule,
  isEmpty,
  isEqual,
  isObject,
  isWithin,
  mergeTrees,
  parseJson,
  type Tree,
  valueAt,
  withoutPaths,
} from "@signalconf/core";
import { printable, ruleNameOf, type State } from "@signalconf/server";
import { UsageError } from "../../terminal/command.ts";
import { pathOf, settingOf } from "../service-state.ts";
import { audienceText } from "./rule-changes.ts";
import { rulesOf } from "./rule-state.ts";

/** Fields of a rule to change. One that is `undefined` is taken away. */
export type Fields = Partial<Omit<ConfigRule, "name" | "values">>;

const FLAGS = ["when", "percent", "by", "from", "until"] as const;
type Flag = (typeof FLAGS)[number];

function conditionOf(text: string): Tree | undefined {
  try {
    const when = parseJson(text);
    if (isObject(when)) return isEmpty(when) ? undefined : when;
  } catch {
    // Reported below, like any other text that is no object.
  }
  throw new UsageError(
    `Expected --when to be a JSON object such as '{"plan":"staff"}', got '${printable(text)}'.`,
  );
}

function percentOf(text: string): number {
  if (/^(\d+|\d*\.\d+)%?$/.test(text)) return parseFloat(text);
  throw new UsageError(`Expected --percent to be a number from 0 to 100, got '${printable(text)}'.`);
}

/** Empty text takes nothing away, or an unset variable of a shell would open a rule to everyone. */
function fieldOf(flag: Flag, text: string): unknown {
  if (text === "none") return undefined;
  if (flag === "when") return conditionOf(text);
  return flag === "percent" ? percentOf(text) : text;
}

/** The fields that the flags give. The service judges their values. */
export function fieldsOf(all: (flag: string) => string[]): Fields {
  const repeated = FLAGS.find((flag) => all(flag).length > 1);
  if (repeated) throw new UsageError(`Give --${repeated} once.`);
  return Object.fromEntries(FLAGS.flatMap((flag) => all(flag).map((text) => [flag, fieldOf(flag, text)])));
}

/** The places of the rules called `name`. Only a list with a refused rule has several. */
const placesOf = (state: State, name: string): number[] =>
  rulesOf(state).list.flatMap((entry, index) => (ruleNameOf(entry, index) === name ? index : []));

export function requireRule(state: State, name: string): number[] {
  const places = placesOf(state, name);
  if (places.length > 0) return places;
  throw new UsageError(
    `There is no rule ${printable(name)}. List them with: signalconf rollout, or add it with: signalconf rollout NAME KEY VALUE`,
  );
}

/** Of two with one name, the later is the one that is refused. */
export const withoutRule = (state: State, name: string): ConfigRule[] =>
  rulesOf(state).list.toSpliced(requireRule(state, name).at(-1)!, 1);

export function withFields(state: State, name: string, fields: Fields): ConfigRule[] {
  const { list } = rulesOf(state);
  const [index] = requireRule(state, name) as [number];
  return list.with(index, { ...list[index]!, ...fields });
}

/** `values` less what they say of the key at `path`, which might else win over its new value. */
function withoutKey(values: Tree, path: string[]): Tree {
  const key = path.join(".");
  const dotted = Object.keys(values).filter((each) => isWithin(each, key));
  const rest = withoutPaths(
    values,
    dotted.map((each) => [each]),
  );
  const isNested = path.every((_, end) => isObject(valueAt(rest, path.slice(0, end))));
  return isNested && valueAt(rest, path) !== undefined ? withoutPaths(rest, [path]) : rest;
}

/** The list with a new rule at its end, or with one more value in the rule that has this name. */
export function withValue(
  state: State,
  name: string,
  key: string,
  text: string,
  fields: Fields,
): ConfigRule[] {
  const { list } = rulesOf(state);
  const setting = settingOf(state, key, text, "Give it a value.");
  const [index] = placesOf(state, name);
  if (index === undefined) return [...list, { name, ...fields, values: setting }];

  const rule = list[index]!;
  // Whoever takes a name that is in use by mistake must not change who gets the values that it has.
  if (FLAGS.some((flag) => flag in fields && !isEqual(fields[flag], child(rule, flag))))
    throw new UsageError(
      `There is a rule ${printable(name)} already, for ${audienceText(rule)}. Choose another name, or change who gets it first, with these flags and no KEY VALUE.`,
    );
  const kept = withoutKey(isObject(rule.values) ? rule.values : {}, pathOf(state, key).path);
  return list.with(index, { ...rule, ...fields, values: mergeTrees(kept, setting) });
}

import {
  child,
  type ConfigRule,
  isArray,
  type Refused,
  type Resolved,
  RULES,
  rulesPosition,
  type SourceLayer,
  type Tree,
} from "@signalconf/core";

/** A list of rules as one source has it. Its entries may be anything until they are checked. */
export interface RuleList {
  list: unknown;
  source: string;
}

export const withRuleList = (values: Tree, list: unknown): Tree =>
  list === undefined ? values : { ...values, [RULES]: list };

export const entriesOf = (list: unknown): readonly unknown[] => (isArray(list) ? list : []);

/** What a refusal calls an entry: its name, or else its index. */
export function nameOf(entry: unknown, index: number): string {
  const name = child(entry, "name");
  return typeof name === "string" ? name : `${index}`;
}

/** Whether it is the refusal of one rule, and not of a key or of the whole list. */
export const isOfRule = ({ path }: Pick<Refused, "path">): boolean => path[0] === RULES && path.length > 1;

/** The rules that count while the overrides, which are the last layer, have none. */
export function listBelow({ layers }: Pick<Resolved, "layers">): RuleList | undefined {
  const giver: SourceLayer | undefined = layers[rulesPosition(layers.slice(0, -1))];
  return giver && { list: giver.values![RULES], source: giver.locate?.([RULES]) ?? giver.name };
}

/** The list that an edit starts from. */
export const currentList = (stored: Tree, resolved: Resolved): ConfigRule[] =>
  // Whoever shows or changes an entry is ready for one that is refused.
  entriesOf(stored[RULES] === undefined ? listBelow(resolved)?.list : stored[RULES]) as ConfigRule[];

import { child, isObject, type Refused, RULES, type Tree } from "@signalconf/core";
import { ruleSource } from "@signalconf/node";
import type { ServedConfig } from "../served-config.ts";
import { entriesOf, nameOf } from "./rule-list.ts";

type Privacy = Pick<ServedConfig, "privatePaths">;

const PRIVATE =
  "is server-only or sensitive, and every visitor can read a rule: take it out, and set it in the server's environment";

function privatePathsOf(entry: unknown, { privatePaths }: Privacy): string[][] {
  const values = child(entry, "values");
  return (isObject(values) && privatePaths?.(values)) || [];
}

export const isPublicRule = (entry: unknown, privacy: Privacy): boolean =>
  privatePathsOf(entry, privacy).length === 0;

/** A refusal for each private key that a rule of `list` sets. None quotes a value. */
export const privateRules = (list: unknown, privacy: Privacy, source: string): Refused[] =>
  entriesOf(list).flatMap((entry, index) => {
    const name = nameOf(entry, index);
    return privatePathsOf(entry, privacy).map((path) => ({
      path: [RULES, name],
      issue: { path: path.join("."), message: PRIVATE, source: ruleSource({ name: source }, index, entry) },
    }));
  });

/** `values` less each rule that sets a private key. The rest of such a rule might mean something else alone. */
export function withPublicRules(values: Tree, privacy: Privacy): Tree {
  const entries = entriesOf(values[RULES]);
  const kept = entries.filter((entry) => isPublicRule(entry, privacy));
  return kept.length === entries.length ? values : { ...values, [RULES]: kept };
}

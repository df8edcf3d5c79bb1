import {
  changesOf,
  child,
  isEqual,
  isWithin,
  refuseKeys,
  type Resolved,
  resolveOnce,
  RULES,
  schemaCheck,
  stripPrefix,
  type Tree,
  withRules,
} from "@signalconf/core";
import { type BuildRecord, bundleSources, fromJsonSchema, withoutRules } from "@signalconf/node";
import { entriesOf, nameOf } from "../overrides/rules/rule-list.ts";

export interface RefusedKey {
  path: string[];
  reason: string;
}

/** The rules that `after` has and `before` lacks in that form. A paused one gives nobody anything. */
export const changedRules = (before: Tree, after: Tree): string[] =>
  entriesOf(after[RULES]).flatMap((rule, index) =>
    child(rule, "off") || entriesOf(before[RULES]).some((old) => isEqual(old, rule))
      ? []
      : nameOf(rule, index),
  );

/** The keys and rules that a tab of `build` refuses when its document goes from `before` to `after`, and did not refuse anyway. */
export async function refusedKeys(build: BuildRecord, before: Tree, after: Tree): Promise<RefusedKey[]> {
  const { documentAt, strip, keepText, keepDots, jsonSchema } = build;
  const bundle = bundleSources(build);
  // What the JSON Schema cannot judge is no refusal, and was logged when the build was served.
  const schema = jsonSchema && schemaCheck({ schema: fromJsonSchema(jsonSchema, () => {}, bundle) });
  const check = build.rules ? withRules(schema) : schema;

  async function take(values: Tree, last?: Resolved): Promise<{ accepted?: Resolved; keys: RefusedKey[] }> {
    const document = { name: "the document", keepText, keepDots, load: () => values, salvage: refuseKeys };
    const sources = bundle.toSpliced(documentAt, 0, stripPrefix(document, strip));
    const { accepted, error } = await resolveOnce(sources, check, last);
    // Where no single key can be left out, a tab refuses the whole document.
    const refused =
      accepted?.refused ?? error?.issues.map((issue) => ({ path: issue.path.split("."), issue }));
    const keys = (refused ?? []).map(({ path, issue }) => ({
      path,
      reason: path[0] === RULES ? `${issue.path} ${issue.message}` : issue.message,
    }));
    return { accepted, keys };
  }

  const first = await take(before);
  const second = await take(after, first.accepted);
  const standing = new Set(first.keys.map(({ path }) => path.join(".")));
  const changed = [
    ...changesOf(withoutRules(before), withoutRules(after)).map(({ path }) => path.join(".")),
    ...changedRules(before, after).map((name) => `${RULES}.${name}`),
  ];
  return second.keys.filter(({ path }) => {
    const key = path.join(".");
    return !standing.has(key) || changed.some((each) => isWithin(each, key) || isWithin(key, each));
  });
}

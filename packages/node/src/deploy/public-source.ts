// Server bundles import this, so it uses none of Node's modules.
import {
  type Answer,
  after,
  type ConfigIssue,
  isArray,
  isError,
  isObject,
  mergeLayers,
  RULES,
  type Source,
  type SourceLayer,
  sourceError,
  type Tree,
  valueAt,
} from "@signalconf/core";
import { ruleSource } from "../rules/rule-layers.ts";
import { type Finding, type PrivateTest, splitPrivate, treeIn } from "./private-keys.ts";

const MAX_LISTED = 5;

/** A heading and the first few of `items`, each as the issue that `describe` makes of it. */
export function listIssues<Item>(
  heading: string,
  items: Item[],
  describe: (item: Item) => ConfigIssue,
): string {
  const lines = items
    .slice(0, MAX_LISTED)
    .map(describe)
    .map(({ path, message, source }) => `${JSON.stringify(path).slice(1, -1)}   ${message}   from ${source}`);
  if (items.length > MAX_LISTED) lines.push(`and ${items.length - MAX_LISTED} more`);
  return [heading, ...lines].join("\n  ");
}

export function exposedIssue({ path, rule }: Finding, source: Pick<Source, "name" | "locate">): ConfigIssue {
  const why = rule
    ? "rules are public: remove it from the rule"
    : "this document is for browsers: remove it, and set it in the server's environment";
  return {
    path: path.join("."),
    message: `is server-only or sensitive, and ${why}`,
    source: rule ? ruleSource(source, rule.index, rule.given) : (source.locate?.(path) ?? source.name),
  };
}

/** An issue for each private key that a rule of `layer` sets. */
export const exposedByRules = (layer: SourceLayer, isPrivate: PrivateTest | undefined): ConfigIssue[] =>
  splitPrivate({ [RULES]: layer.values?.[RULES] }, isPrivate).found.map((each) => exposedIssue(each, layer));

export const leftOutWarning = (found: Finding[], source: Pick<Source, "name" | "locate">): string =>
  listIssues("These keys are left out of the public document:", found, (each) => exposedIssue(each, source));

/** The paths of the texts that open like JSON and are none. */
function brokenTexts(values: Tree, parent: string[] = []): { path: string[]; text: string }[] {
  return Object.entries(values).flatMap(([key, value]) => {
    const path = [...parent, ...key.split(".")];
    const tree = treeIn(value);
    if (tree) return isObject(tree) ? brokenTexts(tree, path) : [];
    return typeof value === "string" && /^[\s'"]*[[{]/.test(value) ? [{ path, text: value }] : [];
  });
}

/** V8 quotes the text around a syntax error. */
function withoutQuote(answer: Answer): Answer {
  const issue = isError(answer) && answer.code === "malformed" ? answer.issues[0] : undefined;
  if (!issue?.message.endsWith("is not valid JSON")) return answer;
  return sourceError("malformed", issue.source, "expected a JSON object, and this is not valid JSON");
}

/**
 * `source` less its private keys. `onFound` hears of them whenever they are in a new answer, and gives the issues
 * that are to fail the source, if any.
 */
export function withoutPrivateKeys<Given extends Source>(
  source: Given,
  currentTest: () => PrivateTest | undefined,
  onFound: (found: Finding[]) => ConfigIssue[] | void = () => {},
): Given {
  let last: { values: Tree; isPrivate: PrivateTest; kept: Tree; issues: ConfigIssue[] } | undefined;

  const prepare: Source["prepare"] = (answer, context) => {
    const values = source.prepare?.(answer, context) ?? answer;
    const isPrivate = currentTest();
    if (!isPrivate) return values;
    if (last?.values !== values || last.isPrivate !== isPrivate) {
      const { kept, found } = splitPrivate(values, isPrivate);
      const issues = (found.length > 0 && onFound(found)) || [];
      // Nobody can tell which keys broken JSON holds, and the merge's own complaint would quote it.
      const texts = brokenTexts(kept);
      const below = texts.length > 0 ? mergeLayers(context.below) : {};
      const types = context.schemaTypes?.complete(below) ?? below;
      const broken = texts.filter(({ path, text }) => {
        const type = valueAt(types, path);
        return isObject(type) || (isArray(type) && text.trim().startsWith("["));
      });
      for (const { path } of broken)
        issues.push({
          path: path.join("."),
          message: `expected ${isArray(valueAt(types, path)) ? "an array" : "an object"}, got text that is not valid JSON`,
          source: source.locate?.(path) ?? source.name,
        });
      last = { values, isPrivate, kept: broken.length > 0 ? {} : kept, issues };
    }
    for (const issue of last.issues) context.report(issue);
    return last.kept;
  };
  return { ...source, load: () => after(source.load(), withoutQuote), prepare };
}

import { isArray, type Tree } from "@signalconf/core";
import { checksOf, definitionOf, type ZodPart } from "./definition.ts";
import type { Pattern, TextNotes, Tidying, UrlRule } from "./text-rules.ts";

/** Zod makes `trim`, `toLowerCase` and `toUpperCase` of the same stuff as any other rewrite, so only their code tells. */
export const tidyingOf = ({ tx }: Tree): Tidying | undefined =>
  /^\(?(\w+)\)?\s*=>\s*\1\.(trim|toLowerCase|toUpperCase)\(\)$/.exec(String(tx))?.[2] as Tidying | undefined;

/** The tidying that all checks of a part come after. Nothing if some of it lies between two checks. */
export function tidyingBeforeChecks(part: unknown): Tidying[] | undefined {
  const steps = checksOf(part).map((check) => tidyingOf(definitionOf(check)));
  const [first, last] = [steps.indexOf(undefined), steps.lastIndexOf(undefined)];
  if (first < 0) return [];
  return steps.slice(first, last).some(Boolean) ? undefined : (steps.slice(0, first) as Tidying[]);
}

const patternOf = (given: unknown): Pattern | undefined =>
  given instanceof RegExp ? { source: given.source, flags: given.flags } : undefined;

/** Only some versions of Zod refuse this, and only for some options, so the check itself is asked. */
function needsSlashes(check: unknown): boolean {
  const payload = { value: "https:example.com", issues: [] as Tree[] };
  (check as ZodPart)._zod?.check?.(payload);
  return payload.issues.some(({ note }) => note === "Invalid URL format");
}

function urlRuleOf(check: unknown): UrlRule[] {
  const { format, protocol, hostname, fn } = definitionOf(check);
  if (format !== "url" || fn) return [];
  return [
    { protocol: patternOf(protocol), hostname: patternOf(hostname), needsSlashes: needsSlashes(check) },
  ];
}

/** The words of a `stringbool`. A copy, as `describe` makes, leaves them with its parent. */
export function wordsOf(part: unknown): TextNotes["words"] {
  const { bag, parent } = (part as ZodPart)._zod ?? {};
  if (!isArray(bag?.truthy) || !isArray(bag.falsy)) return parent && wordsOf(parent);
  return { list: [...bag.truthy, ...bag.falsy].map(String), anyCase: bag.case !== "sensitive" };
}

/** The rules of a part of Zod 4 for text that JSON Schema has no keyword for, if it has any. */
export function textNotesOf(part: unknown): TextNotes | undefined {
  const words = wordsOf(part);
  if (words) return { words };
  const urls = checksOf(part).flatMap(urlRuleOf);
  const tidying = tidyingBeforeChecks(part);
  const isTidied = checksOf(part).some((check) => tidyingOf(definitionOf(check)));
  return isTidied || urls.length > 0 ? { tidying, urls } : undefined;
}

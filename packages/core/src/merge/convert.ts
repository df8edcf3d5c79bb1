import { isArray, isTree, kindOf, mapTree, MAX_DEPTH, type Tree } from "../values/tree.ts";
import { convertText } from "./convert-text.ts";
import type { MergeRules } from "./layer.ts";
import { childTypes } from "./types.ts";

/** Where a value stands in a layer, and what is expected there. */
export interface Place {
  path: string[];
  type: unknown;
  rules: MergeRules;
  refuse: (path: string[], expected: string) => void;
}

const isSet = (value: unknown): boolean => value !== undefined;
const withArticle = (value: unknown): string => `${isTree(value) ? "an" : "a"} ${kindOf(value)}`;

/** Whether `value`, apart from what it holds, may stand at `place`. If not, it is refused. */
export function checkKind(value: unknown, { path, type, rules, refuse }: Place): boolean {
  if (path.length > MAX_DEPTH) {
    refuse(path, `at most ${MAX_DEPTH} levels`);
    return false;
  }
  const isFree = type == null || value == null || (typeof value === "string" && rules.keepText);
  if (isFree || kindOf(value) === kindOf(type) || rules.schemaTypes?.decides?.(path)) return true;
  const got = isTree(value) ? withArticle(value) : JSON.stringify(value).slice(0, 80);
  refuse(path, rules.secret ? withArticle(type) : `${withArticle(type)}, got ${got}`);
  return false;
}

/** Whether `value` is anything but an array with a gap. If not, it is refused. */
export function checkGaps(value: unknown, { path, refuse }: Place): boolean {
  const hasGap = isArray(value) && Object.values(value).filter(isSet).length !== value.length;
  if (hasGap) refuse(path, "an array with no gap in its indexes");
  return !hasGap;
}

/** Gives the place of each key of `container`, which stands at `place`. */
export function childPlaces(container: Tree, { path, type, rules, refuse }: Place): (key: string) => Place {
  // A schema may allow an array where the default is an object, whose keys then say nothing of the items.
  const typeAt = isArray(container) && !isArray(type) ? () => undefined : childTypes(type);
  return (key) => ({ path: [...path, key], type: typeAt(key), rules, refuse });
}

/** `given` itself or, if it is text, the value that it stands for at `place`. */
export function readText(given: unknown, { type, rules }: Place): unknown {
  const converts = typeof given === "string" && type != null && !rules.keepText;
  return converts ? convertText(given, type) : given;
}

/** A copy of `given` with its text converted to the expected kinds. What is unset or refused is left out. */
export function convert(given: unknown, place: Place): unknown {
  const value = readText(given, place);
  if (value === undefined || !checkKind(value, place)) return undefined;
  if (!isTree(value)) return value;

  const placeOf = childPlaces(value, place);
  const copy = mapTree(value, (inner, key) => convert(inner, placeOf(key)));
  while (isArray(copy) && copy.length > 0 && copy.at(-1) === undefined) copy.pop();
  return checkGaps(copy, place) ? copy : undefined;
}

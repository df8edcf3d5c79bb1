import { child, isEqual, isObject, isTree, MAX_DEPTH, type Outcome, ruleAt, valueAt } from "@signalconf/core";

/** A key's value for one visitor, in OpenFeature's words. */
export interface Flag {
  value: unknown;
  reason: "STATIC" | "TARGETING_MATCH" | "SPLIT";
  /** The name of the rule that set it. */
  variant?: string;
}

export interface Failure {
  errorCode:
    "FLAG_NOT_FOUND" | "TYPE_MISMATCH" | "PROVIDER_NOT_READY" | "INVALID_CONTEXT" | "PARSE_ERROR" | "GENERAL";
  errorMessage: string;
}

export const failure = (errorCode: Failure["errorCode"], errorMessage: string): Failure => ({
  errorCode,
  errorMessage,
});

export const isFailure = (result: object): result is Failure => "errorCode" in result;

/** The search below is quadratic in the parts of a key, and anyone may send one to the service. */
const MAX_PARTS = 2 * MAX_DEPTH;

/** The path in `tree` that `parts` spell. A name may hold dots itself, and the shortest that leads somewhere wins. */
function pathOf(tree: unknown, parts: string[]): string[] | undefined {
  if (parts.length === 0) return [];
  for (let end = 1; isTree(tree) && end <= parts.length; end++) {
    const name = parts.slice(0, end).join(".");
    const inner = child(tree, name);
    const rest = inner === undefined ? undefined : pathOf(inner, parts.slice(end));
    if (rest) return [name, ...rest];
  }
  return undefined;
}

/** The flag with this key. OpenFeature has no type for `null`, so that counts as missing and the caller's default applies. */
export function flagAt(outcome: Outcome, key: string): Flag | Failure {
  const { snapshot, plain = outcome, applied = [] } = outcome;
  const parts = key.split(".");
  const path = parts.length > MAX_PARTS ? undefined : pathOf(snapshot, parts);
  const value = path ? valueAt(snapshot, path) : null;
  if (!path || value === null)
    return failure("FLAG_NOT_FOUND", "This key is missing from the config, or is null.");

  const rule = ruleAt(outcome, path);
  if (rule)
    return { value, reason: rule.percent === undefined ? "TARGETING_MATCH" : "SPLIT", variant: rule.name };
  // A schema may compute one key from another that a rule has set.
  const isStatic = applied.length === 0 || isEqual(valueAt(plain.snapshot, path), value);
  return { value, reason: isStatic ? "STATIC" : "TARGETING_MATCH" };
}

/** The keys of all that lies below `path`, where `value` is: objects too, but not the items of a list. */
export function flagKeys(value: unknown, path: readonly string[] = []): string[] {
  if (!isObject(value)) return [];
  return Object.keys(value).flatMap((name) => {
    const inner = [...path, name];
    return [inner.join("."), ...flagKeys(value[name], inner)];
  });
}

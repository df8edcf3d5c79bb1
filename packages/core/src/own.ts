import { ConfigError, type ConfigIssue, sourceError } from "./error.ts";
import type { Answer } from "./source.ts";
import { isArray, isObject, isScalar, keysOf, MAX_DEPTH, type Tree } from "./tree.ts";

const describe = (value: unknown): string =>
  isArray(value)
    ? "an array"
    : typeof value === "object" && value
      ? `an instance of ${value.constructor.name}`
      : value == null || typeof value === "number"
        ? String(value)
        : `a ${typeof value}`;

/** A copy of what user code answered, so that changing the original later cannot hide a change from the store. */
export function ownAnswer(values: unknown, source: string, keepsOpaque?: boolean): Answer {
  if (values == null) return {};
  if (!isObject(values))
    return sourceError("malformed", source, `expected an object, got ${describe(values)}`);
  const issues: ConfigIssue[] = [];
  const path: string[] = [];
  const refuse = (message: string): undefined => void issues.push({ path: path.join("."), message, source });
  let tooDeep = false;

  function copyKey(tree: object, key: string): unknown {
    path.push(key);
    const value = copy((tree as Tree)[key]);
    path.pop();
    return value;
  }

  function copy(value: unknown): unknown {
    // A cycle ends here too, and must not be walked once more for each of its branches.
    if (tooDeep) return;
    if ((tooDeep = path.length > MAX_DEPTH)) return refuse(`expected at most ${MAX_DEPTH} levels`);
    if (isArray(value)) return Array.from(value, (_, index) => copyKey(value, `${index}`));
    if (isObject(value)) return Object.fromEntries(keysOf(value).map((key) => [key, copyKey(value, key)]));
    if (keepsOpaque || value === undefined || isScalar(value)) return value;
    return refuse(`expected a value that JSON can hold, got ${describe(value)}`);
  }

  const owned = copy(values) as Tree;
  return issues[0] ? new ConfigError("invalid", issues) : owned;
}

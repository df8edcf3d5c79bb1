import { type Changes, diff } from "../values/diff.ts";
import { ConfigError, type ConfigIssue, sourceError } from "../values/error.ts";
import { rebuild } from "../values/share.ts";
import { child, isArray, isObject, isScalar, isTree, MAX_DEPTH, type Tree } from "../values/tree.ts";
import type { Answer } from "./source.ts";

export interface CopyOptions {
  /** An earlier copy, whose subtrees stand in for equal ones. */
  last?: Tree;
  /** Let values pass that JSON cannot hold. For server-only modules. */
  allowsAnything?: boolean;
}

function describe(value: unknown): string {
  if (isArray(value)) return "an array";
  if (value == null || typeof value === "number") return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  const name = (value.constructor as typeof Object | undefined)?.name;
  return name && name !== "Object" ? `an instance of ${name}` : "an object that inherits from another";
}

/** A checked copy of what user code answered, so that changing the original later cannot hide a change from the store. */
export function copyAnswer(values: unknown, source: string, options: CopyOptions = {}): Answer {
  if (values == null) return {};
  if (!isObject(values))
    return sourceError("malformed", source, `expected an object, got ${describe(values)}`);
  const issues: ConfigIssue[] = [];
  let isTooDeep = false;

  function refuse(path: string[], expected: string): undefined {
    issues.push({ path: path.join("."), message: `expected ${expected}`, source });
  }

  function copy(value: unknown, last: unknown, changes: Changes | undefined, path: string[]): unknown {
    // A cycle ends here too, and must not be walked once more for each of its branches.
    if (isTooDeep) return undefined;
    isTooDeep = path.length > MAX_DEPTH;
    if (isTooDeep) return refuse(path, `at most ${MAX_DEPTH} levels`);
    if (!changes) return last;
    if (isTree(value)) {
      const copyKey = (key: string, inner: Changes): unknown =>
        copy(child(value, key), child(last, key), inner, [...path, key]);
      if (changes !== true || isArray(value)) return rebuild(last, value, changes, copyKey);
      // A key that is `undefined` sets nothing, but tells a server-only module's reader that the key exists.
      return Object.fromEntries(Object.keys(value).map((key) => [key, copyKey(key, true)]));
    }
    if (options.allowsAnything || value === undefined || isScalar(value)) return value;
    return refuse(path, `a value that JSON can hold, got ${describe(value)}`);
  }

  const copied = copy(values, options.last, diff(options.last, values), []) as Tree;
  return issues.length > 0 ? new ConfigError("invalid", issues) : copied;
}

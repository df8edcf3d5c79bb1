import { convertText } from "../merge/convert-text.ts";
import { mergeTrees, mergeValues } from "../merge/defu.ts";
import { entryAt, isServerOnly, withoutServerKeys } from "../merge/server-keys.ts";
import { childTypes } from "../merge/types.ts";
import type { ConfigIssue } from "../values/error.ts";
import { nest } from "../values/path.ts";
import { isEmpty, isObject, type Tree } from "../values/tree.ts";
import { fileLeftoverWarning, leftoverWarning } from "./leftovers.ts";
import { type Match, matchVariables } from "./match-variables.ts";
import { readMountedFiles } from "./mounted-files.ts";
import { openTest } from "./open-maps.ts";
import { parseUnknown } from "./parse-unknown.ts";
import { describeVariable, type EnvRules } from "./rules.ts";

/** A variable that counts, and the path that it sets. */
export interface EnvEntry {
  variable: string;
  path: string[];
  value: unknown;
  /** Its text could also set server-only keys, which `value` leaves out. */
  isPruned?: boolean;
}

export interface EnvReading {
  values: Tree;
  /** Lowest priority first, one for each path. */
  entries: EnvEntry[];
  /** The variables that name a key, even those that are empty or overridden. */
  named: string[];
  /** The paths that `NAME_FILE` variables gave, readable or not. */
  files: string[];
  issues: ConfigIssue[];
  /** Of the variables that fit no key. */
  warnings: string[];
  /** Of the values that hold what a platform has left in them. */
  leftovers: string[];
}

/** What the lower layers say of the keys. */
export interface KeysBelow {
  /** Their merged values, completed by the schemas' types. */
  below: Tree;
  /** The keys whose default is `undefined`. */
  unset: Tree;
  /** The known keys after each layer. */
  stages: () => Tree[];
}

const typeAt = (types: Tree, path: string[]): unknown =>
  path.reduce<unknown>((type, key) => childTypes(type)(key), types);

/** Whether a variable holds a plain value of the right kind, which a higher one replaces whole. */
function isHarmless({ path, value, isMounted }: Match, known: Tree): boolean {
  const type = typeAt(known, path);
  if (isMounted || typeof type === "object") return false;
  return typeof convertText(value as string, type) === typeof type;
}

/** Maps variables onto the keys of `below`. Of two that rank alike and name one key, the later wins. */
export function readVariables(
  variables: Tree,
  { below, unset, stages }: KeysBelow,
  rules: EnvRules,
): EnvReading {
  const { server } = rules;
  const known = [unset, server ?? {}].reduceRight(
    (top, base) => (isEmpty(base) ? top : mergeTrees(base, top)),
    below,
  );
  const { matches, issues, warnings } = matchVariables(
    variables,
    known,
    rules,
    openTest(stages, below, rules),
  );
  const counted = matches
    .sort((a, b) => a.rank - b.rank)
    .filter(({ path }) => !isServerOnly(path, below, server))
    .filter((match) => !rules.isShadowed?.(match.variable) || isHarmless(match, known));
  const { filled, files } = readMountedFiles(counted, rules.readFile, ({ variable, path }, message) =>
    issues.push({ path: path.join("."), message, source: describeVariable(variable, rules) }),
  );

  const leftovers: string[] = [];
  function noteLeftover(variable: string, text: unknown, type: unknown, isMounted?: boolean): void {
    // The syntax of a .env file takes off quotes and line ends, so those that remain were meant.
    if (!isMounted && rules.origin?.(variable)) return;
    const warning = (isMounted ? fileLeftoverWarning : leftoverWarning)(variable, text, type);
    if (warning) leftovers.push(warning);
  }
  for (const variable of rules.used ?? []) noteLeftover(variable, variables[variable], "");

  const byPath = new Map<string, EnvEntry>();
  for (const { variable, path, value: given, isMounted } of filled) {
    const type = typeAt(known, path);
    const isText = typeof given === "string" && !rules.keepText;
    const isUnset = isText && type != null && convertText(given, type) === undefined;
    if (isUnset) continue;
    const parsed = isText && type == null ? parseUnknown(given) : given;
    noteLeftover(variable, parsed, rules.keepText ? "" : type, isMounted);
    const value = withoutServerKeys(parsed, below, server, path);
    byPath.set(JSON.stringify(path), { variable, path, value, isPruned: isObject(entryAt(server, path)) });
  }
  const entries = [...byPath.values()];
  const named = matches.map(({ variable }) => variable);
  return {
    values: entriesToValues(entries, rules.keepDots),
    entries,
    named,
    files,
    issues,
    warnings,
    leftovers,
  };
}

/** Merges values that set different paths. One by one, each would copy all before it. */
function mergeByHalves(values: unknown[]): unknown {
  if (values.length < 2) return values[0];
  const half = Math.floor(values.length / 2);
  return mergeValues(mergeByHalves(values.slice(0, half)), mergeByHalves(values.slice(half)));
}

/** Paths become dotted keys as far as they can: from a key that holds a dot itself, they go on by nesting. */
export function entriesToValues(entries: EnvEntry[], keepDots?: boolean): Tree {
  const groups = new Map<string, { key: string; nested: unknown[] }>();
  for (const { path, value } of [...entries].sort((a, b) => a.path.length - b.path.length)) {
    const firstNested = keepDots ? 1 : path.findIndex((key, index) => index > 0 && key.includes("."));
    const end = firstNested < 0 ? path.length : firstNested;
    const key = path.slice(0, end).join(".");
    // No path lies inside another of its length.
    const name = `${path.length} ${end} ${key}`;
    const group = groups.get(name) ?? { key, nested: [] };
    group.nested.push(nest(path.slice(end), value));
    groups.set(name, group);
  }
  const values = new Map<string, unknown>();
  for (const { key, nested } of groups.values()) {
    const earlier = values.get(key);
    const below = typeof earlier === "string" ? convertText(earlier, {}) : earlier;
    values.set(key, mergeValues(below, mergeByHalves(nested)));
  }
  return Object.fromEntries(values);
}

/** The variables that count, by their own names, and as they were given unless that would show a server-only key. */
export const countedVariables = ({ entries }: EnvReading, variables: Tree): Tree =>
  Object.fromEntries(
    entries.map(({ variable, value, isPruned }) => [variable, isPruned ? value : variables[variable]]),
  );

import type { ConfigIssue } from "../values/error.ts";
import { MAX_DEPTH, type Tree } from "../values/tree.ts";
import { exactPath, pathsNamed, variableName } from "./names.ts";
import { MAX_SUGGESTIONS, nearestPath } from "./nearest-key.ts";
import { newPathsNamed, type OpenTest } from "./open-maps.ts";
import { describeVariable, type EnvRules } from "./rules.ts";
import { serviceLinks } from "./service-links.ts";

/** A variable that names a key. */
export interface Match {
  variable: string;
  path: string[];
  value: unknown;
  /** Of two that name one key, the higher wins: no prefix, then an open one, then the known ones from last to first. */
  rank: number;
  /** It is a `NAME_FILE`: its value is the path of a file that holds the key's text. */
  isMounted?: boolean;
}

const withoutPrefixes = (name: string, prefixes: readonly string[] = []): string =>
  prefixes.reduce((rest, prefix) => (rest.startsWith(prefix) ? rest.slice(prefix.length) : rest), name);

/** Finds the key of `known` that each variable names. A name that fits several is an issue. */
export function matchVariables(
  variables: Tree,
  known: Tree,
  rules: EnvRules,
  isOpen: OpenTest,
): { matches: Match[]; issues: ConfigIssue[]; warnings: string[] } {
  const matches: Match[] = [];
  const issues: ConfigIssue[] = [];
  const warnings: string[] = [];
  const used = new Set(rules.used);

  const isPlainKey = (name: string): boolean =>
    rules.keepDots === true && name.includes(".") && !Object.hasOwn(known, name);
  const pathsOf = (name: string): string[][] => (isPlainKey(name) ? [] : pathsNamed(known, name));
  const newPathsOf = (name: string): string[][] =>
    isPlainKey(name) ? [] : newPathsNamed(known, name, isOpen);

  function add(variable: string, prefix: string, paths: string[][], rank: number, isMounted = false): void {
    const path = paths[0]!;
    if (paths.length === 1) {
      matches.push({ variable, path, value: variables[variable], rank, isMounted });
      return;
    }
    const keys = paths.map((each) => each.join("."));
    const names = paths.map((each) => prefix + each.join("__") + (isMounted ? "_FILE" : ""));
    issues.push({
      path: path.join("."),
      message: `the name fits ${keys.join(" and ")}: write ${names.join(" or ")}`,
      source: describeVariable(variable, rules),
    });
  }

  function hintFor(prefix: string, name: string): string {
    const [inMap] = newPathsOf(name);
    if (inMap)
      return ` It could name a file or the new key ${inMap.join(".")}: add the key that you mean to the defaults.`;
    const doubled = [...name.matchAll(/_/g)]
      .slice(0, MAX_DEPTH)
      .map(({ index }) => `${name.slice(0, index)}_${name.slice(index)}`)
      .find((other) => newPathsOf(other).length > 0);
    if (doubled)
      return ` Did you mean ${prefix}${doubled} (the new key ${newPathsOf(doubled)[0]!.join(".")})?`;
    const nearest = nearestPath(known, name);
    return nearest ? ` Did you mean ${prefix}${variableName(nearest)} (${nearest.join(".")})?` : "";
  }

  function warnOfUnknown(variable: string, prefix: string): void {
    if (used.has(variable) || rules.foreign?.some((other) => variable.startsWith(other))) return;
    const hint = warnings.length < MAX_SUGGESTIONS ? hintFor(prefix, variable.slice(prefix.length)) : "";
    warnings.push(`${describeVariable(variable, rules)} fits no config key and is ignored.${hint}`);
  }

  function matchKnown(variable: string, prefix: string): void {
    const name = variable.slice(prefix.length);
    const direct = pathsOf(name);
    // A key such as `logFile` comes first.
    const isMounted = direct.length === 0 && rules.readFile !== undefined && name.endsWith("_FILE");
    const paths = isMounted ? pathsNamed(known, name.replace(/_+FILE$/, "")) : direct;
    if (paths.length === 0 && !isMounted) paths.push(...newPathsOf(name));
    const rank = 1 + rules.known.length - rules.known.indexOf(prefix);
    if (paths.length > 0) add(variable, prefix, paths, rank, isMounted);
    else warnOfUnknown(variable, prefix);
  }

  function matchOpen(variable: string): void {
    const name = withoutPrefixes(variable, rules.strip);
    const paths = pathsOf(name);
    if (paths.length === 0) paths.push(...newPathsOf(name));
    if (paths.length === 0) paths.push(rules.keepDots ? [name] : name.split("."));
    add(variable, variable.slice(0, -name.length), paths, 1);
  }

  function matchExact(variable: string): void {
    const path = isPlainKey(variable) ? undefined : exactPath(known, variable);
    if (path) add(variable, "", [path], 0);
  }

  const links = serviceLinks(variables);
  for (const variable of Object.keys(variables)) {
    if (variables[variable] === undefined || links.has(variable)) continue;
    const hasPrefix = (prefix: string): boolean => variable.startsWith(prefix);
    const knownPrefix = rules.known.find(hasPrefix);
    if (knownPrefix !== undefined) matchKnown(variable, knownPrefix);
    else if (rules.open?.some(hasPrefix)) matchOpen(variable);
    else matchExact(variable);
  }
  return { matches, issues, warnings };
}

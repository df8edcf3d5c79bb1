import { convert } from "./convert.ts";
import { type Named, readMountedFiles } from "./env-mounted.ts";
import { childType, exactPath, nearestPath, pathsNamed, variableName } from "./env-names.ts";
import type { ConfigIssue } from "./error.ts";
import { mergePlain } from "./merge.ts";
import { nest, valueAt } from "./path.ts";
import { isServerOnly, withoutServerKeys } from "./server-keys.ts";
import { isObject, keysOf, type Tree } from "./tree.ts";

/** Which variables are config, and how they are read. */
export interface EnvRules {
  /** Prefixes that set known keys only. They win over the others, and the earlier over the later. */
  known: readonly string[];
  /** Prefixes that may add keys. `""` admits every name. */
  open?: readonly string[];
  /** Removed, in turn, from the names that an open prefix admits. */
  strip?: readonly string[];
  keepText?: boolean;
  keepDots?: boolean;
  /** The keys and kinds of server-only config. A variable that names one is neither used nor warned of. */
  server?: Tree;
  /** Where a variable was set, such as `.env:3`. */
  origin?: (variable: string) => string | undefined;
  /** Reads the file that a `NAME_FILE` variable names, or throws. Without it such a name is like any other. */
  readFile?: (path: string) => string;
  /** Variables that have another use, so that fitting no key is no reason for a warning. */
  used?: readonly string[];
  /** Prefixes of such variables. */
  foreign?: readonly string[];
  /** Whether a higher source sets the same variable. It is then kept for `explain` only where it can do no harm. */
  isShadowed?: (variable: string) => boolean;
}

/** A variable that counts, and the path that it sets. */
export interface EnvEntry {
  variable: string;
  path: string[];
  value: unknown;
  /** Its text could also set server-only keys, which `value` leaves out. */
  pruned?: boolean;
}

export interface EnvReading {
  layer: Tree;
  /** Lowest priority first, one for each path. */
  entries: EnvEntry[];
  /** The variables that name a key, even those that are empty or overridden. */
  named: string[];
  /** The paths that `NAME_FILE` variables gave, readable or not. */
  files: string[];
  issues: ConfigIssue[];
  warnings: string[];
}

/** The variables that count, by their own names, and as they were given unless that would show a server-only key. */
export const countedVariables = ({ entries }: EnvReading, variables: Tree): Tree =>
  Object.fromEntries(
    entries.map(({ variable, value, pruned }) => [variable, pruned ? value : variables[variable]]),
  );

export function describeVariable(variable: string, rules: EnvRules): string {
  const origin = rules.origin?.(variable);
  return origin ? `${variable} (${origin})` : variable;
}

/** Maps variables onto the keys of `known`. Of two that rank alike and name one key, the later wins. */
export function readEnv(variables: Tree, below: Tree, rules: EnvRules): EnvReading {
  const { server } = rules;
  const known = server ? mergePlain(server, below) : below;
  const issues: ConfigIssue[] = [];
  const warnings: string[] = [];
  const found: Named[] = [];

  const isPlainKey = (name: string): boolean =>
    !!rules.keepDots && name.includes(".") && !Object.hasOwn(known, name);

  for (const variable of keysOf(variables)) {
    const value = variables[variable];
    if (value === undefined) continue;
    const prefix = rules.known.find((candidate) => variable.startsWith(candidate));
    const isOpen = rules.open?.some((candidate) => variable.startsWith(candidate));
    if (prefix === undefined && !isOpen) {
      const path = isPlainKey(variable) ? undefined : exactPath(known, variable);
      if (path) found.push({ variable, path, value, rank: 0 });
      continue;
    }
    const name = prefix === undefined ? stripAll(variable, rules.strip) : variable.slice(prefix.length);
    const rank = prefix === undefined ? 1 : 1 + rules.known.length - rules.known.indexOf(prefix);
    const source = describeVariable(variable, rules);
    const direct = isPlainKey(name) ? [] : pathsNamed(known, name);
    // A key such as `logFile` comes first.
    const mounted = !direct[0] && prefix !== undefined && !!rules.readFile && name.endsWith("_FILE");
    const [path, ...others] = mounted ? pathsNamed(known, name.replace(/_+FILE$/, "")) : direct;
    if (path && others[0])
      issues.push(ambiguity([path, ...others], variable.slice(0, -name.length), source, mounted));
    else if (path) found.push({ variable, path, value, rank, mounted });
    else if (prefix === undefined)
      found.push({ variable, path: rules.keepDots ? [name] : name.split("."), value, rank });
    else if (!rules.used?.includes(variable) && !rules.foreign?.some((other) => variable.startsWith(other))) {
      const nearest = nearestPath(known, name);
      const hint = nearest ? ` Did you mean ${prefix}${variableName(nearest)} (${nearest.join(".")})?` : "";
      warnings.push(`${source} fits no config key and is ignored.${hint}`);
    }
  }

  const byPath = new Map<string, EnvEntry>();
  const counted = found
    .sort((a, b) => a.rank - b.rank)
    .filter(({ path }) => !isServerOnly(path, below, server))
    .filter((entry) => !rules.isShadowed?.(entry.variable) || isHarmless(entry, known));
  const [filled, files] = readMountedFiles(counted, rules.readFile, ({ variable, path }, message) =>
    issues.push({ path: path.join("."), message, source: describeVariable(variable, rules) }),
  );
  for (const { variable, path, value: text } of filled) {
    const type = path.reduce(childType, known);
    const isText = typeof text === "string" && !rules.keepText;
    if (isText && type != null && convert(text, type) === undefined) continue;
    byPath.set(JSON.stringify(path), {
      variable,
      path,
      value: withoutServerKeys(
        isText && type == null ? parseUnknown(text) : text,
        valueAt(below, path),
        valueAt(server, path),
      ),
      pruned: isObject(valueAt(server, path)),
    });
  }
  const entries = [...byPath.values()];
  return {
    layer: toLayer(entries, rules),
    entries,
    named: found.map(({ variable }) => variable),
    files,
    issues,
    warnings,
  };
}

/** Whether a variable holds a plain value of the right kind, which a higher one replaces whole. */
function isHarmless({ path, value, mounted }: Named, known: Tree): boolean {
  const type = path.reduce<unknown>(childType, known);
  return !mounted && typeof type !== "object" && typeof convert(value as string, type) === typeof type;
}

const stripAll = (name: string, prefixes: readonly string[] = []): string =>
  prefixes.reduce((rest, prefix) => (rest.startsWith(prefix) ? rest.slice(prefix.length) : rest), name);

const ambiguity = (paths: string[][], prefix: string, source: string, mounted: boolean): ConfigIssue => ({
  path: paths[0]!.join("."),
  message: `the name fits ${paths.map((path) => path.join(".")).join(" and ")}: write ${paths.map((path) => prefix + path.join("__") + (mounted ? "_FILE" : "")).join(" or ")}`,
  source,
});

/** Text for a key with no type becomes JSON only if writing that JSON again gives the same characters. */
export function parseUnknown(text: string): unknown {
  const sorted = (json: string): string => [...json].sort().join("");
  try {
    const value: unknown = JSON.parse(text);
    const compact = text.replace(/"[^"\\]*(\\.[^"\\]*)*"|\s+/g, (token) =>
      token[0] === '"' ? JSON.stringify(JSON.parse(token)) : "",
    );
    // Sorted, because an object lists its number keys first.
    return sorted(JSON.stringify(value)) === sorted(compact) ? value : text;
  } catch {
    return text;
  }
}

/** Paths become dotted keys as far as they can: from a key that holds a dot itself, they go on by nesting. */
export function toLayer(entries: EnvEntry[], rules: EnvRules): Tree {
  const layer = new Map<string, unknown>();
  for (const { path, value } of [...entries].sort((a, b) => a.path.length - b.path.length)) {
    const dottedAt = rules.keepDots ? 1 : path.findIndex((key, index) => index && key.includes("."));
    const nested = dottedAt < 0 ? [] : path.slice(dottedAt);
    const key = path.slice(0, path.length - nested.length).join(".");
    const top = nest(nested, value);
    const earlier = layer.get(key);
    const base = typeof earlier === "string" ? convert(earlier, {}) : earlier;
    layer.set(key, isObject(base) && isObject(top) ? mergePlain(base, top) : top);
  }
  return Object.fromEntries(layer);
}

// Server bundles import this, so it uses none of Node's modules.
import {
  ANY_KEY,
  child,
  commonType,
  isArray,
  isObject,
  isTree,
  matchesGlobs,
  MAX_DEPTH,
  parseJson,
  RULES,
  type Segments,
  type Tree,
  valueAt,
} from "@signalconf/core";
import { withoutRules } from "../rules/rule-layers.ts";

/** The keys that no public document may hold. */
export interface PrivateKeys {
  /** The topmost server-only paths, dotted. */
  serverOnly: string[];
  /** Paths or globs. */
  sensitive: string[];
  /** Every server-only path, as `plainName` spells it. */
  variables: string[];
  /** Those names, also behind `CONFIG_`, that no public key shares. A document's key that spells one holds that secret. */
  spellings: string[];
  /** The public objects that also have server-only keys, dotted. Absent if that is not known. */
  shared?: string[];
}

/** Whether a path is private. It is asked of each parent first, so it need not know what lies below a private key. */
export type PrivateTest = (path: string[]) => boolean;

/** What the path `db.apiKey` and the name `DB_API_KEY` have in common. */
export const plainName = (name: string): string => name.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();

const keysOf = (tree: unknown): string[] =>
  isTree(tree) ? Object.keys(tree).filter((key) => key !== ANY_KEY) : [];

function topmostPaths(server: unknown, known: unknown, path: string[]): string[][] {
  return keysOf(server).flatMap((key) => {
    // A longer list has more items of the public kind, not other keys.
    const isItem = isArray(server) && isArray(known);
    const inner = isItem ? (child(known, key) ?? known[0]) : child(known, key);
    if (inner === undefined) return isItem ? [] : [[...path, key]];
    return topmostPaths(child(server, key), inner, [...path, key]);
  });
}

/** The globs of the keys that only the server's schema gives to the entries of a public record. */
function recordFields(server: unknown, known: unknown, path: string[]): string[] {
  if (!isObject(server) || !isObject(known)) return [];
  // Without a public schema, the entries of the defaults say which fields are public.
  const knownAt = (key: string): unknown =>
    child(known, key) ?? (key === ANY_KEY ? commonType(Object.values(known)) : undefined);
  return Object.keys(server).flatMap((key) => {
    const inner = [...path, key === ANY_KEY ? "*" : key];
    const isField = key !== ANY_KEY && path.includes("*") && !(key in known) && !(ANY_KEY in known);
    return isField ? [inner.join(".")] : recordFields(server[key], knownAt(key), inner);
  });
}

const namesIn = (value: unknown, name: string): string[] => [
  plainName(name),
  ...keysOf(value).flatMap((key) => namesIn(child(value, key), name + key)),
];

/** The keys of `serverKeys` and the `listed` paths that `publicKeys` lacks, with the `sensitive` globs. */
export function privateKeysOf(
  publicKeys: Tree,
  serverKeys: Tree,
  sensitive: readonly string[],
  listed: readonly Segments[] = [],
): PrivateKeys {
  const paths = [
    ...topmostPaths(serverKeys, publicKeys, []),
    ...listed.filter((path) => valueAt(publicKeys, path) === undefined),
  ];
  const variables = new Set(paths.flatMap((path) => namesIn(valueAt(serverKeys, path), path.join(""))));
  const publicNames = new Set(variables.size > 0 ? namesIn(publicKeys, "") : []);
  return {
    serverOnly: [...new Set(paths.map((path) => path.join(".")))],
    sensitive: [...new Set([...sensitive, ...recordFields(serverKeys, publicKeys, [])])],
    variables: [...variables],
    spellings: [...variables]
      .flatMap((name) => [name, `config${name}`])
      .filter((name) => !publicNames.has(name)),
    shared: [...new Set(paths.filter((path) => path.length > 1).map((path) => path.slice(0, -1).join(".")))],
  };
}

/** Nothing if no key is private, which spares every search. */
export function privateTest({
  serverOnly = [],
  sensitive = [],
  spellings = [],
}: Partial<PrivateKeys>): PrivateTest | undefined {
  if (serverOnly.length + sensitive.length === 0) return undefined;
  const paths = new Set(serverOnly);
  const names = new Set(spellings);
  const isSensitive = matchesGlobs(sensitive);
  return (path) => paths.has(path.join(".")) || names.has(plainName(path.join(""))) || isSensitive(path);
}

export function anyOf(...given: (PrivateTest | undefined)[]): PrivateTest | undefined {
  const tests = given.filter((test) => test !== undefined);
  return tests.length > 1 ? (path) => tests.some((test) => test(path)) : tests[0];
}

/** The object or array that `value` is, or that it spells as JSON text. */
export function treeIn(value: unknown): Tree | undefined {
  if (isTree(value)) return value;
  if (typeof value !== "string" || !/^\s*[[{]/.test(value)) return undefined;
  try {
    return parseJson(value.trim()) as Tree;
  } catch {
    return undefined;
  }
}

/** A private key that was found. */
export interface Finding {
  /** Its own path, with dotted keys taken apart. */
  path: string[];
  /** The keys that lead to it as they are written, or to the list or text that holds it. */
  written: string[];
  /** The rule that sets it, if one does, and where that stands in its list. */
  rule?: { index: number; given: unknown };
}

/**
 * `values` less its private keys, be they nested, dotted, behind one of `prefixes`, inside JSON text or set by a rule.
 * What holds none keeps its identity.
 */
export function splitPrivate(
  values: Tree,
  isPrivate: PrivateTest | undefined,
  prefixes: readonly string[] = [],
): { kept: Tree; found: Finding[] } {
  const found: Finding[] = [];
  if (!isPrivate) return { kept: values, found };
  const bare = (key: string): string =>
    prefixes.reduce((rest, prefix) => (rest.startsWith(prefix) ? rest.slice(prefix.length) : rest), key);

  /** A rule's other fields are no keys, and a condition that lost an attribute would match more visitors. */
  function publicRules(list: unknown, key: string): unknown {
    const rules = [treeIn(list) ?? []].flat().map((given, index) => {
      const values = treeIn(child(given, "values"));
      const inner = values && splitPrivate(withoutRules(values), isPrivate, prefixes);
      if (!inner?.found.length) return given;
      for (const { path } of inner.found) found.push({ path, written: [key], rule: { index, given } });
      return { ...given, values: inner.kept };
    });
    return found.at(-1)?.written[0] === key ? rules : list;
  }

  function publicPart(value: unknown, parent: string[], written: string[], isInside: boolean): unknown {
    // The merge refuses what lies deeper.
    const tree = parent.length > MAX_DEPTH ? undefined : treeIn(value);
    if (!tree) return value;
    const isWhole = isInside || !isObject(value);
    const before = found.length;
    const entries = Object.entries(tree).map(([key, inner]): [string, unknown] => {
      if (parent.length === 0 && bare(key) === RULES) return [key, publicRules(inner, key)];
      const keys = (parent.length === 0 ? bare(key) : key).split(".", MAX_DEPTH + 1);
      const path = [...parent, ...keys];
      const way = isWhole ? written : [...written, key];
      if (!keys.some((_, index) => isPrivate!(path.slice(0, parent.length + index + 1))))
        return [key, publicPart(inner, path, way, isWhole)];
      found.push({ path, written: way });
      return [key, undefined];
    });
    if (found.length === before) return value;
    const left = entries.filter(([, inner]) => inner !== undefined);
    const rest = isArray(tree) ? left.map(([, item]) => item) : Object.fromEntries(left);
    return typeof value === "string" ? JSON.stringify(rest) : rest;
  }
  return { kept: publicPart(values, [], [], false) as Tree, found };
}

/** The topmost private paths of `values`. A list or JSON text is set whole, so one that holds such a key counts whole. */
export function privatePathsIn(
  values: Tree,
  isPrivate: PrivateTest | undefined,
  prefixes?: readonly string[],
): string[][] {
  const { found } = splitPrivate(values, isPrivate, prefixes);
  return [...new Map(found.map(({ written }) => [JSON.stringify(written), written])).values()];
}

import { ANY_KEY, itemType } from "./expected.ts";
import { child, isArray, isObject, keysOf, type Tree } from "./tree.ts";

const squash = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();

const indexes = new WeakMap<Tree, Map<string, string[]>>();

function keysLike(tree: Tree, word: string): string[] {
  let index = indexes.get(tree);
  if (!index) {
    indexes.set(tree, (index = new Map<string, string[]>()));
    for (const key of keysOf(tree)) index.set(squash(key), [...(index.get(squash(key)) ?? []), key]);
  }
  return index.get(squash(word)) ?? [];
}

/** What is expected at `key` of `type`. Every index of an array expects the same. */
export const childType = (type: unknown, key: string): unknown =>
  isArray(type) ? itemType(type) : (child(type, key) ?? child(type, ANY_KEY));

/** The known paths that `words` spell. With `joins`, several words may make up one key. */
function spell(known: unknown, words: string[], joins: boolean): string[][] {
  if (!words.length) return [[]];
  if (isArray(known))
    return /^\d+$/.test(words[0]!)
      ? spell(itemType(known), words.slice(1), joins).map((rest) => [words[0]!, ...rest])
      : [];
  if (!isObject(known)) return [];
  return (joins ? words : words.slice(0, 1)).flatMap((_, last) =>
    keysLike(known, words.slice(0, last + 1).join("")).flatMap((key) =>
      spell(known[key], words.slice(last + 1), joins).map((rest) => [key, ...rest]),
    ),
  );
}

/** `name` as a path, if it is letter for letter a known one. */
export function exactPath(known: Tree, name: string): string[] | undefined {
  if (child(known, name) !== undefined) return [name];
  return spell(known, name.split("."), false).find((path) => path.join(".") === name);
}

/** The known paths that a variable's name, less its prefix, can mean. The most literal reading wins. */
export function pathsNamed(known: Tree, name: string): string[][] {
  const exact = exactPath(known, name.replaceAll("__", ".")) ?? exactPath(known, name);
  if (exact) return [exact];
  const levels = name.split(/\.|__/);
  const byLevel = levels[1] ? spell(known, levels, false) : [];
  return byLevel[0] ? byLevel : spell(known, name.split(/[._-]+/).filter(Boolean), true);
}

/** The variable name, less its prefix, that a shell can export for a path. */
export const variableName = (path: readonly string[], separator = "_"): string =>
  path
    .map((key) => key.replace(/([a-z\d])([A-Z])/g, "$1_$2").replace(/[^\p{L}\p{N}]+/gu, "_"))
    .join(separator)
    .toUpperCase();

/** Every path of `tree` that ends in something other than a filled object. */
export const leafPaths = (tree: Tree): string[][] =>
  keysOf(tree)
    .filter((key) => key !== ANY_KEY)
    .flatMap((key) => {
      const value = tree[key];
      return isObject(value) && keysOf(value).some((inner) => inner !== ANY_KEY)
        ? leafPaths(value).map((rest) => [key, ...rest])
        : [[key]];
    });

/** The known path whose name takes the fewest edits to reach from `name`. */
export function nearestPath(known: Tree, name: string, limit: number = Infinity): string[] | undefined {
  const wanted = squash(name);
  let best: [distance: number, path?: string[]] = [limit];
  for (const path of leafPaths(known)) {
    const distance = editDistance(wanted, squash(path.join("")));
    if (distance < best[0]) best = [distance, path];
  }
  return best[1];
}

/** The known path, dotted, that `name` may be a misspelling of. */
export const similarKey = (known: Tree, name: string): string | undefined =>
  nearestPath(known, name, squash(name).length / 2 + 1)?.join(".");

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(row[j]! + (a[i] === b[j] ? 0 : 1), row[j + 1]! + 1, next[j]! + 1));
    row = next;
  }
  return row[b.length]!;
}

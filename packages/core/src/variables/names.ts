import { ANY_KEY, commonType } from "../merge/types.ts";
import { child, isArray, isObject, type Tree } from "../values/tree.ts";

/** Only the letters and digits, in lower case: what `apiUrl` and `API_URL` have in common. By way of capitals, where `ß` is `SS`. */
export const squash = (text: string): string =>
  text
    .normalize()
    .toLowerCase()
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, "")
    .toLowerCase();

const keyIndexes = new WeakMap<Tree, Map<string, string[]>>();

function indexKeys(tree: Tree): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const key of Object.keys(tree)) index.set(squash(key), [...(index.get(squash(key)) ?? []), key]);
  index.set("", index.get("")?.filter((key) => key !== ANY_KEY) ?? []);
  return index;
}

/** The keys of `tree` that `word` spells, whatever its case and punctuation. */
export function keysLike(tree: Tree, word: string): string[] {
  const index = keyIndexes.get(tree) ?? indexKeys(tree);
  keyIndexes.set(tree, index);
  return index.get(squash(word)) ?? [];
}

/** The known paths that `words` spell. With `joins`, several words may make up one key. */
function pathsSpelled(known: unknown, words: string[], joins: boolean): string[][] {
  const [first] = words;
  if (first === undefined) return [[]];
  const below = (key: string, type: unknown, wordsUsed: number): string[][] =>
    pathsSpelled(type, words.slice(wordsUsed), joins).map((rest) => [key, ...rest]);
  if (isArray(known)) return /^\d+$/.test(first) ? below(first, commonType(known), 1) : [];
  if (!isObject(known)) return [];
  const counts = joins ? words.map((_, index) => index + 1) : [1];
  return counts.flatMap((count) =>
    keysLike(known, words.slice(0, count).join("")).flatMap((key) => below(key, known[key], count)),
  );
}

/** `name` as a path, if it is letter for letter a known one. */
export function exactPath(known: Tree, name: string): string[] | undefined {
  if (child(known, name) !== undefined) return [name];
  return pathsSpelled(known, name.split("."), false).find((path) => path.join(".") === name);
}

/** The known paths that a variable's name, less its prefix, can mean. The most literal reading wins. */
export function pathsNamed(known: Tree, name: string): string[][] {
  const exact = exactPath(known, name.replaceAll("__", ".")) ?? exactPath(known, name);
  if (exact) return [exact];
  const levels = name.split(/\.|__/);
  const byLevel = levels[1] ? pathsSpelled(known, levels, false) : [];
  if (byLevel.length > 0) return byLevel;
  return pathsSpelled(known, name.split(/[._-]+/).filter(Boolean), true);
}

/** The variable name, less its prefix, that a shell can export for a path. */
export const variableName = (path: readonly string[], separator = "_"): string =>
  path
    .map((key) => key.replace(/([a-z\d])([A-Z])/g, "$1_$2").replace(/[^\p{L}\p{N}]+/gu, "_"))
    .join(separator)
    .toUpperCase();

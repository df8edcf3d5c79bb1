import { type ConfigIssue, isObject, pathsNamed, type Tree } from "@signalconf/core";

const PUBLIC = /^(NUXT_)?PUBLIC_(?=.)/;

export const isPublicName = (name: string): boolean => PUBLIC.test(name);

const wordsOf = (name: string): string[] =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1_$2")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? ["_"];

const camel = (words: string[]): string =>
  words.map((word, index) => (index ? word.replace(/^./u, (first) => first.toUpperCase()) : word)).join("");

/** The path that each of Shelve's names sets: a key of `known`, else the name in camelCase. */
export function shelvePaths(
  names: string[],
  known: Tree,
  report: (issue: ConfigIssue) => void,
): Map<string, string[]> {
  const secrets = names.filter((name) => !isPublicName(name)).map(wordsOf);

  function newPath(name: string): string[] {
    const words = wordsOf(name.replace(PUBLIC, ""));
    const [prefix, ...rest] = words as [string, ...string[]];
    const group = secrets.filter(([first]) => first === prefix);
    // A group must not take the place of a value, such as that of DB beside DB_HOST and DB_PORT.
    const isFree =
      group.every((other) => other[1]) && (!Object.hasOwn(known, prefix) || isObject(known[prefix]));
    return !isPublicName(name) && group[1] && isFree ? [prefix, camel(rest)] : [camel(words)];
  }

  const paths = new Map<string, string[]>();
  const owners = new Map<string, string>();
  for (const name of names) {
    const bare = name.replace(isPublicName(name) ? PUBLIC : /^(CONFIG|NUXT)_(?=.)/, "");
    const fits = [name, bare].map((each) => pathsNamed(known, each)).find(([first]) => first) ?? [
      newPath(name),
    ];
    const path = fits[0]!.join(".");
    const refuse = (message: string): unknown => report({ path, message, source: `${name} in Shelve` });
    if (fits[1])
      refuse(`the name fits ${fits.map((fit) => fit.join(".")).join(" and ")}: put __ between levels`);
    else if (owners.has(path)) refuse(`${owners.get(path)} names the same key: remove one of them`);
    else paths.set(name, fits[0]!);
    owners.set(path, name);
  }
  return paths;
}

import type { Match } from "./match-variables.ts";

/** Gives the others that set the key of a match at its rank or above, where one of the two is a `NAME_FILE`. */
function rivalFinder(matches: Match[]): (match: Match) => Match[] {
  const byPath = new Map<string, Match[]>();
  for (const match of matches) {
    const key = JSON.stringify(match.path);
    byPath.set(key, [...(byPath.get(key) ?? []), match]);
  }
  return (match) =>
    byPath
      .get(JSON.stringify(match.path))!
      .filter(
        (other) =>
          other !== match &&
          (match.isMounted || other.isMounted) &&
          other.value !== "" &&
          other.rank >= match.rank,
      );
}

/** `matches` with each `NAME_FILE` holding its file's text, and the paths of those files. */
export function readMountedFiles(
  matches: Match[],
  readFile: ((path: string) => string) | undefined,
  refuse: (match: Match, message: string) => void,
): { filled: Match[]; files: string[] } {
  const filled: Match[] = [];
  const files: string[] = [];
  const rivalsOf = rivalFinder(matches);
  for (const match of matches) {
    // Compose files pass on a variable that is unset as an empty one.
    const isBlank = match.value === "";
    if (!match.isMounted) {
      if (!isBlank || rivalsOf(match).length === 0) filled.push(match);
      continue;
    }
    if (isBlank) continue;
    const rivals = rivalsOf(match);
    const twin = rivals.find(({ rank }) => rank === match.rank);
    if (twin) refuse(match, `both ${twin.variable} and ${match.variable} are set: keep one`);
    if (rivals.length > 0) continue;
    const path = match.value as string;
    files.push(path);
    try {
      filled.push({ ...match, value: readFile!(path).replace(/\r?\n$/, "") });
    } catch (cause) {
      refuse(match, (cause as Error).message);
    }
  }
  return { filled, files };
}

import { isEqual } from "../values/diff.ts";
import type { Match } from "./match-variables.ts";

/** The others that set the key of `match` at its rank or above, where one of the two is a `NAME_FILE`. */
const rivalsOf = (match: Match, all: Match[]): Match[] =>
  all.filter(
    (other) =>
      other !== match &&
      (match.isMounted || other.isMounted) &&
      other.value !== "" &&
      other.rank >= match.rank &&
      isEqual(other.path, match.path),
  );

/** `matches` with each `NAME_FILE` holding its file's text, and the paths of those files. */
export function readMountedFiles(
  matches: Match[],
  readFile: ((path: string) => string) | undefined,
  refuse: (match: Match, message: string) => void,
): { filled: Match[]; files: string[] } {
  const filled: Match[] = [];
  const files: string[] = [];
  for (const match of matches) {
    // Compose files pass on a variable that is unset as an empty one.
    const isBlank = match.value === "";
    if (!match.isMounted) {
      if (!isBlank || rivalsOf(match, matches).length === 0) filled.push(match);
      continue;
    }
    if (isBlank) continue;
    const rivals = rivalsOf(match, matches);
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

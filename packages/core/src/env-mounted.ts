/** A variable that names a key. */
export interface Named {
  variable: string;
  path: string[];
  value: unknown;
  rank: number;
  /** It is a `NAME_FILE`: its value is the path of a file that holds the key's text. */
  mounted?: boolean;
}

/** `found` with each `NAME_FILE` holding its file's text, and the paths of those files. */
export function readMountedFiles(
  found: Named[],
  readFile: ((path: string) => string) | undefined,
  refuse: (entry: Named, message: string) => void,
): [filled: Named[], files: string[]] {
  const files: string[] = [];
  const filled = found.flatMap((entry): Named | [] => {
    const rivals = found.filter(
      (other) =>
        other !== entry &&
        (entry.mounted || other.mounted) &&
        other.value !== "" &&
        JSON.stringify(other.path) === JSON.stringify(entry.path) &&
        other.rank >= entry.rank,
    );
    // Compose files pass on a variable that is unset as an empty one.
    if (entry.value === "" && (entry.mounted || rivals[0])) return [];
    if (!entry.mounted) return entry;
    const twin = rivals.find(({ rank }) => rank === entry.rank);
    if (twin) refuse(entry, `both ${twin.variable} and ${entry.variable} are set: keep one`);
    if (rivals[0]) return [];
    const path = entry.value as string;
    files.push(path);
    try {
      return { ...entry, value: readFile!(path).replace(/\r?\n$/, "") };
    } catch (cause) {
      refuse(entry, (cause as Error).message);
      return [];
    }
  });
  return [filled, files];
}

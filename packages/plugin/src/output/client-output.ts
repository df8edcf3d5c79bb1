import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";

/** What one build has made for browsers. */
export interface ClientOutput {
  /** The absolute path of the output folder. */
  folder: string;
  /** Each file by its path in that folder. Most builds need no content, so it is read on demand. */
  files: [name: string, read: () => string | Uint8Array][];
  /** Whether the files are on disk already. If not, the caller adds the manifest when they are written. */
  written?: boolean;
  /** Those of the files that the bundler has named with a hash of their content. */
  hashed?: string[];
}

export const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)));

/** Output that is on disk: the files called `names`, or the whole folder. */
export const writtenOutput = (folder: string, names: string[] = filesIn(folder)): ClientOutput => ({
  folder,
  files: names.map((name) => [name, () => readFileSync(join(folder, name))]),
  written: true,
});

/** Those of `names`, which have slashes, that are files of `output`. */
export const namesAmong = ({ files }: ClientOutput, names: Set<string>): string[] =>
  files.map(([name]) => name.replaceAll("\\", "/")).filter((name) => names.has(name));

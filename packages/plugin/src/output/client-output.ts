import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { MANIFEST } from "@signalconf/node";
import { checkLeaks } from "./leak-check.ts";
import { manifestText, writeManifest } from "./manifest.ts";
import type { Project } from "../project/project.ts";

/** What one build has made for browsers. */
export interface ClientOutput {
  /** The absolute path of the output folder. */
  folder: string;
  /** Each file by its path in that folder. Most builds need no content, so it is read on demand. */
  files: [name: string, read: () => string | Uint8Array][];
  /** Whether the files are on disk already. If not, the caller adds the manifest when they are written. */
  written?: boolean;
}

/** The last step of every client build. Throws a `ConfigError`. */
export function finishClientBuild(project: Project, output: ClientOutput): void {
  const { folder, files, written } = output;
  // The manifest may be served too, even where the bundle holds no config.
  const manifest: ClientOutput["files"][number] = [MANIFEST, () => manifestText(project, folder) ?? ""];
  checkLeaks(project, {
    ...output,
    files: [...files.filter(([name]) => name !== MANIFEST), manifest],
  });
  if (written && files[0]) writeManifest(project, folder);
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

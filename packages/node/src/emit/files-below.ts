import { readdirSync } from "node:fs";
import { join } from "node:path";

function entriesOf(folder: string): { name: string; isFile: () => boolean; isDirectory: () => boolean }[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code!)) return [];
    throw error;
  }
}

/** The paths, with slashes, of the files in a folder, less links and installed packages. None if there is no such folder. */
export const filesBelow = (folder: string): string[] =>
  entriesOf(folder).flatMap((entry) => {
    if (entry.isFile()) return entry.name;
    if (!entry.isDirectory() || entry.name === "node_modules") return [];
    return filesBelow(join(folder, entry.name)).map((name) => `${entry.name}/${name}`);
  });

import fs from "node:fs/promises";
import { join } from "node:path";
import { namesAfter, type SideRecords } from "./side-records.ts";

function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}

/** One file for each record, in `builds` below the storage's folder. `isOwner` says whether this process holds the lock. */
export function fileRecords(storage: string, isOwner: () => boolean): SideRecords {
  const folder = join(storage, "builds");
  const pathOf = (kind: string, name: string): string => join(folder, `${kind}-${name}.json`);
  return {
    isShared: false,
    now: () => Promise.resolve(Date.now()),
    async names(kind) {
      const files = (await fs.readdir(folder).catch(ignoreMissing)) ?? [];
      return namesAfter(`${kind}-`, files).map((name) => name.replace(/\.json$/, ""));
    },
    read: (kind, name) => fs.readFile(pathOf(kind, name), "utf8").catch(ignoreMissing),
    async write(kind, name, text) {
      // The folder is read-only, or was removed and is not claimed again yet.
      if (!isOwner()) return;
      const draft = join(folder, "draft.tmp");
      await fs.mkdir(folder, { recursive: true });
      await fs.writeFile(draft, text, { flush: true });
      await fs.rename(draft, pathOf(kind, name));
    },
    remove: (kind, name) => fs.rm(pathOf(kind, name), { force: true }),
  };
}

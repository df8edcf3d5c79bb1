import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isFile, watchFiles } from "@signalconf/node";

const missing = new Set<string>();
let stamp: string | undefined;

/** Gives the path of a file that changes whenever a missing one appears. */
function watchMissing(): string {
  const folder = mkdtempSync(join(tmpdir(), "signalconf-"));
  const path = join(folder, "stamp");
  writeFileSync(path, "");
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));

  function onChange(changed: string[]): void {
    const arrived = changed.filter(isFile);
    for (const file of arrived) missing.delete(file);
    if (arrived.length > 0) writeFileSync(path, `${Date.now()}`);
  }
  // None of these files has been read, so one of any age is news.
  const readAt = (): number => 0;
  watchFiles(() => [...missing], readAt, onChange);
  return path;
}

/** Rolldown watches only files that exist. So the missing ones give way to one that changes when any of them appears. */
export function watchable(files: string[]): string[] {
  for (const file of files) if (!isFile(file)) missing.add(file);
  stamp ??= watchMissing();
  return [...files.filter(isFile), stamp];
}

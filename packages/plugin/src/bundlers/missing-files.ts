import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isFile } from "@signalconf/node";

const POLL_MS = 200;
const missing = new Set<string>();
let stamp: string | undefined;

function startPolling(): string {
  const folder = mkdtempSync(join(tmpdir(), "signalconf-"));
  const path = join(folder, "arrivals");
  writeFileSync(path, "");
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  setInterval(() => {
    const arrived = [...missing].filter(isFile);
    for (const file of arrived) missing.delete(file);
    if (arrived[0]) writeFileSync(path, `${Date.now()}`);
  }, POLL_MS).unref();
  return path;
}

/** Rolldown watches only files that exist. So the missing ones give way to one that changes when any of them appears. */
export function watchable(files: string[]): string[] {
  for (const file of files) if (!isFile(file)) missing.add(file);
  return [...files.filter(isFile), (stamp ??= startPolling())];
}

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { openStorage } from "../../src/storage/open-storage.ts";

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), "signalconf-storage-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: 30_000 });

/** A storage as one instance of the service uses it, until the current test ends. */
export async function openInstance(address: string | undefined, options = {}) {
  const entries = [];
  const told = { count: 0 };
  const storage = await openStorage(address, {
    keep: 1000,
    isWritable: true,
    localFolder: tempFolder(),
    onChange: () => told.count++,
    log: (entry) => entries.push(entry),
    ...options,
  });
  onTestFinished(async () => void (await storage.close()));
  const newest = async () => (await storage.read(Infinity, 1))[0];
  async function write(values, others = {}) {
    for (;;) {
      const version = ((await newest())?.version ?? 0) + 1;
      const next = { version, time: new Date().toISOString(), message: "", values, ...others };
      if (await storage.append(next)) return version;
    }
  }
  return {
    storage,
    entries,
    told,
    newest,
    write,
    numbers: async () => (await storage.read(Infinity, 100)).map(({ version }) => version),
    /** "ok", or why a write would fail. */
    health: () =>
      storage.probe().then(
        () => "ok",
        (error) => error.message,
      ),
    states: () => entries.flatMap(({ event, fields }) => (event === "storage" && fields.state) || []),
  };
}

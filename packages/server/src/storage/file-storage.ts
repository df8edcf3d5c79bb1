import { constants } from "node:fs";
import fs from "node:fs/promises";
import { dirname, join } from "node:path";
import { isError, sourceError } from "@signalconf/core";
import { warnerOf } from "../telemetry/log.ts";
import { lockFolder } from "./folder-lock.ts";
import { createQueue } from "./queue.ts";
import { decode, encode, type Storage, type StorageOptions } from "./versions.ts";

const fileName = (version: number): string => `${`${version}`.padStart(10, "0")}.json`;

/** Makes a folder's list of names durable. Windows cannot, and does not need to. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === "win32") return;
  const handle = await fs.open(folder);
  await handle.sync().finally(() => handle.close());
}

/** One file for each version. Renaming it into place is the one step that both sets the value and extends the history. */
export async function fileStorage(folder: string, { keep, log }: StorageOptions): Promise<Storage> {
  const guard = <Result>(work: Promise<Result>): Promise<Result> =>
    work.catch((cause: unknown) => {
      throw isError(cause)
        ? cause
        : sourceError("unreachable", folder, `cannot use the storage: ${String(cause)}`, { cause });
    });
  const created = await guard(fs.mkdir(folder, { recursive: true }));
  for (let made = folder; created && made.length >= created.length; made = dirname(made))
    await guard(syncFolder(dirname(made)));
  const release = await guard(lockFolder(folder));
  const draft = join(folder, "draft.tmp");
  /** Newest first. The lock makes this process the only writer. */
  const versions = (await guard(fs.readdir(folder)))
    .flatMap((name) => (/^\d{10,}\.json$/.test(name) ? parseInt(name, 10) : []))
    .sort((a, b) => b - a);
  const queue = createQueue();
  let isClosed = false;

  const readOne = async (version: number) => {
    const path = join(folder, fileName(version));
    return decode(await fs.readFile(path, "utf8"), version, path);
  };

  async function write(next: Parameters<Storage["append"]>[0]): Promise<boolean> {
    if (next.version !== (versions[0] ?? 0) + 1) return false;
    await fs.writeFile(draft, encode(next), { flush: true });
    await fs.rename(draft, join(folder, fileName(next.version)));
    versions.unshift(next.version);
    await syncFolder(folder);
    for (const old of versions.splice(keep))
      await fs
        .rm(join(folder, fileName(old)), { force: true })
        .catch((error: unknown) => warnerOf(log)(`Cannot drop version ${old}: ${String(error)}`));
    return true;
  }

  /** One at a time, so that a read never meets a version that is half stored or being dropped. */
  const inTurn = <Result>(work: () => Promise<Result>): Promise<Result> => guard(queue(work));

  return {
    name: folder,
    read: (before, limit) =>
      inTurn(() =>
        Promise.all(
          versions
            .filter((version) => version < before)
            .slice(0, limit)
            .map(readOne),
        ),
      ),
    // Once the lock is gone, the next process may have stored a version of the same number.
    append: (next) =>
      isClosed
        ? Promise.reject(sourceError("unreachable", folder, "the service is stopping: write again"))
        : inTurn(() => write(next)),
    state: () => "ok",
    probe: () => guard(fs.access(folder, constants.W_OK)),
    close: () => ((isClosed = true), queue(release)),
  };
}

import fs from "node:fs/promises";
import { dirname, join } from "node:path";
import { type ConfigError, isError, sourceError } from "@signalconf/core";
import { warnerOf } from "../telemetry/log.ts";
import { fileRecords } from "./file-records.ts";
import { type Lock, lockFolder } from "./folder-lock.ts";
import { forwardOnly } from "./forward-only.ts";
import { createQueue } from "./queue.ts";
import { createStatus } from "./status.ts";
import {
  decode,
  encode,
  type Medium,
  PAGE_BYTES,
  type Storage,
  type StorageOptions,
  type Version,
} from "./versions.ts";

const fileName = (version: number): string => `${`${version}`.padStart(10, "0")}.json`;

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? "";

/** Makes a folder's list of names durable. Windows cannot, and does not need to. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === "win32") return;
  const handle = await fs.open(folder);
  await handle.sync().finally(() => handle.close());
}

async function makeFolder(folder: string): Promise<void> {
  const created = await fs.mkdir(folder, { recursive: true });
  for (let made = folder; created && made.length >= created.length; made = dirname(made))
    await syncFolder(dirname(made));
}

/** The numbers in `folder`, newest first. */
async function listVersions(folder: string): Promise<number[]> {
  const names = await fs.readdir(folder).catch((error: unknown) => {
    if (codeOf(error) === "ENOENT") return [];
    throw error;
  });
  return names
    .flatMap((name) => (/^\d{10,}\.json$/.test(name) ? parseInt(name, 10) : []))
    .sort((a, b) => b - a);
}

async function readVersions(folder: string, before: number, limit: number): Promise<Version[]> {
  const found: Version[] = [];
  let bytes = 0;
  for (const version of await listVersions(folder)) {
    if (found.length >= limit || bytes >= PAGE_BYTES) break;
    if (version >= before) continue;
    const path = join(folder, fileName(version));
    const content = await fs.readFile(path);
    bytes += content.length;
    found.push(decode(content.toString(), version, path));
  }
  return found;
}

/** One file for each version. Renaming it into place is the one step that both sets the value and extends the history. */
export async function fileStorage(folder: string, options: StorageOptions): Promise<Storage> {
  const { keep, isWritable, log } = options;
  const status = createStatus(folder, log);
  const draft = join(folder, "draft.tmp");
  const queue = createQueue();
  /** Makes this process the only writer. */
  let lock: Lock | undefined;
  let isClosed = false;

  const explain = (cause: unknown): ConfigError =>
    isError(cause)
      ? cause
      : sourceError(
          "unreachable",
          folder,
          `cannot use the storage (${String(cause)}): it must be a folder that this process may write, on a disk with room`,
          { cause },
        );

  /** Makes the folder and claims it, at the start and again after it was removed or emptied. */
  async function claim(): Promise<void> {
    if (lock?.isHeld()) return;
    lock?.release();
    lock = undefined;
    await makeFolder(folder);
    lock = await lockFolder(folder);
  }

  async function put(next: Version, after: number): Promise<boolean> {
    await claim();
    const versions = await listVersions(folder);
    if (after !== (versions[0] ?? 0)) return false;
    await fs.writeFile(draft, encode(next), { flush: true });
    await fs.rename(draft, join(folder, fileName(next.version)));
    await syncFolder(folder);
    for (const old of versions.slice(keep - 1))
      await fs
        .rm(join(folder, fileName(old)), { force: true })
        .catch((error: unknown) => warnerOf(log)(`Cannot drop version ${old}: ${String(error)}`));
    return true;
  }

  async function probe(): Promise<number> {
    // Permissions say nothing of a full disk, so only a write can tell.
    if (isWritable) {
      await claim();
      await fs.writeFile(draft, "\n");
      await fs.rm(draft, { force: true });
    }
    return (await listVersions(folder))[0] ?? 0;
  }

  /** One at a time, so that a read never meets a version that is half stored or being dropped. */
  const inTurn = <Result>(work: () => Promise<Result>): Promise<Result> =>
    queue(work).catch((cause: unknown) => Promise.reject(explain(cause)));

  async function writing<Result>(work: () => Promise<Result>): Promise<Result> {
    // Once the lock is gone, the next process may have stored a version of the same number.
    if (isClosed) throw sourceError("unreachable", folder, "the service is stopping: write again");
    const result = await inTurn(work).catch((error: ConfigError) => {
      status.report("access", { state: "read-only", cause: error.issues[0]!.message });
      throw error;
    });
    status.report("access");
    return result;
  }

  await claim().catch((error: unknown) => {
    // An instance that takes no writes needs neither the folder nor the lock.
    if (isWritable || !["EROFS", "EACCES", "EPERM"].includes(codeOf(error))) throw explain(error);
  });
  const medium: Medium = {
    name: folder,
    read: (before, limit) => inTurn(() => readVersions(folder, before, limit)),
    put: (next, after) => writing(() => put(next, after)),
    probe: () => writing(probe),
    records: fileRecords(folder, () => lock?.isHeld() ?? false),
    close() {
      isClosed = true;
      return queue(() => lock?.release());
    },
  };
  return forwardOnly(medium, status, options);
}

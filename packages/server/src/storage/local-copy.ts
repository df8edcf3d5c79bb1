import { createHash, randomBytes } from "node:crypto";
import fs from "node:fs/promises";
import { join } from "node:path";
import { warnerOf } from "../telemetry/log.ts";
import { decode, encode, type StorageOptions, type Version } from "./versions.ts";

/** This machine's copy of the newest version. The service works without one, so neither method rejects. */
export interface LocalCopy {
  load: () => Promise<Version | undefined>;
  save: (version: Version) => Promise<void>;
}

/** `identity` tells one storage from another. */
export function localCopy(identity: string, { localFolder, log }: StorageOptions): LocalCopy {
  const digest = createHash("sha256").update(identity).digest("hex").slice(0, 16);
  const path = join(localFolder, `redis-${digest}.json`);
  const warn = warnerOf(log);
  let hasWarned = false;
  return {
    async load() {
      const text = await fs.readFile(path, "utf8").catch(() => undefined);
      if (text === undefined) return undefined;
      try {
        return decode(text, Number(/"version":(\d+)/.exec(text)?.[1]), path);
      } catch {
        warn(`${path} is not a copy of a version that this release can read, and is ignored`);
        return undefined;
      }
    },
    async save(version) {
      // Instances on one machine may share the folder.
      const draft = `${path}.${randomBytes(6).toString("hex")}.tmp`;
      try {
        await fs.mkdir(localFolder, { recursive: true });
        await fs.writeFile(draft, encode(version), { flush: true, mode: 0o600 });
        await fs.rename(draft, path);
        hasWarned = false;
      } catch (error) {
        await fs.rm(draft, { force: true }).catch(() => {});
        if (!hasWarned)
          warn(
            `Cannot keep a copy of the newest version, which a start needs while Redis is down (${(error as Error).message}): make ${localFolder} writable`,
          );
        hasWarned = true;
      }
    },
  };
}

import { isObject, sourceError, type Tree } from "@signalconf/core";
import type { Log } from "../telemetry/log.ts";

/** One state of the overrides. Versions count up from 1; 0 is the empty state before the first write. */
export interface Version {
  version: number;
  /** ISO 8601. */
  time: string;
  message: string;
  values: Tree;
}

/** Where the versions are kept. A method rejects with a `ConfigError` while that is unreachable or damaged. */
export interface Storage {
  name: string;
  /** Up to `limit` versions below `before`, newest first. */
  read: (before: number, limit: number) => Promise<Version[]>;
  /** Stores `next` only if the newest version is the one before it, in one atomic step. */
  append: (next: Version) => Promise<boolean>;
  /** As far as is known without asking. */
  state: () => "ok" | "read-only" | "unreachable";
  /** Rejects while a write would. */
  probe: () => Promise<unknown>;
  close: () => Promise<unknown>;
}

export interface StorageOptions {
  /** How many versions to keep. */
  keep: number;
  /** Called when another instance may have written. */
  onChange: () => void;
  /** The folder for this instance's own files, such as its copy of the newest version in Redis. */
  localFolder: string;
  /** Start with no overrides if the storage is unreachable and there is no such copy. */
  startDegraded?: boolean;
  /** Whether this instance has routes that write. */
  isWritable: boolean;
  log: Log;
}

/** Both kinds of storage hold each version as this text. Later releases must read format 1. */
export const encode = (version: Version): string => `${JSON.stringify({ format: 1, ...version })}\n`;

export function decode(text: string, expected: number, where: string): Version {
  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch {
    // Reported below, like any other content that does not fit.
  }
  const { format, version, time, message, values } = isObject(stored) ? stored : ({} as Tree);
  if (typeof format === "number" && format > 1)
    throw sourceError("malformed", where, `expected format 1, got ${format}: update signalconf`);
  if (
    format !== 1 ||
    version !== expected ||
    typeof time !== "string" ||
    typeof message !== "string" ||
    !isObject(values)
  )
    throw sourceError(
      "malformed",
      where,
      "this version is damaged: restore it from a backup, or remove it to go on without it",
    );
  return { version: expected, time, message, values };
}

export function memoryStorage({ keep }: StorageOptions): Storage {
  const versions: Version[] = [];
  return {
    name: "memory",
    read: (before, limit) =>
      Promise.resolve(versions.filter(({ version }) => version < before).slice(0, limit)),
    append(next) {
      const fits = next.version === (versions[0]?.version ?? 0) + 1;
      if (fits) versions.length = Math.min(versions.unshift(next), keep);
      return Promise.resolve(fits);
    },
    state: () => "ok",
    probe: () => Promise.resolve(),
    close: () => Promise.resolve(),
  };
}

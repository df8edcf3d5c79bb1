import { child, isObject, mergeTrees, RULES, sourceError, type Tree } from "@signalconf/core";
import type { Log } from "../telemetry/log.ts";
import type { SideRecords } from "./side-records.ts";

/** One state of the overrides. Versions count up from 1, with a gap after each loss; 0 is the empty state before the first write. */
export interface Version {
  version: number;
  /** ISO 8601. */
  time: string;
  message: string;
  /** The token's name or the signed-in user. Versions of the first release have none. */
  author?: string;
  /** Which of the two the author is, since a token and a user may have the same name. */
  via?: "token" | "proxy" | "dev";
  values: Tree;
  /** What lay under the overrides at that time, at each key that this write began or ceased to override. */
  below?: Tree;
  /** The overrides of server-only keys, if there are any. They are kept apart so that no build can publish them. */
  serverValues?: Tree;
  /** As `below`, for those. What may be a secret is redacted. */
  serverBelow?: Tree;
  /** The keys that had such an override earlier, and no public one since. */
  wereServerOnly?: string[][];
  /** The write whose values these are, if they were stored again after the storage had lost them. */
  restores?: Pick<Version, "version" | "time" | "author" | "via">;
}

export const NONE: Version = { version: 0, time: "", message: "", values: {} };

/** The overrides of both sides as one tree, which only the private routes may show. */
export const allValues = ({ values, serverValues }: Pick<Version, "values" | "serverValues">): Tree =>
  serverValues ? mergeTrees(values, serverValues) : values;

/** Where the versions are kept. A method rejects with a `ConfigError` while that is unreachable or damaged. */
export interface Storage {
  name: string;
  /** Up to `limit` versions below `before`, newest first. Fewer if they are large, but one if there is any. */
  read: (before: number, limit: number) => Promise<Version[]>;
  /** Stores `next` only if the newest version is the one before it, in one atomic step. */
  append: (next: Version) => Promise<boolean>;
  /** As far as is known without asking. */
  state: () => "ok" | "read-only" | "unreachable";
  /** Rejects while a write would. */
  probe: () => Promise<unknown>;
  records: SideRecords;
  close: () => Promise<unknown>;
}

/** A folder or a Redis hash as it is, which may have lost versions. `forwardOnly` makes a `Storage` of it. */
export interface Medium extends Pick<Storage, "name" | "read" | "records" | "close"> {
  /** Stores `next` only if the newest version has the number `after`, in one atomic step. */
  put: (next: Version, after: number) => Promise<boolean>;
  /** Rejects while a write would. Gives the newest number. */
  probe: () => Promise<number>;
}

export interface StorageOptions {
  /** Names a storage beside that of the overrides: the subfolder `PART`, or the hash and channel `KEY:PART`. */
  part?: string;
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

/** A read ends with the version that takes it past this size. */
export const PAGE_BYTES: number = 4 * 1024 * 1024;

/** The first of `items` that one read may give, where `sizes` are theirs in bytes. */
export function onePage<Item>(items: Item[], sizes: number[]): Item[] {
  let bytes = 0;
  const last = sizes.findIndex((size) => (bytes += size) >= PAGE_BYTES);
  return last < 0 ? items : items.slice(0, last + 1);
}

/**
 * Both kinds of storage hold each version as this text. Later releases must read formats 1 and 2. A release that
 * knows no `serverValues` would drop them with its next write, and would send `$rules` to every build as a key of the
 * config, so format 2 makes it refuse a version with either.
 */
export const encode = (version: Version): string =>
  `${JSON.stringify({ format: version.serverValues || RULES in version.values ? 2 : 1, ...version })}\n`;

export function decode(text: string, expected: number, where: string, removal = "remove it"): Version {
  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch {
    // Reported below, like any other content that does not fit.
  }
  const { format, version, time, message, values, ...others } = isObject(stored) ? stored : ({} as Tree);
  if (typeof format === "number" && format > 2)
    throw sourceError("malformed", where, `expected format 1 or 2, got ${format}: update signalconf`);
  const fitsFormat =
    others.serverValues === undefined
      ? format === 1 || (format === 2 && child(values, RULES) !== undefined)
      : format === 2 && isObject(others.serverValues);
  if (
    !fitsFormat ||
    version !== expected ||
    typeof time !== "string" ||
    typeof message !== "string" ||
    !isObject(values)
  )
    throw sourceError(
      "malformed",
      where,
      `this version is damaged: restore it from a backup, or ${removal} to go on without it`,
    );
  return { version: expected, time, message, values, ...others };
}

import { type OverrideChange, overrideChanges } from "@signalconf/core";
import type { Version } from "@signalconf/server";
import { orHidden } from "./hidden.ts";
import { idOf, nameOf } from "./key.ts";
import { shortened, show } from "./text.ts";

/** One change as text, so that a list of them holds on to no large value. */
export interface DiffLine {
  name: string;
  /** Absent if it is not known what the key held. */
  before?: string;
  after: string;
  /** The override is removed, and `after` is the value that lay under it. */
  isReset?: boolean;
}

export const lineOf = ({ kind, path, before, written }: OverrideChange): DiffLine => ({
  name: nameOf(path),
  before: show(before),
  after: show(written),
  isReset: kind === "removed",
});

/** A version of the history, with what it changed. */
export interface Entry extends Pick<Version, "version" | "time" | "message" | "author"> {
  lines: DiffLine[];
  /** The versions before it are gone, so `lines` are all its overrides. */
  isOldestKept: boolean;
}

type Listed = Version & { serverOnly?: string[][] };

export function entryOf(newer: Listed, older: Listed | undefined, mostCharacters: number = Infinity): Entry {
  const { version, time, message, author, values, below } = newer;
  const isOldestKept = !older && version > 1;
  const serverOnly = new Set([...(newer.serverOnly ?? []), ...(older?.serverOnly ?? [])].map(idOf));
  function textOf(path: string[], value: unknown): string {
    const isServerOnly = serverOnly.has(idOf(path));
    // The first release did not record what lay under an override, and no release records a server schema's default.
    if (value === undefined && (!below || isServerOnly)) return "no override";
    return shortened(show(isServerOnly ? orHidden(value) : value), mostCharacters);
  }
  const lines = overrideChanges(older?.values ?? {}, values, below).map(
    ({ kind, path, before, written }) => ({
      name: nameOf(path),
      before: isOldestKept ? undefined : textOf(path, before),
      after: textOf(path, written),
      isReset: kind === "removed",
    }),
  );
  return { version, time, message, author, lines, isOldestKept };
}

import { type OverrideChange, overrideChanges } from "@signalconf/core";
import type { Version } from "@signalconf/server";
import { excerpts } from "./excerpts.ts";
import { orHidden } from "./hidden.ts";
import { idOf, nameOf } from "./key.ts";
import { listLines } from "./rule-lines.ts";
import { isRulesPath } from "./rule.ts";
import { type DiffLine, shortened, show } from "./text.ts";

export function lineOf(change: OverrideChange): DiffLine {
  const [before, after] = excerpts(show(change.before), show(change.written));
  return { name: nameOf(change.path), before, after, isReset: change.kind === "removed" };
}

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
    return show(isServerOnly ? orHidden(value) : value);
  }
  function brief(before: string, after: string): string[] {
    if (mostCharacters === Infinity) return [before, after];
    return excerpts(before, after).map((text) => shortened(text, mostCharacters));
  }
  function keyLine({ kind, path, ...change }: OverrideChange): DiffLine {
    const [before, after] = brief(
      isOldestKept ? "" : textOf(path, change.before),
      textOf(path, change.written),
    );
    return {
      name: nameOf(path),
      before: isOldestKept ? undefined : before,
      after: after!,
      isReset: kind === "removed",
    };
  }
  const cut = (line: DiffLine): DiffLine => ({
    ...line,
    before: line.before && shortened(line.before, mostCharacters),
    after: shortened(line.after, mostCharacters),
  });
  const lines = overrideChanges(older?.values ?? {}, values, isOldestKept ? {} : below).flatMap((change) =>
    isRulesPath(change) ? listLines(change).map(cut) : keyLine(change),
  );
  return { version, time, message, author, lines, isOldestKept };
}

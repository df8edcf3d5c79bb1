import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import {
  isEmpty,
  isObject,
  sourceError,
  type Tree,
  valueAt,
  withEdits,
  withoutPaths,
} from "@signalconf/core";
import { MANIFEST, readJson, readText } from "@signalconf/node";
import type { Version } from "@signalconf/server";
import { UsageError } from "../terminal/command.ts";

/** A service's overrides, with those of server-only keys kept apart so that no import makes them public. */
export interface Exported {
  values: Tree;
  serverValues: Tree;
}

/** An entry of the service's history. */
export type Entry = Pick<Version, "version" | "values"> & Partial<Version> & { serverOnly?: string[][] };

const KIND = "signalconf-overrides";

/** Later releases must read format 1. */
export function exportText({ version, time, values, serverOnly = [] }: Entry, service?: string): string {
  const serverValues = withEdits(
    {},
    serverOnly.map((path) => ({ path, written: valueAt(values, path) })),
  );
  const file = {
    kind: KIND,
    format: 1,
    service,
    version,
    time,
    values: withoutPaths(values, serverOnly),
    ...(!isEmpty(serverValues) && { serverValues }),
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}

/** Whether `export` may replace `file`: there is none, or it is empty or an earlier export. */
export function isReplaceable(file: string): boolean {
  const text = readText(file, file);
  return !text?.trim() || text.includes(JSON.stringify(KIND));
}

/** The build, or the working folder's `public`, that `file` would lie in. */
export function publicFolderOf(file: string): string | undefined {
  const folder = dirname(resolve(file));
  if (folder === resolve("public") || existsSync(join(folder, MANIFEST))) return folder;
  return folder === dirname(folder) ? undefined : publicFolderOf(folder);
}

/** Reads what `export` wrote, or a plain object of overrides. Throws a `ConfigError` if it is neither. */
export function readExport(file: string): Exported {
  const refusal = (message: string): Error => sourceError("malformed", file, message);
  const text = readText(file, file);
  if (text === undefined)
    throw new UsageError(`There is no file '${file}'. Make one with: signalconf export ${file}`);
  const { values: content, doubts } = readJson(text, file);
  // An import replaces all overrides, so a file that was cut off or merged badly must not pass.
  if (doubts.length > 0) throw refusal(doubts[0]!.message);
  if (!isObject(content)) throw refusal("expected a JSON object, as signalconf export writes it");
  if (content.kind !== KIND) return { values: content, serverValues: {} };
  const { format, values, serverValues = {} } = content;
  if (typeof format === "number" && format > 1)
    throw refusal(`expected format 1, got ${format}: update signalconf`);
  if (format !== 1 || !isObject(values) || !isObject(serverValues))
    throw refusal("expected format 1, with objects as values and serverValues: export it again");
  return { values, serverValues };
}

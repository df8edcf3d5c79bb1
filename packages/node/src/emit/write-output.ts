import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, relative } from "node:path";
import zlib from "node:zlib";
import { sourceError } from "@signalconf/core";
import { type ReplaceError, replaceFiles } from "../files/replace-files.ts";

/** The new content of each path, or `undefined` for one that is to go. */
export type Contents = Map<string, Uint8Array | undefined>;

const TWINS: Record<string, (bytes: Uint8Array) => Uint8Array | undefined> = {
  ".gz": (bytes) => zlib.gzipSync(bytes, { level: 9 }),
  ".br": (bytes) => zlib.brotliCompressSync(bytes),
  // Before Node 22.15 this twin is deleted, and a server then sends another form.
  ".zst": (bytes) => (zlib as { zstdCompressSync?: (bytes: Uint8Array) => Buffer }).zstdCompressSync?.(bytes),
};

function withTwins(contents: Contents): Contents {
  const all: Contents = new Map();
  for (const [path, content] of contents) {
    all.set(path, content);
    for (const [ending, compress] of Object.entries(TWINS))
      if (existsSync(path + ending)) all.set(path + ending, content && compress(content));
  }
  return all;
}

function remedyFor({ code, target }: ReplaceError, documentPath: string): string {
  if (code !== "EBUSY")
    return "the folder must be writable, and a read-only document mounted elsewhere and named with --from";
  // Writing through the mount would leave this run's variables in a file that outlives their record.
  return target === documentPath
    ? "it is in use or mounted as a single file, so mount it outside this folder and name it with --from"
    : "it is in use or mounted as a single file, so copy it into this folder instead";
}

/** Writes those of `contents` that differ, with their compressed twins: all of them or none. Gives their paths from `folder`. */
export function writeOutput(contents: Contents, folder: string, documentPath: string): string[] {
  const changed = [...withTwins(contents)].filter(([path, content]) =>
    existsSync(path) ? !content || !readFileSync(path).equals(content) : content,
  );
  let madeFolder: string | undefined;
  try {
    madeFolder = mkdirSync(dirname(documentPath), { recursive: true });
    replaceFiles(new Map(changed));
  } catch (error) {
    if (madeFolder) rmSync(madeFolder, { recursive: true });
    const cause = error as ReplaceError;
    throw sourceError(
      "usage",
      relative(".", cause.target ?? documentPath),
      `cannot write (${cause.code}), and no file has changed: ${remedyFor(cause, documentPath)}`,
      { cause },
    );
  }
  return changed.map(([path]) => relative(folder, path));
}

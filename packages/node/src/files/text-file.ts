import { closeSync, openSync, readSync } from "node:fs";
import { MAX_BYTES, sourceError } from "@signalconf/core";
import { decodeFile } from "./encoding.ts";

export { positionAt, syntaxError } from "./line-finder.ts";

/** A file's text with `\n` line ends, or `undefined` if there is no such file. `name` is how errors call it. */
export function readText(path: string, name: string): string | undefined {
  let bytes: Buffer;
  try {
    bytes = readAtMost(path, MAX_BYTES + 1);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    // Python projects often have a folder named .env.
    if (code === "ENOENT" || code === "ENOTDIR" || code === "EISDIR") return undefined;
    throw sourceError("unreachable", name, `cannot read the file: ${message}`, { cause });
  }
  if (bytes.length > MAX_BYTES) throw sourceError("too-large", name, "expected at most 5 MB");
  return decodeFile(bytes, name).replace(/\r\n?/g, "\n");
}

/** Does not ask for the size first, since a named pipe, which some secret managers mount, has none. */
function readAtMost(path: string, limit: number): Buffer {
  const file = openSync(path, "r");
  try {
    const chunks: Buffer[] = [];
    for (let size = 0; size < limit;) {
      const chunk = Buffer.allocUnsafe(65536);
      const length = readSync(file, chunk);
      if (!length) break;
      chunks.push(chunk.subarray(0, length));
      size += length;
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(file);
  }
}

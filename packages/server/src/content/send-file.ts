// Not sirv, which ends the process on a file that it cannot open, and takes any .gz for an encoding.
import { once } from "node:events";
import type { Stats } from "node:fs";
import { type FileHandle, open, readFile } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { extname } from "node:path";
import { pipeline } from "node:stream/promises";
import { matchesTag } from "@signalconf/core";
import mime from "mime";
import { boundedCache } from "./bounded-cache.ts";
import { rangeOf } from "./byte-range.ts";
import {
  type Compressed,
  type Compressor,
  createCompressor,
  type Encoding,
  encodingsOf,
} from "./compression.ts";

export interface Asset {
  path: string;
  cacheControl: string;
  /** The path of a file beside it that the build has compressed. */
  twin: (encoding: Encoding) => string | undefined;
}

type Headers = Record<string, string | number>;

/** Of the files whose compressed forms are kept, measured before compression. */
const CACHE_BYTES = 128 * 1024 * 1024;
const MAX_COMPRESSED_BYTES = 32 * 1024 * 1024;

const COMPRESSIBLE =
  /^text\/|[/+](json|xml|javascript|wasm|toml|yaml)$|^font\/(ttf|otf)$|^image\/(bmp|vnd\.microsoft\.icon)$/;

/** With no inode, so that every instance gives the same. */
const etagOf = ({ size, mtime }: Stats): string => `"${size}-${mtime.getTime()}"`;

async function stream(
  request: IncomingMessage,
  response: ServerResponse,
  file: FileHandle,
  { size, mtime }: Stats,
  headers: Headers,
): Promise<void> {
  const range = rangeOf(request, size, mtime.toUTCString());
  if (range && range.start >= size) {
    response.writeHead(416, { "content-range": `bytes */${size}`, "cache-control": "no-store" }).end();
    return;
  }
  const { start, end } = range ?? { start: 0, end: size - 1 };
  response.writeHead(range ? 206 : 200, {
    ...headers,
    ...(range && { "content-range": `bytes ${start}-${end}/${size}` }),
    "content-length": end - start + 1,
  });
  if (request.method === "HEAD" || size === 0 || response.destroyed) {
    response.end();
    return;
  }
  const source = file.createReadStream({ start, end, autoClose: false });
  async function* whole(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    yield* chunks;
    // The client would wait for the rest, as after a copy over the file.
    if (source.bytesRead <= end - start) throw new Error("the file became shorter while it was sent");
  }
  await pipeline(source, whole, response);
}

/** Sends files with their types, ETags and ranges, compressed where that helps. Rejects if one cannot be read. */
export function fileSender(): (
  request: IncomingMessage,
  response: ServerResponse,
  asset: Asset,
) => Promise<void> {
  const compressors = boundedCache<Compressor>(CACHE_BYTES);

  function compressed(path: string, stats: Stats, encoding: Encoding): Compressed | Promise<Compressed> {
    const { ino, size, mtimeMs, ctimeMs } = stats;
    if (size > MAX_COMPRESSED_BYTES) return undefined;
    const make = (): Compressor => createCompressor(size, () => readFile(path));
    return compressors(path, `${ino} ${size} ${mtimeMs} ${ctimeMs}`, size, make)(encoding);
  }

  return async (request, response, { path, cacheControl, twin }) => {
    const type = mime.getType(extname(path)) ?? "application/octet-stream";
    // A range counts the bytes of the file itself.
    const encodings = request.headers.range ? [] : encodingsOf(request.headers["accept-encoding"]);
    const prebuilt = encodings.find(twin);
    // A response that waits behind a pipelined one is never told that the client has left, and would keep its file open.
    if (response.socket === null) await once(response, "socket");
    const file = await open((prebuilt && twin(prebuilt)) ?? path);
    try {
      const stats = await file.stat();
      const caching = { etag: `W/${etagOf(stats)}`, "cache-control": cacheControl, vary: "accept-encoding" };
      if (matchesTag(request.headers["if-none-match"], etagOf(stats))) {
        response.writeHead(304, caching).end();
        return;
      }
      const headers = {
        ...caching,
        "content-type": type,
        "last-modified": stats.mtime.toUTCString(),
        "x-content-type-options": "nosniff",
      };
      const [encoding] = prebuilt || !COMPRESSIBLE.test(type) ? [] : encodings;
      const body = encoding && (await compressed(path, stats, encoding));
      if (body) {
        response.writeHead(200, { ...headers, "content-encoding": encoding, "content-length": body.length });
        response.end(request.method === "HEAD" ? undefined : body);
        return;
      }
      const form: Headers = prebuilt ? { "content-encoding": prebuilt } : { "accept-ranges": "bytes" };
      await stream(request, response, file, stats, { ...headers, ...form });
    } finally {
      await file.close();
    }
  };
}

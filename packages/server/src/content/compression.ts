import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import { acceptedEncodings, MIN_COMPRESSED_BYTES } from "@signalconf/core";

export type Encoding = "br" | "gzip";

/** A body in an encoding, or nothing if it is to be sent as it is. */
export type Compressed = Buffer<ArrayBuffer> | undefined;

/** Gives one body in the encoding asked for: at once if it has been made. */
export type Compressor = (encoding: Encoding) => Compressed | Promise<Compressed>;

const ENCODINGS: Encoding[] = ["br", "gzip"];
/** Up to this size, compressing takes less time than sending the difference would. */
const LARGE = 2 * 1024 * 1024;
/** For how many milliseconds requests wait for a larger body, before it goes out as it is until the work is done. */
const PATIENCE = 100;

// Brotli's default quality is meant for builds, and takes seconds for a megabyte.
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } };

/** Both run in Node's thread pool. */
const compress = (body: Buffer, encoding: Encoding): Promise<Compressed> =>
  encoding === "br" ? promisify(brotliCompress)(body, BROTLI) : promisify(gzip)(body);

/** Large bodies take turns, which leaves the pool's other threads to files and small bodies. */
let largeTurn: Promise<unknown> = Promise.resolve();

let last: { header?: string | null; encodings: Encoding[] } = { encodings: [] };

/** The encodings that a client takes, best first. Nearly all clients send the same header. */
export function encodingsOf(header: string | null | undefined): Encoding[] {
  if (!header) return [];
  if (header !== last.header) last = { header, encodings: acceptedEncodings(header, ENCODINGS) };
  return last.encodings;
}

/** Compresses the `size` bytes that `read` gives, once for each encoding and only when it is asked for. */
export function createCompressor(size: number, read: () => Buffer | Promise<Buffer>): Compressor {
  const forms = new Map<Encoding, Compressed | Promise<Compressed>>();

  async function make(encoding: Encoding): Promise<Compressed> {
    try {
      const compressed = await compress(await read(), encoding);
      const kept = compressed!.length < size ? compressed : undefined;
      forms.set(encoding, kept);
      return kept;
    } catch {
      // The fault may pass, and a file that cannot be read is reported by the attempt to send it as it is.
      forms.delete(encoding);
      return undefined;
    }
  }

  function start(encoding: Encoding): Promise<Compressed> {
    if (size <= LARGE) return make(encoding);
    const made = largeTurn.then(() => make(encoding));
    largeTurn = made.then(() => {});
    return Promise.race([made, new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE))]);
  }

  return (encoding) => {
    if (size < MIN_COMPRESSED_BYTES) return undefined;
    if (!forms.has(encoding)) forms.set(encoding, start(encoding));
    return forms.get(encoding);
  };
}

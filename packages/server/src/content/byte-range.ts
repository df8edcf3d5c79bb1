import type { IncomingMessage } from "node:http";

/** Both ends are included. One that starts past the end of the file cannot be satisfied. */
export interface ByteRange {
  start: number;
  end: number;
}

/** The one range that a request asks for. A server may ignore any range, and this one ignores lists of them. */
export function rangeOf(
  { method, headers }: IncomingMessage,
  size: number,
  lastModified: string,
): ByteRange | undefined {
  // A weak ETag never passes If-Range, so only the date can.
  if (method !== "GET" || (headers["if-range"] ?? lastModified) !== lastModified) return undefined;
  const [, first, last] = /^bytes=(\d{0,15})-(\d{0,15})$/.exec(headers.range ?? "") ?? [];
  if (!first) return last ? { start: Math.max(size - +last, 0), end: size - 1 } : undefined;
  if (last && +last < +first) return undefined;
  return { start: +first, end: last ? Math.min(+last, size - 1) : size - 1 };
}

import type { Tree } from "@signalconf/core";
import { type Inlined, pageTemplate } from "../deploy/inline-html.ts";
import { encodingOf } from "../files/encoding.ts";

/** A page with `values` inlined, in the encoding that it has. Gives `undefined` for one that is to stay as it is. */
export function inlinedPage(
  bytes: Uint8Array,
  inlined: Inlined,
  values: Tree,
): Uint8Array<ArrayBuffer> | undefined {
  const encoding = encodingOf(bytes);
  // Read in code units, every byte of the page comes back as it was, valid or not.
  const units = encoding === "utf-8" ? "latin1" : "utf16le";
  const end = bytes.length - (units === "utf16le" ? bytes.length % 2 : 0);
  const inOrder = (buffer: Buffer): Buffer => (encoding === "utf-16be" ? buffer.swap16() : buffer);
  const html = inOrder(Buffer.from(bytes.subarray(0, end))).toString(units);
  const page = pageTemplate(html, inlined)?.(values);
  return page ? Buffer.concat([inOrder(Buffer.from(page, units)), bytes.subarray(end)]) : undefined;
}

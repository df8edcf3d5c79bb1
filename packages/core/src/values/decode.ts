function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return "utf-16be";
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16";
  return "utf-8";
}

/** Decodes a text file: UTF-16 by its byte-order mark or zero bytes, else UTF-8, else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, Node 20 takes a shortcut that decodes ISO-8859-1 and loses the euro sign.
    return new TextDecoder("latin1").decode(bytes, { stream: true });
  }
}

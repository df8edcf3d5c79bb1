/** Decodes a text file: UTF-16 by its byte-order mark or zero bytes, else UTF-8, else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  try {
    return new TextDecoder(
      first === 254 || first === 0
        ? "utf-16be"
        : (first === 255 && second === 254) || second === 0
          ? "utf-16"
          : "utf-8",
      { fatal: true },
    ).decode(bytes);
  } catch {
    // Without `stream`, Node 20 takes a shortcut that decodes ISO-8859-1 and loses the euro sign.
    return new TextDecoder("latin1").decode(bytes, { stream: true });
  }
}

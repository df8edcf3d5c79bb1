import { decodeText, sourceError } from "@signalconf/core";

/** The text of a UTF-8 or UTF-16 file. Code pages cannot be told apart, so a guess would garble values in silence. */
export function decodeFile(bytes: Uint8Array, name: string): string {
  const isUtf16 = bytes[0] === 0xfe || bytes[0] === 0xff || bytes[0] === 0 || bytes[1] === 0;
  if (isUtf16) return decodeText(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const lines = new TextDecoder().decode(bytes).split(/\r\n?|\n/);
    const line = lines.findIndex((text) => text.includes("\uFFFD")) + 1;
    throw sourceError("malformed", `${name}:${line}`, "expected UTF-8 or UTF-16: save the file as UTF-8");
  }
}

import { sourceError } from "@signalconf/core";
import { warnOfFile } from "./file-warnings.ts";

const guessed = new Set<string>();

export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return (first === 0xff && second === 0xfe) || second === 0 ? "utf-16le" : "utf-8";
}

/** The text of a UTF-8, UTF-16 or Windows-1252 file. Code pages cannot be told apart, so that guess is announced. */
export function decodeFile(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const damaged = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
    const line = damaged.split(/\r\n?|\n/).findIndex((text) => text.includes("\uFFFD")) + 1;
    // Without `stream`, Node 20 decodes ISO-8859-1 and loses the euro sign.
    const text = new TextDecoder("windows-1252").decode(bytes, { stream: true });
    // A mark or one whole UTF-8 character shows what the file is, and Windows-1252 has no control codes up there.
    if (encoding !== "utf-8" || /[\x80-\uFFFC]/.test(damaged) || /[\x80-\x9f]/.test(text))
      throw sourceError(
        "malformed",
        `${name}:${line}`,
        `a byte is not valid ${encoding.toUpperCase()}: retype it and save the file as UTF-8`,
      );
    if (!guessed.has(name))
      warnOfFile(
        `${name}:${line} is not UTF-8, so the file was read as Windows-1252. Check its text and save it as UTF-8.`,
      );
    guessed.add(name);
    return text;
  }
}

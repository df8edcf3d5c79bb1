// The one place that tells of text which loads, but may not mean what was typed. No message holds a value.
import type { Segments } from "@signalconf/core";
import { warnOfFile } from "../files/file-warnings.ts";
import { lineFinder } from "../files/line-finder.ts";

/** What may have been misread, and the remedy. */
export interface Doubt {
  offset: number | undefined;
  message: string;
}

const MAX_TOLD = 10;
const told = new Map<string, { text: string; doubts: Set<string> }>();

/** Warns of each doubt about the file at `path` once, however many readers it has, until its text changes. */
export function tellDoubts(path: string, name: string, text: string, doubts: readonly Doubt[] = []): void {
  if (told.get(path)?.text !== text) told.delete(path);
  if (doubts.length === 0) return;
  const known = told.get(path)?.doubts ?? new Set();
  told.set(path, { text, doubts: known });
  const fresh = doubts.filter(({ offset, message }) => known.size < known.add(`${offset} ${message}`).size);
  const lineAt = lineFinder(name, text);
  for (const { offset, message } of fresh.slice(0, MAX_TOLD))
    warnOfFile(`${lineAt(offset) ?? name}: ${message}`);
  if (fresh.length > MAX_TOLD)
    warnOfFile(`${name} has ${fresh.length - MAX_TOLD} more such places. Correct these to see the next.`);
}

/** A key as a message shows it: on one line, and not endless. */
export const keyName = (path: Segments): string =>
  JSON.stringify(path.join(".").slice(0, 200)).slice(1, -1) || '""';

export const repeatedKey = (path: Segments, offset: number): Doubt => ({
  offset,
  message: `${keyName(path)} is given twice, and only this one counts. Remove one, or join them.`,
});

export const TOO_LONG = "has more digits than a number can hold, so it is read as text. Put it in quotes.";

/** Whether `text` is a hexadecimal, octal or binary integer that a number would round. */
export const isLongInteger = (text: string): boolean =>
  /^[-+]?0(x[\da-f]+|o[0-7]+|b[01]+)$/i.test(text) &&
  !Number.isSafeInteger(Number(text.replace(/^[-+]/, "")));

/** Versions, phone numbers and hashes. Where text needs quotes, `1.0`, `1e3` and `0x1F` are plainly numbers. */
const MAY_BE_TEXT = /^\+\d+$|^\d+\.\d*[1-9]0+$/;
const MAY_BE_BARE_TEXT = /^\+|^-0\d|^\d+\.(\d*0)?$|^\d+e\d+$|^0[xo]/i;

/** What is in doubt about a value that was typed as `text`. `isBare` is for text that needs no quotes. */
export function spellingDoubt(value: unknown, text: string, isBare: boolean | undefined): string | undefined {
  if (typeof value === "number" && /^0\d+$/.test(text))
    return "loses its leading zero, since its default is a number. Put the default in quotes if it is text, or else take the zero out.";
  if (typeof value === "number" && (isBare ? MAY_BE_BARE_TEXT : MAY_BE_TEXT).test(text))
    return "is read as a number, which does not keep how it was written. Put it in quotes if it is text, or else write it in plain digits, with no + and no extra zero.";
  if (!isBare || typeof value !== "string") return undefined;
  if (isLongInteger(text)) return TOO_LONG;
  if (/^[-+]?\d{1,3}(_\d{3})+$/.test(text))
    return "is read as text. Take out each _ if it is a number, or else put it in quotes.";
  return undefined;
}

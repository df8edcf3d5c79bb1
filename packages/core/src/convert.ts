import { isArray, isObject, kindOf } from "./tree.ts";

const significantDigits = (text: string): string | undefined =>
  /[1-9](.*[1-9])?/.exec(text.replace(/e.*|\D/gi, ""))?.[0];

/** Whether `text` is a decimal number that a JavaScript number holds without losing a digit. */
export const isExactNumber = (text: string): boolean =>
  /^[-+.\de]+$/i.test(text) && isFinite(+text) && significantDigits(text) === significantDigits(`${+text}`);

/** `JSON.parse`, except that a number which would lose digits stays text, for the check to judge. */
export const parseJson = (text: string): unknown =>
  JSON.parse(
    // Only long numbers and large exponents can be inexact, so most documents skip the second scan.
    // Spelling out the first few characters lets the regular expression skip ahead, at a tenth of the time.
    /[\d.][\d.][\d.][\d.]{13}/.test(text) || /e[-+]?\d\d\d(?<=\de....?)/i.test(text)
      ? text.replace(/"[^"\\]*(\\.[^"\\]*)*"|-?\d[-+.\de]*/gi, (token) =>
          /^"/.test(token) || isExactNumber(token) ? token : (JSON.parse(token), `"${token}"`),
        )
      : text,
  );

/**
 * Turns text into the kind of `type`, a sample of what is expected. Empty text gives `undefined` (unset).
 * Text that does not fit comes back unchanged, and the merge reports it.
 */
export function convert(text: string, type: unknown): unknown {
  const kind = kindOf(type);
  if (kind === "string") return text;
  const trimmed = text.trim();
  if (!trimmed) return;
  if (kind === "number") return isExactNumber(trimmed) ? +trimmed : text;
  if (kind === "boolean") {
    const word = /^(?:(true|1|yes|on)|false|0|no|off)$/i.exec(trimmed);
    return word ? !!word[1] : text;
  }
  // `[a,b]` is JSON whose quotes a shell ate; splitting it would keep the brackets in the items.
  if (isArray(type) && trimmed[0] !== "[") return trimmed.split(",").flatMap((item) => item.trim() || []);
  try {
    const parsed = parseJson(trimmed);
    return isArray(parsed) || isObject(parsed) ? parsed : text;
  } catch {
    return text;
  }
}

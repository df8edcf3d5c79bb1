const significantDigits = (text: string): string | undefined =>
  /[1-9](.*[1-9])?/.exec(text.replace(/e.*|\D/gi, ""))?.[0];

/** Whether `text` is a decimal number that a JavaScript number holds without losing a digit. */
export function isExactNumber(text: string): boolean {
  const number = Number(text);
  if (!/^[-+.\de]+$/i.test(text) || !Number.isFinite(number)) return false;
  return significantDigits(text) === significantDigits(`${number}`);
}

// Spelling out the first few characters lets a regular expression skip ahead, at a tenth of the time.
const LONG_NUMBER = /[\d.][\d.][\d.][\d.]{13}/;
const LARGE_EXPONENT = /e[-+]?\d\d\d(?<=\de....?)/i;
const STRING_OR_NUMBER = /"[^"\\]*(\\.[^"\\]*)*"|-?\d[-+.\de]*/gi;

function quoteIfInexact(token: string): string {
  if (token.startsWith('"') || isExactNumber(token)) return token;
  // Quotes must not make valid what was no number at all.
  JSON.parse(token);
  return `"${token}"`;
}

/** `JSON.parse`, except that a number which would lose digits stays text, for the check to judge. */
export function parseJson(text: string): unknown {
  const mayLoseDigits = LONG_NUMBER.test(text) || LARGE_EXPONENT.test(text);
  return JSON.parse(mayLoseDigits ? text.replace(STRING_OR_NUMBER, quoteIfInexact) : text);
}

import { REDACTED } from "./sensitive.ts";

/** A validator may cut, trim or change the case of what it quotes, so any run this long counts as a quote. */
const RUN = 6;

const isWordCharacter = (character = ""): boolean => /[\p{L}\p{N}]/u.test(character);

const spellings = (values: unknown[]): string[] =>
  values
    .filter((value) => typeof value === "string" || typeof value === "number")
    .flatMap((value) => [`${value}`.trim(), JSON.stringify(`${value}`).slice(1, -1)])
    .map((text) => text.toLowerCase())
    .filter(Boolean);

/** `message` without any part of `own`, the secrets that it is about, and without any of the longer `others`. */
export function scrub(message: string, own: unknown[], others: unknown[] = []): string {
  const text = message.replace(/[^]/g, (character) => character.toLowerCase()[0]!);
  const hidden = new Array<boolean>(text.length).fill(false);
  function hideWhole(secret: string): void {
    for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + 1)) {
      const end = at + secret.length;
      const isInsideWord = isWordCharacter(text[at - 1]) || isWordCharacter(text[end]);
      if (secret.length >= RUN || !isInsideWord) hidden.fill(true, at, end);
    }
  }
  for (const secret of spellings(own)) {
    hideWhole(secret);
    for (let at = 0; at + RUN <= text.length; at++)
      if (secret.includes(text.slice(at, at + RUN))) hidden.fill(true, at, at + RUN);
  }
  for (const secret of spellings(others)) if (secret.length >= RUN) hideWhole(secret);
  const shown = hidden.map((isHidden, at) => {
    if (!isHidden) return message[at];
    return hidden[at - 1] ? "" : REDACTED;
  });
  return shown.join("");
}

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

const indexes = new WeakMap<unknown[], Map<string, string[]>>();

/** The longer spellings of `secrets` by how they begin. One list serves all the messages of a check. */
function byFirstRun(secrets: unknown[]): Map<string, string[]> {
  let index = indexes.get(secrets);
  if (index) return index;
  index = new Map();
  for (const secret of new Set(spellings(secrets))) {
    if (secret.length < RUN) continue;
    const alike = index.get(secret.slice(0, RUN)) ?? [];
    alike.push(secret);
    index.set(secret.slice(0, RUN), alike);
  }
  indexes.set(secrets, index);
  return index;
}

/** The runs of `text` that one of `secrets` has too. */
function sharedRuns(text: string, secrets: Iterable<string>): Set<string> {
  const runs = new Set<string>();
  for (let at = 0; at + RUN <= text.length; at++) runs.add(text.slice(at, at + RUN));
  const shared = new Set<string>();
  for (const secret of secrets)
    for (let at = 0; at + RUN <= secret.length; at++) {
      const run = secret.slice(at, at + RUN);
      if (runs.has(run)) shared.add(run);
    }
  return shared;
}

/** `message` without any part of `own`, the secrets that it is about, and without any of the longer `others`. */
export function scrub(message: string, own: unknown[], others: unknown[] = []): string {
  const text = message.replace(/[^]/g, (character) => character.toLowerCase()[0]!);
  const hidden = new Array<boolean>(text.length).fill(false);
  const ownSecrets = new Set(spellings(own));
  const quoted = sharedRuns(text, ownSecrets);
  const otherSecrets = byFirstRun(others);
  for (let at = 0; at < text.length; at++) {
    const run = text.slice(at, at + RUN);
    if (quoted.has(run)) hidden.fill(true, at, at + RUN);
    for (const secret of otherSecrets.get(run) ?? [])
      if (text.startsWith(secret, at)) hidden.fill(true, at, at + secret.length);
    // A secret that is shorter than a run counts only as a whole word.
    if (isWordCharacter(text[at - 1])) continue;
    for (let end = at + 1; end < at + RUN; end++)
      if (ownSecrets.has(text.slice(at, end)) && !isWordCharacter(text[end])) hidden.fill(true, at, end);
  }
  const shown = hidden.map((isHidden, at) => {
    if (!isHidden) return message[at];
    return hidden[at - 1] ? "" : REDACTED;
  });
  return shown.join("");
}
